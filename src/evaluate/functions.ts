import type { Version } from "../../grammar/ast";
import { QASM2_FUNCTIONS } from "../../grammar/words";
import { typeProblems } from "../diagnostics/codes/types";
import { complexExp, complexSqrt, integerArithmetic, realArithmetic } from "./arithmetic";
import { fail, reasonOf } from "./fault";
import { commonType, PROMOTED } from "./operator-types";
import {
  complexOf,
  limitBits,
  patternWidth,
  realAs,
  realOf,
  roundComplex,
  roundFloat,
  wrap,
} from "./values/numbers";
import {
  FLOAT,
  isInteger,
  isIntegral,
  isReal,
  type ResolvedType,
  type Scalar,
  showType,
  UINT,
} from "./values/types";
import { type Complex, constantOf, type Data, type Value, valueOf } from "./values/value";

/** A function of real numbers that programs may call without declaring it. */
export interface CustomFunction {
  readonly name: string;
  readonly arity: number;
  readonly implementation: (...args: number[]) => number;
}

export interface BuiltInFunction {
  /** The numbers of arguments that it takes. */
  readonly arities: readonly number[];
  /** Whether it works on a bit pattern, and not on a number. */
  readonly takesBits?: true;
  /** `undefined` if no overload takes these arguments. */
  readonly apply: (args: readonly Value[], name: string) => Value | undefined;
}

export function applyFunction(
  name: string,
  { arities, apply }: BuiltInFunction,
  args: readonly Value[],
): Value {
  if (!arities.includes(args.length)) fail(typeProblems.wrong_argument_count(name, arities, args.length));
  const types = (): string[] => args.map(({ type }) => showType(type));
  return apply(args, name) ?? fail(typeProblems.no_overload(name, types()));
}

function result(type: Scalar, args: readonly Value[], compute: () => Data): Value {
  const known = args.every(({ data }) => data !== undefined);
  return valueOf(
    type,
    known ? compute() : undefined,
    args.every(({ constant }) => constant),
  );
}

function realFunction(
  compute: (x: number) => number,
  also: { readonly angle?: true; readonly complex?: (z: Complex) => Complex } = {},
): BuiltInFunction {
  const apply: BuiltInFunction["apply"] = (args, name) => {
    const [{ type }] = args;
    if (type.kind === "complex" && also.complex) {
      return result(type, args, () => roundComplex(also.complex!(complexOf(args[0])), type));
    }
    if (!isReal(type) && !(type.kind === "angle" && also.angle)) return undefined;
    const float = type.kind === "float" ? type : FLOAT;
    return result(float, args, () => {
      const x = realOf(args[0]);
      const y = compute(x);
      if (Number.isNaN(y) || y === -Infinity) fail(typeProblems.domain_error(name, String(x)));
      return roundFloat(y, float);
    });
  };
  return { arities: [1], apply };
}

function component(part: keyof Complex): BuiltInFunction {
  const apply: BuiltInFunction["apply"] = (args) => {
    const [{ type }] = args;
    if (type.kind !== "complex" && !isReal(type)) return undefined;
    return result(
      type.kind === "complex" ? { ...type, kind: "float" } : FLOAT,
      args,
      () => complexOf(args[0])[part],
    );
  };
  return { arities: [1], apply };
}

function mod(args: readonly Value[]): Value | undefined {
  if (!args.every(({ type }) => isReal(type))) return undefined;
  const [a, b] = args as Value<Scalar>[];
  const common = commonType(a.type, b.type)!;
  // Its one overload for integers takes signed ones.
  const type = common.kind === "uint" ? PROMOTED : common;
  return result(type, args, () =>
    isInteger(type)
      ? integerArithmetic("%", a.data as bigint, b.data as bigint, type)
      : roundFloat(realArithmetic("%", realAs(a, type), realAs(b, type)), type),
  );
}

/** An integer without a width has no bits to count or rotate. */
function hasBits(type: ResolvedType): type is Scalar {
  return type.kind === "angle" || (isIntegral(type) && !(isInteger(type) && (type as Scalar).size === null));
}

function bitsOf(data: Data | undefined, type: Scalar): bigint {
  return wrap(data as bigint, { kind: "uint", size: type.size });
}

function popcount(args: readonly Value[]): Value | undefined {
  const [{ type, data }] = args;
  if (!hasBits(type)) return undefined;
  return result(UINT, args, () => BigInt(bitsOf(data, type).toString(2).replaceAll("0", "").length));
}

function rotation(direction: bigint): BuiltInFunction {
  const apply: BuiltInFunction["apply"] = (args) => {
    const [{ type, data }, distance] = args;
    if (!hasBits(type) || !isIntegral(distance.type)) return undefined;

    return result(type, args, () => {
      const width = BigInt(patternWidth(type) || 1);
      limitBits(width);
      const left = (((direction * (distance.data as bigint)) % width) + width) % width;
      const bits = bitsOf(data, type);
      return wrap((bits << left) | (bits >> (width - left)), type);
    });
  };
  return { arities: [2], takesBits: true, apply };
}

function sizeof([{ type }, axis = constantOf(UINT, 0n)]: readonly Value[]): Value | undefined {
  if (type.kind !== "array" || !isIntegral(axis.type)) return undefined;
  if (axis.data === undefined) return valueOf(UINT, undefined, false);
  const length = type.dimensions[Number(axis.data)];
  if (length === undefined) fail(typeProblems.no_such_dimension(showType(type), String(axis.data)));
  return length === "unknown"
    ? valueOf(UINT, undefined, false)
    : valueOf(UINT, BigInt(length), axis.constant);
}

function custom({ arity, implementation }: CustomFunction): BuiltInFunction {
  const apply: BuiltInFunction["apply"] = (args, name) => {
    if (!args.every(({ type }) => isReal(type) || type.kind === "angle")) return undefined;
    return result(FLOAT, args, () => {
      const reals = args.map(realOf);
      let outcome: unknown;
      try {
        outcome = implementation(...reals);
      } catch (thrown) {
        fail(typeProblems.function_failed(name, reasonOf(thrown)));
      }
      return Number.isFinite(outcome)
        ? (outcome as number)
        : fail(typeProblems.domain_error(name, reals.join(" and ")));
    });
  };
  return { arities: [arity], apply };
}

/** Version 2's names for the functions that version 3 calls otherwise. Only `ln` is in its paper. */
export const RENAMED_FUNCTIONS: Readonly<Record<string, string>> = {
  ln: "log",
  asin: "arcsin",
  acos: "arccos",
  atan: "arctan",
};

/** What the paper of version 2 calls a function of version 3, if it has it. */
export function qasm2FunctionName(name: string): string | undefined {
  return QASM2_FUNCTIONS.find((own) => own === name || RENAMED_FUNCTIONS[own] === name);
}

function qasm3Functions(): Record<string, BuiltInFunction> {
  return {
    sin: realFunction(Math.sin, { angle: true }),
    cos: realFunction(Math.cos, { angle: true }),
    tan: realFunction(Math.tan, { angle: true }),
    arcsin: realFunction(Math.asin),
    arccos: realFunction(Math.acos),
    arctan: realFunction(Math.atan),
    exp: realFunction(Math.exp, { complex: complexExp }),
    log: realFunction(Math.log),
    sqrt: realFunction(Math.sqrt, { complex: complexSqrt }),
    ceiling: realFunction(Math.ceil),
    floor: realFunction(Math.floor),
    real: component("re"),
    imag: component("im"),
    mod: { arities: [2], apply: mod },
    popcount: { arities: [1], takesBits: true, apply: popcount },
    rotl: rotation(1n),
    rotr: rotation(-1n),
    sizeof: { arities: [1, 2], apply: sizeof },
  };
}

const tables: Map<string, ReadonlyMap<string, BuiltInFunction>> = /* @__PURE__ */ new Map();

/** The functions that a program can call without declaring them. */
export function functionTable(
  version: Version,
  strict: boolean,
  customFunctions: readonly CustomFunction[],
): ReadonlyMap<string, BuiltInFunction> {
  const key = version === 3 ? "3" : strict ? "strict 2" : "2";
  if (!tables.has(key)) {
    const all = qasm3Functions();
    const qasm2Names = [...QASM2_FUNCTIONS, ...(strict ? [] : Object.keys(RENAMED_FUNCTIONS))];
    const names = version === 2 ? qasm2Names : Object.keys(all);
    tables.set(key, new Map(names.map((name) => [name, all[RENAMED_FUNCTIONS[name] ?? name]])));
  }
  if (customFunctions.length === 0) return tables.get(key)!;
  return new Map([
    ...tables.get(key)!,
    ...customFunctions.map((given) => [given.name, custom(given)] as const),
  ]);
}
