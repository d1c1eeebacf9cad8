/** Conditions as version 2 can write them: the values of one register for which an operation runs. */
import { refuse } from "../circuit/error";
import { type IfElse, outerExpression, type SwitchCase } from "../circuit/gates/control-flow";
import type { Instruction } from "../circuit/gates/operation";
import { spend } from "../circuit/limits";
import { range } from "../circuit/lists";
import { type ClassicalExpression, clbitsOf, conditionOf, type Integer } from "../circuit/model/classical";
import { classicalValue } from "../circuit/model/classical-value";
import { circuitProblems } from "../diagnostics/codes/circuit";
import type { BitWriter, Declared } from "./bits";

export interface Guard {
  readonly register: Declared;
  readonly values: readonly Integer[];
  /**
   * One for each branching that the guard comes from. A branching reads its register once, but each `if` reads
   * it anew, so after a measurement into the register no more of that branching can be written.
   */
  readonly tests: readonly { isStale: boolean }[];
}

/** Any other test than `register == value` is tried on every value of a register up to this size. */
const WIDEST_ENUMERATED: number = 8;

export function guardOf(condition: ClassicalExpression, clbits: BitWriter): Guard {
  const tests = [{ isStale: false }];
  const plain = conditionOf(condition);
  const whole = plain && clbits.wholeRegister(plain.clbits);
  if (whole) return { register: whole, values: [plain.value], tests };
  const register = registerRead(condition, clbits);
  const values = allValues(register).filter((value) => valueFor(condition, register, value) !== 0n);
  return { register, values, tests };
}

/** A guard for each block of a branching instruction. */
export function branchGuards(operation: IfElse | SwitchCase, step: Instruction, clbits: BitWriter): Guard[] {
  const guards =
    operation.type === "if_else"
      ? [guardOf(outerExpression(operation.condition, step), clbits)]
      : caseGuards(outerExpression(operation.target, step), operation.cases, clbits);
  const [{ register, tests }] = guards;
  if (guards.length === operation.blocks.length) return guards;
  const taken = new Set(guards.flatMap(({ values }) => values.map(Number)));
  return [...guards, { register, values: allValues(register).filter((value) => !taken.has(value)), tests }];
}

export function intersect(outer: Guard | undefined, inner: Guard): Guard {
  if (outer === undefined) return inner;
  if (outer.register !== inner.register) refuseSpread();
  const allowed = new Set(outer.values.map(BigInt));
  const values = inner.values.filter((value) => allowed.has(BigInt(value)));
  return { register: inner.register, values, tests: [...outer.tests, ...inner.tests] };
}

/** The guards of the labelled cases, or of the default if it stands alone. */
function caseGuards(target: ClassicalExpression, cases: SwitchCase["cases"], clbits: BitWriter): Guard[] {
  const register = registerRead(target, clbits);
  const tests = [{ isStale: false }];
  const labelled = cases.filter((labels) => labels !== null);
  if (labelled.length === 0) return [{ register, values: allValues(register), tests }];
  if (target[0] === "clbits" && clbits.wholeRegister(target[1])) {
    return labelled.map((labels) => ({ register, values: labels.filter((label) => label >= 0), tests }));
  }
  const results = allValues(register).map((value) => valueFor(target, register, value));
  return labelled.map((labels) => {
    const values = allValues(register).filter((value) =>
      labels.some((label) => BigInt(label) === results[value]),
    );
    return { register, values, tests };
  });
}

function registerRead(expression: ClassicalExpression, clbits: BitWriter): Declared {
  const registers = new Set(clbitsOf(expression).map((clbit) => clbits.registerOf(clbit)));
  return registers.size === 1 ? [...registers][0] : refuseSpread();
}

function allValues({ size }: Declared): number[] {
  if (size > WIDEST_ENUMERATED) {
    const what = `a test of a register of over ${WIDEST_ENUMERATED} bits, other than equality with a number`;
    refuse(circuitProblems.cannot_export(what, 2));
  }
  spend(2 ** size);
  return range(2 ** size);
}

function valueFor(expression: ClassicalExpression, { start }: Declared, value: number): bigint {
  return classicalValue(expression, (clbit) => (value >> (clbit - start)) & 1);
}

function refuseSpread(): never {
  refuse(circuitProblems.cannot_export("a condition that does not read exactly one register", 2));
}
