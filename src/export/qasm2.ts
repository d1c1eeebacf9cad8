import { circuitProblems } from "../diagnostics/codes/circuit";
import type { Circuit } from "../circuit/circuit";
import { refuse } from "../circuit/error";
import { enforceNesting, spend } from "../circuit/limits";
import { expressionOf } from "../circuit/model/classical";
import { outerBlock } from "../circuit/gates/control-flow";
import type { Block, Instruction } from "../circuit/gates/operation";
import { unroll } from "../circuit/transform/expand";
import { integerTree } from "../circuit/model/classical-tree";
import type { BareStatement } from "./gates";
import { branchGuards, type Guard, guardOf, intersect } from "./guards";
import { ProgramWriter } from "./program";
import type { Scope } from "./values";

const NO_PARAMETERS: Scope = /* @__PURE__ */ new Map();

/** Version 2 has no blocks: a loop is unrolled, and a branch becomes an `if` on each operation in it. */
export class Qasm2Writer extends ProgramWriter {
  private readonly statements: BareStatement[] = [];

  constructor(circuit: Circuit) {
    super(circuit, 2);
  }

  protected body(): BareStatement[] {
    const [unbound] = this.parameters;
    if (unbound) refuse(circuitProblems.unbound_parameter(unbound.name));
    this.block(this.circuit, undefined, 0);
    return this.statements;
  }

  private block(block: Block, guard: Guard | undefined, depth: number): void {
    enforceNesting(depth);
    for (const step of this.gates.definitions.flatten(block).instructions) {
      const { operation, condition } = step;
      const own = condition ? intersect(guard, guardOf(expressionOf(condition), this.clbits)) : guard;
      if (operation.type === "if_else" || operation.type === "switch_case") {
        branchGuards(operation, step, this.clbits).forEach((branch, at) =>
          this.block(outerBlock(operation.blocks[at], step), intersect(own, branch), depth + 1),
        );
      } else if (operation.type === "for_loop") {
        const passes =
          unroll(operation) ?? refuse(circuitProblems.cannot_export("a loop that may end early", 2));
        this.block(outerBlock(passes, step), own, depth + 1);
      } else this.guarded(step, own);
    }
  }

  private guarded(step: Instruction, guard: Guard | undefined): void {
    const statement = this.simple(step, NO_PARAMETERS);
    // A barrier cannot have a condition, and changes no state without one.
    if (guard === undefined || step.operation.type === "barrier") return void this.statements.push(statement);
    const { register, values, tests } = guard;
    spend(Math.max(0, values.length - 1));
    for (const value of values) {
      if (tests.some(({ isStale }) => isStale)) {
        refuse(
          circuitProblems.cannot_export(
            "a branch that goes on after measuring into the register that it tests",
            2,
          ),
        );
      }
      const test = ["binary", "==", ["id", register.name], integerTree(value)] as const;
      this.statements.push(["if", test, [statement], []]);
      if (step.clbits.some((clbit) => this.clbits.registerOf(clbit) === register)) {
        for (const test of tests) test.isStale = true;
      }
    }
  }
}
