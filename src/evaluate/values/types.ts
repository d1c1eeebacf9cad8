import type { ScalarKind } from "../../../grammar/ast";

/** A length that may be known only at run time, as that of `q[i:j]`. */
export type Length = number | "unknown";

/** A classical value that is no array. */
export interface Scalar {
  readonly kind: ScalarKind | "complex";
  /** `null` where none is written: `bit` is one bit and no register, and `int` is exact. */
  readonly size: Length | null;
  /** The size is the configured default, and the program wrote none. */
  readonly implied?: true;
  /** Of a result: the size is that of one operand, and the other had none. */
  readonly borrowed?: true;
}

export interface Qubits {
  readonly kind: "qubit";
  readonly size: Length | null;
}

export interface ArrayOf {
  readonly kind: "array";
  readonly element: Scalar;
  readonly dimensions: readonly Length[];
  /** Of a subroutine's parameter. */
  readonly access?: "readonly" | "mutable" | undefined;
}

/** A dialect's type, which no operator or cast takes. */
export interface Opaque {
  readonly kind: "opaque";
  readonly size: null;
  readonly name: string;
}

/** The type of a value, with every size worked out. */
export type ResolvedType = Scalar | Qubits | ArrayOf | Opaque | { readonly kind: "void" };

export const BOOL: Scalar = { kind: "bool", size: null };
export const BIT: Scalar = { kind: "bit", size: null };
export const INT: Scalar = { kind: "int", size: null };
export const UINT: Scalar = { kind: "uint", size: null };
export const FLOAT: Scalar = { kind: "float", size: null };
export const DOUBLE: Scalar = { kind: "float", size: 64 };
/** A gate's parameter: a real number, as every tool has it, but an `angle` to the operators that need its bits. */
export const GATE_PARAMETER: Scalar = { kind: "float", size: null };
export const COMPLEX: Scalar = { kind: "complex", size: null };
export const DURATION: Scalar = { kind: "duration", size: null };
export const QUBIT: Qubits = { kind: "qubit", size: null };
export const VOID: ResolvedType = { kind: "void" };

export function isScalar(type: ResolvedType): type is Scalar {
  return type.kind !== "array" && type.kind !== "qubit" && type.kind !== "void" && type.kind !== "opaque";
}

/** Also an array of an opaque type. */
export function isOpaque(type: ResolvedType): boolean {
  return type.kind === "array" ? isOpaque(type.element) : type.kind === "opaque";
}

export function isInteger({ kind }: ResolvedType): boolean {
  return kind === "int" || kind === "uint";
}

/** An integer, or what is promoted to one. */
export function isIntegral(type: ResolvedType): boolean {
  return isInteger(type) || type.kind === "bool" || type.kind === "bit";
}

export function isBitRegister(type: ResolvedType): boolean {
  return type.kind === "bit" && type.size !== null;
}

/** A `bool`, or the single `bit` that is interchangeable with it. */
export function isBoolean(type: ResolvedType): boolean {
  return type.kind === "bool" || (type.kind === "bit" && type.size === null);
}

/** A `float`, or what is promoted to one. */
export function isReal(type: ResolvedType): boolean {
  return type.kind === "float" || isInteger(type) || isBoolean(type);
}

export function isTiming({ kind }: ResolvedType): boolean {
  return kind === "duration" || kind === "stretch";
}

/** The size that the program wrote. */
export function writtenSize({ size, implied }: Scalar): Length | null {
  return implied ? null : size;
}

export function isSameType(a: Scalar, b: Scalar): boolean {
  return a.kind === b.kind && a.size === b.size;
}

/** Whether two lengths can be equal. */
export function mayEqual(a: Length | null, b: Length | null): boolean {
  return a === b || a === "unknown" || b === "unknown";
}

/** How many qubits, bits or elements a register or an array holds. */
export function lengthOf(type: Scalar | Qubits | ArrayOf): Length {
  if (type.kind !== "array") return type.size ?? 1;
  const { dimensions } = type;
  return dimensions.includes("unknown") ? "unknown" : (dimensions as number[]).reduce((a, b) => a * b, 1);
}

/** A type as a program would write it. */
export function showType(type: ResolvedType): string {
  if (type.kind === "void") return "void";
  if (type.kind === "opaque") return type.name;
  if (type.kind === "array") {
    const { access, element, dimensions } = type;
    const shape = dimensions.includes("unknown") ? `#dim = ${dimensions.length}` : dimensions.join(", ");
    return `${access ? `${access} ` : ""}array[${showType(element)}, ${shape}]`;
  }
  const size = type.kind === "qubit" ? type.size : writtenSize(type);
  if (size === "unknown") return isInteger(type) ? type.kind : `${type.kind}[…]`;
  if (size === null) return type.kind;
  return type.kind === "complex" ? `complex[float[${size}]]` : `${type.kind}[${size}]`;
}
