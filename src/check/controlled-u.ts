import type { Expression, GateCall, Operand } from "../../grammar/ast";
import { dialectProblems } from "../diagnostics/codes/dialect";
import type { Checker } from "./checker";
import { LIBRARY_GATES } from "./library";
import type { Entry, Scope } from "./scopes";

/** The gates with which a program gives a control a phase. */
const PHASE_GATES: RegExp = /^(gphase|c?(p|phase|u1|rz)|[st](dg)?|z)$/;

interface Call {
  readonly controls: readonly string[];
  readonly scope: Scope;
  readonly withdraw: () => void;
}

/**
 * Version 3's `U` has a phase that other tools' lacks, which a control brings to light. This warns of that, unless
 * the call before or after it gives a control a phase, which shows that the writer knew.
 */
export class ControlledU {
  /** The program's gates that apply `U` and have no `gphase`. */
  private readonly bare: Set<Entry> = new Set();
  private readonly phased: Set<Entry> = new Set();
  private previous: GateCall | undefined = undefined;
  private warned: Call | undefined = undefined;

  constructor(private readonly checker: Checker) {}

  /** Sees each sound call of a gate. */
  meet(node: GateCall, gate: Entry, controls: number): void {
    const { previous, warned } = this;
    this.previous = node;
    const { owner } = this.checker.scopes.current;
    if (warned) {
      if (warned.scope === this.checker.scopes.current && this.corrects(node, warned.controls))
        warned.withdraw();
      this.warned = undefined;
    }
    if (controls === 0 && owner?.kind !== "gate") return;
    if (owner && node[1] === "gphase" && controls === 0) this.phased.add(owner);
    const isU = gate.gate === LIBRARY_GATES.get("U");
    if (isU ? this.isZero(node[2][0]) : !this.bare.has(gate) || this.phased.has(gate)) return;
    if (controls === 0) return void this.bare.add(owner!);

    const { source, scopes, report } = this.checker;
    const names = node[3].slice(0, controls).map((operand) => this.textOf(operand));
    if (previous && this.corrects(previous, names)) return;
    const withdraw = report.addProvisional(
      dialectProblems.controlled_u(isU ? undefined : node[1]),
      source,
      node[6],
    );
    this.warned = { controls: names, scope: scopes.current, withdraw };
  }

  private corrects([, name, args, operands]: GateCall, controls: readonly string[]): boolean {
    const isPhase = PHASE_GATES.test(name) || (name === "U" && args[0][1] === 0);
    return (
      isPhase && operands.length > 0 && operands.every((operand) => controls.includes(this.textOf(operand)))
    );
  }

  /** Not the source's text, which for the call before may be gone. */
  private textOf(operand: Operand): string {
    return JSON.stringify(operand, (_, value) => (typeof value?.start === "number" ? undefined : value));
  }

  private isZero(angle: Expression): boolean {
    if (angle[0] === "int" || angle[0] === "float") return angle[1] === 0;
    return Number(this.checker.quietly(() => this.checker.evaluate(angle))?.data) === 0;
  }
}
