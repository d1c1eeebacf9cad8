// A tree from outside is examined before anything relies on its shape.
import type { Program, Span, Tagged } from "../../grammar/ast";
import type { Grammar } from "../../grammar/create-grammar";
import { type Level, OPERATORS } from "../../grammar/operators";
import { VERSION_NUMBERS } from "../../grammar/shared";
import { isName, KEYWORDS } from "../../grammar/words";
import type { Code } from "../diagnostics/codes";
import { limitProblems, treeTooDeep } from "../diagnostics/codes/limits";
import { type NodeFault, printProblems as problems } from "../diagnostics/codes/print";
import { syntaxProblems } from "../diagnostics/codes/syntax";
import type { Problem } from "../diagnostics/problem";
import { limitOf, type ParseOptions } from "../parse/options";
import type { Fault } from "../parse/version";
import { childrenOf, isTagged, spanOf, withChildren } from "./children";
import { fieldsOf } from "./fields";
import { fold } from "./fold";
import { isStatement } from "./guards";
import { fits, isAdded, slotOf, unsoundField } from "./roles";
import { isPlaced, NOWHERE } from "./unplaced";

const QASM2_TAGS: RegExp =
  /^(program|version|include|qubit_decl|var_decl|scalar_type|gate_def|opaque|gate_call|measure|reset|barrier|if|id|int|bigint|float|unary|binary|call|index)$/;

/** Tags whose children the parser reads one level of nesting further in. */
const NESTING: RegExp = /^(unary|call|cast|array|set|complex_type)$/;

/** A node that stands in many places is copied for each, and a copy takes about this many bytes of the size limit. */
const SIZE_OF_COPY: number = 16;

/** The first field whose value the node's other fields rule out. */
function clashingField(node: Tagged): number | undefined {
  const [tag, first, second, third, fourth] = node;
  if (tag === "modifier" && first === (second === null ? "pow" : "inv")) return 2;
  if (tag === "scalar_type" && second !== null && /^(bool|duration|stretch)$/.test(first as string)) return 2;
  if (tag === "range" && second !== null && third === null) return 3;
  return tag === "array_ref_type" && (third === null) === (fourth === null) ? 4 : undefined;
}

function faultAt(node: Tagged, at: number): NodeFault {
  const slot = slotOf(node, at);
  if (!slot) return "surplus";
  const field = fieldsOf(node[0])![at - 1];
  const value = node[at];
  const { role, isList } = slot;
  const isItems = isList && Array.isArray(value) && (role === "name" || !isTagged(value));
  const wrong = isItems ? value.findIndex((item) => !fits(item, role)) : -1;
  if (wrong >= 0) return { field, value: (value as unknown[])[wrong], role, isItem: true };
  return { field, value, role: isList || fits(value, role) ? undefined : role };
}

class Examiner {
  private readonly isStandard: boolean;

  constructor(
    private readonly grammar: Grammar,
    options: ParseOptions<never>,
  ) {
    this.isStandard = !options.grammar && !options.dialects?.length;
  }

  /** What is wrong with a node, its children's own fields aside. */
  problemOf(node: Tagged, isFirst: boolean): Problem<Code> | undefined {
    const [tag] = node;
    const { version } = this.grammar;
    const at = unsoundField(node) ?? clashingField(node);
    if (at !== undefined) return problems.malformed_node(tag, faultAt(node, at));
    if (tag === "version") return this.headerProblem(node, isFirst);
    // A dialect can add tags and names, and give version 2 the operators of version 3.
    const isOperation = tag === "unary" || (tag === "binary" && node[1] !== "==");
    if (isOperation && this.levelOf(node) < 0 && (this.isStandard || this.levelOf(node, OPERATORS[3]) < 0)) {
      return problems.inexpressible(version, { operator: node[1] as string });
    }
    if (!this.isStandard) return undefined;
    if (isAdded(node)) return problems.unknown_tag(tag, "dialect");
    if (version === 2 ? !QASM2_TAGS.test(tag) : tag === "opaque")
      return problems.inexpressible(version, { tag });
    const names = node.filter((_, at) => slotOf(node, at)?.role === "name").flat() as string[];
    // A keyword can name a gate or a function, and anything in the head of a `defcal`.
    const declares = /_decl$|^(alias|gate_def|opaque|for|def|extern)$/.test(tag);
    const wrong = names.find((name) => !isName(name, version) && (declares || !KEYWORDS[version].has(name)));
    return wrong === undefined
      ? undefined
      : problems.unprintable_name(wrong, version, KEYWORDS[version].has(wrong));
  }

  /** Whether the parser would count a level between a node and its child. Flat chains have no limit. */
  nests(parent: Tagged, child: Tagged): boolean {
    if (parent[0] === "binary")
      return child === parent[3] && child[0] === "binary" && this.levelOf(child) <= this.levelOf(parent);
    if (parent[0] === "index") return child === parent[2] && child[0] !== "set";
    if (!isStatement(child)) return NESTING.test(parent[0]) || parent[0].endsWith("_type") || isAdded(child);
    const isRung =
      parent[0] === "if" &&
      child[0] === "if" &&
      child === (parent[3] as Tagged[])[0] &&
      (parent[3] as Tagged[]).length === 1;
    return !isRung && parent[0] !== "program" && parent[0] !== "annotated";
  }

  private levelOf([tag, operator]: Tagged, levels: readonly Level[] = this.grammar.recipe.operators): number {
    return levels.findIndex(
      ({ fixity, operators }) =>
        (fixity === "prefix") === (tag === "unary") && operators.includes(operator as string),
    );
  }

  private headerProblem([, text]: Tagged, isFirst: boolean): Problem<Code> | undefined {
    const { version } = this.grammar;
    const declared = ([2, 3] as const).find(
      (major) => VERSION_NUMBERS[major].exec(text as string)?.[0] === text,
    );
    if (!isFirst) return problems.misplaced_header();
    if (!declared) return syntaxProblems.unsupported_version(text as string);
    return declared === version ? undefined : syntaxProblems.version_mismatch(declared, version);
  }
}

class Refused {
  constructor(readonly fault: Fault) {}
}

/** Where a node without a place is said to be: at the first node in it that has one, or else where its parent is. */
function startOf(node: Tagged, fallback: number): number {
  const near = [node, ...childrenOf(node), ...childrenOf(node).flatMap(childrenOf)].find(isPlaced);
  return near ? spanOf(near)!.start : fallback;
}

/**
 * A tree as the parser would have made it: every node is sound, stands in one place, and has a span.
 * What is so already is not copied. `grammarFor` gives the grammar that would have read a version.
 */
export function admit(
  root: unknown,
  options: ParseOptions<never>,
  grammarFor: (version: Program[2]) => Grammar,
): Program | Fault {
  if (!fits(root, "program")) return { problem: problems.misplaced_node(root, "program"), span: NOWHERE };
  const program = root as Program;
  const grammar = grammarFor(program[2] === 2 ? 2 : 3);
  if (fits(program[2], "version") && grammar.version !== program[2]) {
    return { problem: syntaxProblems.version_mismatch(program[2], grammar.version), span: NOWHERE };
  }
  const examiner = new Examiner(grammar, options);
  const maxDepth = limitOf(options, "depth");
  const open = new Set<Tagged>();
  const done = new Set<Tagged>();
  const path: { node: Tagged; span: Span; depth: number }[] = [];
  let copies = 0;

  const enter = (node: Tagged): Tagged[] => {
    const parent = path.at(-1);
    const own = isPlaced(node) ? spanOf(node)! : undefined;
    const refuse = (problem: Problem<Code>): never => {
      throw new Refused({ problem, span: own ?? parent?.span ?? NOWHERE });
    };
    if (open.has(node)) refuse(problems.malformed_node(node[0], "cycle"));
    const problem = examiner.problemOf(
      node,
      parent?.node === root && node === program[1][0] && !done.has(node),
    );
    if (problem) refuse(problem);
    const depth = parent ? parent.depth + Number(examiner.nests(parent.node, node)) : 0;
    if (depth > maxDepth) refuse(treeTooDeep(maxDepth));
    if (done.has(node) && ++copies * SIZE_OF_COPY > limitOf(options, "sourceSize")) {
      refuse(
        limitProblems.limit_exceeded("the tree is too large once its shared nodes are copied", "sourceSize"),
      );
    }
    const outer = parent?.span.start ?? 0;
    const start = own?.start ?? (isStatement(node) ? startOf(node, outer) : outer);
    path.push({ node, span: own ?? { start, end: start }, depth });
    open.add(node);
    return childrenOf(node);
  };
  const leave = (node: Tagged, children: Tagged[]): Tagged => {
    const { span } = path.pop()!;
    const old = spanOf(node);
    const isReady = !done.has(node) && old?.start === span.start && old.end === span.end;
    open.delete(node);
    done.add(node);
    const rebuilt = withChildren(node, children);
    return isReady ? rebuilt : ([...rebuilt.slice(0, old && -1), span] as unknown as Tagged);
  };
  try {
    return fold(program as Tagged, enter, leave) as Program;
  } catch (thrown) {
    if (thrown instanceof Refused) return thrown.fault;
    throw thrown;
  }
}
