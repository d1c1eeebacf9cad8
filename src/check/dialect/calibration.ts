import type { ParsedCal, ParsedDefcal } from "../../../grammar/added";
import { checkProblems } from "../../diagnostics/codes/check";
import { fail } from "../../evaluate/fault";
import { resolveType } from "../../evaluate/type-nodes";
import { isOpaque, QUBIT, VOID } from "../../evaluate/values/types";
import type { Checker } from "../checker";
import { checkRoutineBody } from "../rules/control";
import { declareVariable } from "../rules/declarations";
import { checkBody, checkStatement } from "../rules/statements";
import { Entry } from "../scopes";

/** Checks the bodies of `cal` and `defcal`, and keeps what each `cal` declares for those that follow. */
export class Calibrations {
  isInside: boolean = false;
  private readonly declared: Map<string, Entry> = new Map();
  /** Generators go on to use functions and values of opaque types outside a `cal`. */
  private readonly exported: Map<string, Entry> = new Map();

  constructor(private readonly checker: Checker) {}

  checkCal([, body, span]: ParsedCal): void {
    const { checker } = this;
    const { scopes, flow } = checker;
    if (scopes.current.owner?.kind === "gate") fail(checkProblems.not_in_gate("cal"));
    this.inside(() =>
      scopes.within("block", span, () => {
        flow.outsideLoops(() => checkBody(checker, body));
        for (const entry of scopes.current.entries) {
          this.declared.set(entry.name, entry);
          if (entry.kind === "subroutine" || (entry.value && isOpaque(entry.value.type)))
            this.exported.set(entry.name, entry);
        }
      }),
    );
  }

  checkDefcal([, name, args, operands, resultNode, body, span]: ParsedDefcal): void {
    const { checker } = this;
    checkStatement(checker, ["defcal", name, args, operands, resultNode, "", span]);
    const owner = new Entry(name, "subroutine", "defcal", checker.source, span.start);
    const result = resultNode ? checker.quietly(() => resolveType(checker, resultNode)) : VOID;
    owner.signature = result && { parameters: [], result };
    this.inside(() =>
      checkRoutineBody(checker, owner, span, body, () => {
        for (const node of args) {
          if (node[0] !== "param") continue;
          const type = checker.quietly(() => resolveType(checker, node[2]));
          declareVariable(checker, node[1], node[3].start, type, "parameter");
        }
        for (const [tag, own, { start }] of operands)
          if (tag === "id") declareVariable(checker, own, start, QUBIT, "parameter");
      }),
    );
  }

  private inside(work: () => void): void {
    const { scopes } = this.checker;
    const wasInside = this.isInside;
    [this.isInside, scopes.beyond] = [true, this.declared];
    try {
      work();
    } finally {
      [this.isInside, scopes.beyond] = [wasInside, wasInside ? this.declared : this.exported];
    }
  }
}
