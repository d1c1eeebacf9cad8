import type { Checker } from "../../check/checker";
import { checkBlock, checkRoutineBody } from "../../check/rules/control";
import { Entry, type SymbolOrigin } from "../../check/scopes";
import type { Declared } from "./heads";
import type { StandIn } from "./salvage";

/** The checker's rule for a statement that did not parse: nothing is blamed that may rest on it. */
export function checkStandIn(checker: Checker, [, { head, blocks }, span]: StandIn): void {
  const { scopes, flow, source } = checker;
  flow.loseCounter();
  if (!head || head.role === "include") return scopes.loseDeclarations();

  // Unless it is a call or an assignment, any name in it may have been meant as a new one.
  if (head.subject === undefined || !scopes.find(head.subject)) {
    const confined = new Set(blocks.length > 0 ? head.locals.map(({ token }) => token) : []);
    for (const name of head.names)
      if (!confined.has(name) && !scopes.find(name.text)) scopes.isFirstMiss(name.text);
  }

  /** Such an entry has no type, so every use of it is passed over. */
  const declare = ({ token, kind }: Declared, origin?: SymbolOrigin): Entry => {
    const offset = kind === "gate" || kind === "subroutine" ? span.start : token.start;
    const entry = new Entry(token.text, kind, origin, source, offset);
    entry.contested = entry.yields = true;
    const earlier = scopes.find(token.text);
    if (earlier?.scope === scopes.current) scopes.contest(earlier, entry);
    else scopes.add(entry);
    return entry;
  };
  const [own] = head.declared.map((declared) => declare(declared));
  const checkBlocks = (): void => {
    for (const local of head.locals) declare(local, head.role === "loop" ? "loop" : "parameter");
    for (const block of blocks) checkBlock(checker, block.body, block.span);
  };

  if (head.role === "gate" || head.role === "subroutine") {
    const owner = own ?? new Entry("", head.role, undefined, source, span.start);
    checkRoutineBody(checker, owner, span, [], checkBlocks);
  } else if (head.role === "loop") {
    scopes.within("block", span, () => flow.inLoop(false, undefined, checkBlocks));
  } else if (head.role === "block") checkBlocks();
}
