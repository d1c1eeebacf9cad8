import { circuitProblems } from "../../diagnostics/codes/circuit";
import { INSPECT } from "../../diagnostics/inspect";
import type { Step } from "../../evaluate/steps";
import { isDouble } from "../../evaluate/values/numbers";
import type { Constant } from "../../evaluate/values/plain";
import { DOUBLE, DURATION, isInteger, type Scalar } from "../../evaluate/values/types";
import type { Value } from "../../evaluate/values/value";
import { CircuitError, refuse, refuseArgument } from "../error";
import { NONE } from "../lists";
import { foldShared } from "./fold";
import { parameterText } from "./parameter-tree";
import { assigned, cast, hasRealValue, settle, shortCircuit, takeStep, typeOfValue } from "./typed";
import { guardConstructor, guardMethods } from "../usage";
import type { ParameterVector } from "./vector";

/** An angle or other real argument: known, or still symbolic. */
export type ParameterValue = number | ParameterExpression;

/** Real arithmetic, under version 3's names. */
const OPERATIONS = {
  "+": (a: number, b: number) => a + b,
  "-": (a: number, b: number) => a - b,
  "*": (a: number, b: number) => a * b,
  "/": (a: number, b: number) => a / b,
  "**": (a: number, b: number) => a ** b,
  mod: (a: number, b: number) => a % b,
  neg: (a: number) => 0 - a,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  arcsin: Math.asin,
  arccos: Math.acos,
  arctan: Math.atan,
  exp: Math.exp,
  log: Math.log,
  sqrt: Math.sqrt,
  floor: Math.floor,
  ceiling: Math.ceil,
};

export type ParameterOperator = keyof typeof OPERATIONS;

/** A real expression over named parameters. It never changes; its methods give new ones. */
export class ParameterExpression {
  /** How many nodes it has when written out, which sharing can make far more than it holds. */
  readonly size: number;

  /** `operator` is `null` for a `Parameter`, and for what has a `type` other than a real number's. */
  constructor(
    readonly operator: ParameterOperator | null,
    readonly operands: readonly ParameterValue[],
    readonly type: Scalar = DOUBLE,
  ) {
    this.size = operands.reduce<number>((sum, operand) => sum + (isSymbolic(operand) ? operand.size : 1), 1);
  }

  /** The parameters that it depends on, sorted by name. */
  get parameters(): Parameter[] {
    const found = new Map<string, Parameter>();
    collectParameters(this, found);
    return sortParameters(found.values());
  }

  /** Replaces the named parameters. The result is a number once none is left. */
  bind(
    values:
      | Readonly<Record<string, ParameterValue | Constant>>
      | ReadonlyMap<Parameter | string, ParameterValue | Constant>,
  ): ParameterValue {
    const entries: Iterable<[unknown, unknown]> = values instanceof Map ? values : Object.entries(values);
    return substitute(this, new Map(Array.from(entries, ([key, value]) => [String(key), value])));
  }

  add(other: ParameterValue): ParameterExpression {
    return this.apply("+", other);
  }
  sub(other: ParameterValue): ParameterExpression {
    return this.apply("-", other);
  }
  mul(other: ParameterValue): ParameterExpression {
    return this.apply("*", other);
  }
  div(other: ParameterValue): ParameterExpression {
    return this.apply("/", other);
  }
  pow(other: ParameterValue): ParameterExpression {
    return this.apply("**", other);
  }
  neg(): ParameterExpression {
    return this.apply("neg");
  }
  sin(): ParameterExpression {
    return this.apply("sin");
  }
  cos(): ParameterExpression {
    return this.apply("cos");
  }
  tan(): ParameterExpression {
    return this.apply("tan");
  }
  arcsin(): ParameterExpression {
    return this.apply("arcsin");
  }
  arccos(): ParameterExpression {
    return this.apply("arccos");
  }
  arctan(): ParameterExpression {
    return this.apply("arctan");
  }
  exp(): ParameterExpression {
    return this.apply("exp");
  }
  log(): ParameterExpression {
    return this.apply("log");
  }

  /** Applies any operator or function, with this as its first operand: `theta.apply("sqrt")`. */
  apply(operator: ParameterOperator, ...others: ParameterValue[]): ParameterExpression {
    if (!isParameterOperator(operator))
      refuseArgument("the operator", "a real operator or function", operator);
    const wanted = OPERATIONS[operator].length;
    if (others.length + 1 !== wanted) {
      refuse(circuitProblems.operation_mismatch(operator, "operand", wanted, others.length + 1));
    }
    const unreal = [this, ...others.map(requireValue)].find((operand) => !hasRealValue(typeOfValue(operand)));
    if (unreal) refuseArgument("an operand", "a real number", String(unreal));
    return calculate(operator, this, ...others) as ParameterExpression;
  }

  toString(): string {
    return parameterText(this);
  }

  [INSPECT](): string {
    return this.toString();
  }
}

// prettier-ignore
guardMethods(ParameterExpression.prototype, {
  add: "other", sub: "other", mul: "other", div: "other", pow: "other",
  neg: "", sin: "", cos: "", tan: "", arcsin: "", arccos: "", arctan: "", exp: "", log: "",
  apply: "operator, ...others", bind: "bindings", toString: "",
});

/** A named number that is not known yet. Parameters of one name are the same parameter. */
export class Parameter extends ParameterExpression {
  /** For an element of a vector: that, and its place in it. */
  declare readonly vector?: ParameterVector;
  declare readonly index?: number;

  /** With a `type`, as a program's input has, it takes only the values of that type. */
  constructor(
    readonly name: string,
    type: Scalar = DOUBLE,
    ...extra: never[]
  ) {
    if (extra.length > 0) guardConstructor("new Parameter(name, type?)", [name, type, ...extra]);
    if (typeof type?.kind !== "string")
      refuseArgument("a parameter's type", "that of another parameter", type);
    super(null, NONE, isDouble(type) ? DOUBLE : type);
    if (typeof name !== "string" || name === "") refuseArgument("a parameter's name", "some text", name);
  }
}

/** A step of the evaluator on operands that keep their types. */
export class TypedExpression extends ParameterExpression {
  /** Whether its value may yet lie outside its type: a `uint` below zero, or a power that is a fraction. */
  readonly isLoose: boolean;

  constructor(
    readonly step: Step,
    type: Scalar,
    operands: readonly ParameterValue[],
  ) {
    super(null, operands, type);
    const mayStray =
      (type.kind === "uint" && typeof type.size !== "number") ||
      (step[1] === "**" && isInteger(type)) ||
      operands.some((operand) => operand instanceof TypedExpression && operand.isLoose);
    this.isLoose = step[0] !== "cast" && mayStray;
  }
}

/** An operand of a `TypedExpression` that has its value, and is no plain number. */
export class KnownValue extends ParameterExpression {
  readonly value: Value<Scalar>;

  constructor({ type, data }: Value<Scalar>) {
    super(null, NONE, type);
    this.value = { type, data, constant: false, wires: undefined };
  }
}

/** A length of time that a backend chooses. It is no parameter, and two of one name are not the same. */
export class Stretch extends ParameterExpression {
  constructor(readonly name: string) {
    super(null, NONE, { kind: "stretch", size: null });
  }
}

/** All that an expression needs to know of a `Composite`. */
interface Timed {
  readonly name: string;
  readonly params: readonly ParameterValue[];
  withParams(params: readonly ParameterValue[]): Timed;
}

/** How long a composite would take on `qubits`, which are numbered as those of the instruction that holds this. */
export class DurationOf extends ParameterExpression {
  constructor(
    readonly operation: Timed,
    readonly qubits: readonly number[],
  ) {
    super(null, operation.params, DURATION);
  }
}

export function isSymbolic(value: ParameterValue): value is ParameterExpression {
  return typeof value !== "number";
}

export function isParameterOperator(name: string): name is ParameterOperator {
  return Object.hasOwn(OPERATIONS, name);
}

/** Applies an operator: at once if every operand is a number, and otherwise symbolically. */
export function calculate(operator: ParameterOperator, ...operands: ParameterValue[]): ParameterValue {
  const [left, right] = operands;
  if (!operands.some(isSymbolic)) {
    const result = OPERATIONS[operator](left as number, right as number);
    if (Number.isFinite(result)) return result;
    refuse(circuitProblems.undefined_result(String(new ParameterExpression(operator, operands))));
  }
  if (right === 0 && (operator === "+" || operator === "-")) return left;
  if (right === 1 && (operator === "*" || operator === "/")) return left;
  if ((left === 0 && operator === "+") || (left === 1 && operator === "*")) return right;
  if (left === 0 && operator === "-") return calculate("neg", right);
  if (operator === "neg" && isSymbolic(left) && left.operator === "neg") return left.operands[0];
  return new ParameterExpression(operator, operands);
}

export const plus = (a: ParameterValue, b: ParameterValue): ParameterValue => calculate("+", a, b);
export const minus = (a: ParameterValue, b: ParameterValue): ParameterValue => calculate("-", a, b);
export const times = (a: ParameterValue, b: ParameterValue): ParameterValue => calculate("*", a, b);
export const half = (a: ParameterValue): ParameterValue => calculate("/", a, 2);
export const negative = (a: ParameterValue): ParameterValue => calculate("neg", a);

/** Folds an expression from its leaves up. `number` gives the result for a numeric operand. */
export function foldParameter<R>(
  value: ParameterValue,
  number: (value: number) => R,
  combine: (node: ParameterExpression, operands: R[]) => R,
): R {
  if (!isSymbolic(value)) return number(value);
  if (value instanceof Parameter) return combine(value, []);
  return foldShared<ParameterExpression, R>(
    value,
    (node) => node.operands.filter(isSymbolic),
    (node, results) =>
      combine(
        node,
        node.operands.map((operand) => (isSymbolic(operand) ? results.shift()! : number(operand))),
      ),
  );
}

/** Replaces parameters by name, all at once. A bound duration or complex number stays a `KnownValue`. */
export function substitute(value: ParameterValue, values: ReadonlyMap<string, unknown>): ParameterValue {
  // A fault is handed up as a value, since `&&` or `||` may yet do without it.
  const result = foldParameter<ParameterValue | CircuitError>(value, Number, (node, operands) => {
    if (node instanceof Parameter)
      return values.has(node.name) ? valueFor(node, values.get(node.name)) : node;
    const fault = operands.findIndex((operand) => operand instanceof CircuitError);
    if (fault >= 0)
      return (fault > 0 ? shortCircuit(node, operands[0] as ParameterValue) : undefined) ?? operands[fault];
    try {
      return rebuild(node, operands as ParameterValue[]);
    } catch (thrown) {
      if (thrown instanceof CircuitError) return thrown;
      throw thrown;
    }
  });
  if (result instanceof CircuitError) throw result;
  return settle(result);
}

/** What stands for a parameter that is given `value`. */
export function valueFor(parameter: Parameter, value: unknown): ParameterValue {
  const hasOwnType =
    typeof value === "bigint" || typeof value === "boolean" || value instanceof ParameterExpression;
  return parameter.type !== DOUBLE || hasOwnType ? assigned(parameter, value) : requireValue(value as number);
}

/** A node on other operands. */
export function rebuild(node: ParameterExpression, operands: readonly ParameterValue[]): ParameterValue {
  if (node instanceof KnownValue || node instanceof Stretch) return node;
  if (node instanceof DurationOf) return new DurationOf(node.operation.withParams(operands), node.qubits);
  if (!(node instanceof TypedExpression)) return calculate(node.operator!, ...operands.map(settle));
  // Any value can stand for a real number, but here it must also have that type.
  const typed = operands.map((operand, at) =>
    isDouble(typeOfValue(node.operands[at])) ? cast(operand, DOUBLE) : operand,
  );
  return takeStep(node.step, node.type, typed);
}

export function collectParameters(value: ParameterValue, found: Map<string, Parameter>): void {
  foldParameter<unknown>(value, Number, (node) => {
    if (node instanceof Parameter) found.set(node.name, node);
  });
}

/** By name, and by index among names such as `theta[2]` and `theta[10]`. */
export function sortParameters(parameters: Iterable<Parameter>): Parameter[] {
  const keyed = Array.from(parameters, (parameter) => ({
    parameter,
    key: parameter.name.replace(/\[(\d+)\]/g, (_, index: string) => `[${index.padStart(16, "0")}]`),
  }));
  return keyed.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ parameter }) => parameter);
}

export function requireValue(value: ParameterValue): ParameterValue {
  return Number.isFinite(value) || value instanceof ParameterExpression
    ? value
    : refuseArgument("a parameter", "a finite number or a parameter expression", value);
}

export function requireBound(value: ParameterValue): number {
  return isSymbolic(value)
    ? refuse(circuitProblems.unbound_parameter(value.parameters[0]?.name ?? String(value)))
    : value;
}
