// What a dialect's rules for lowering and checking are given, and what the checker reads of a dialect.
import type { Extern, Span, Tagged, Version } from "../../../grammar/ast";
import type { CustomFunction } from "../../evaluate/functions";
import type { Constant } from "../../evaluate/values/plain";
import type { Layer } from "../../parse/dialects";
import type { GateSignature } from "../library";
import type { ScopeKind } from "../scopes";

/** The type of an expression, with its size worked out. */
export interface TypeInfo {
  /** `int`, `bit`, `qubit`, `array`, `void` and so on, or the name of an opaque type. */
  readonly kind: string;
  /** The width, or an array's first dimension; `null` if it has none, or only running tells. */
  readonly size: number | null;
  /** As a program would write it. */
  readonly text: string;
}

export interface SignatureInfo {
  readonly parameters: readonly TypeInfo[];
  readonly result: TypeInfo;
}

export interface Remark {
  /** The node in hand, unless given. */
  readonly at?: Tagged | Span | undefined;
  readonly hint?: string | undefined;
}

/** How any rule of a dialect reports. Write a message in lower case, with no full stop. */
export interface Reporting {
  readonly version: Version;
  /** Reports an error, and leaves the statement. */
  readonly refuse: (message: string, remark?: Remark) => never;
  readonly warn: (message: string, remark?: Remark) => void;
}

/** What is known where a node stands. Asking reports nothing, and counts as no use of a name. */
export interface ScopeContext extends Reporting {
  readonly scope: ScopeKind;
  /** Whether the node is in the body of a `cal` or a `defcal`. */
  readonly inCalibration: boolean;
  /** `undefined` if the expression is faulty. */
  readonly typeOf: (expression: Tagged) => TypeInfo | undefined;
  /** `undefined` unless the expression is constant. */
  readonly valueOf: (expression: Tagged) => Constant | undefined;
  /** Of the program's subroutine or extern of that name; without a name, of the one that the node is in. */
  readonly signatureOf: (name?: string) => SignatureInfo | undefined;
  readonly isDeclared: (name: string) => boolean;
  /** Whether a call of this name would reach a dialect's gate, and not one that the program has. */
  readonly isDialectGate: (name: string) => boolean;
}

/** An operation of a circuit, such as `unitaryGate` gives. */
export interface Applicable {
  readonly name: string;
  readonly numQubits: number;
}

export interface LowerContext extends ScopeContext {
  /** The node that holds this one, as it was written. A statement has none. */
  readonly parent: Tagged | undefined;
  /** A name that nothing else has. It is no symbol, and no output. */
  readonly fresh: (stem?: string) => string;
  /** A fresh name that is the same for each call with this stem. */
  readonly shared: (stem: string) => string;
  /** Declares something at the top level, before the top-level statement in hand. */
  readonly hoist: (statement: Tagged) => void;
  /** Checks an expression that the result leaves out, so that its faults and its uses of names still count. */
  readonly use: (expression: Tagged) => void;
  /** The name under which the lowered nodes can call an operation. */
  readonly gate: (operation: Applicable) => string;
}

export interface CheckContext extends ScopeContext {
  /** Checks an expression; with a type, as a value that is assigned to it. */
  readonly expression: (node: Tagged, type?: string | Tagged) => TypeInfo;
  /** Checks operands as distinct qubits, and counts those if it can. */
  readonly qubits: (operands: readonly Tagged[]) => number | undefined;
  /** Declares a variable in the scope in hand. */
  readonly declare: (name: string, type: string | Tagged) => void;
  /** Checks statements in a scope of their own, in which `declarations` is called first. */
  readonly body: (statements: readonly Tagged[], declarations?: () => void) => void;
}

/** What takes a node's place. A rule that gives nothing keeps the node. */
export type Lowered = Tagged | readonly Tagged[] | undefined | void;

/** The type of an expression; `false` leaves the node to the next rule for its tag. */
export type Verdict = string | Tagged | boolean | undefined | void;

/** An operation that is called for its result, as in `c = name q;`. */
export interface Measurement extends GateSignature {
  /** A type, such as `"bit"`. */
  readonly result: string;
}

/** A gate that a dialect provides. */
export interface DialectGate extends GateSignature {
  /** Makes the operation for a call. Without it, the gate is opaque. */
  readonly build?: ((...params: never[]) => Applicable) | undefined;
  /** Whether it is the program's `defcal` that gives it. */
  readonly isCalibrated?: boolean;
}

export interface CheckLayer extends Layer {
  /** The gates that need no include or, given a path, those of a file that is built in. */
  readonly gatesOf: (path?: string) => readonly DialectGate[] | undefined;
  readonly externs: () => readonly Extern[];
  readonly functions?: readonly CustomFunction[] | undefined;
  readonly measurements?: readonly Measurement[] | undefined;
  readonly lower?: Readonly<Record<string, (node: Tagged, context: LowerContext) => Lowered>> | undefined;
  readonly check?: Readonly<Record<string, (node: Tagged, context: CheckContext) => Verdict>> | undefined;
}
