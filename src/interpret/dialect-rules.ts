// What a dialect's rules for running are given.
import type { Tagged } from "../../grammar/ast";
import type { Reporting } from "../check/dialect/interface";
import type { MatrixRows } from "../circuit/math/matrix";
import type { Operation } from "../circuit/gates/operation";
import type { Constant } from "../evaluate/values/plain";
import type { Layer } from "../parse/dialects";

export interface RunContext extends Reporting {
  /** The value of an expression. One that is not known yet is a located error. */
  readonly valueOf: (expression: Tagged) => Constant;
  /** The numbers of the qubits that operands name, in order. */
  readonly qubits: (operands: readonly Tagged[]) => number[];
  readonly apply: (operation: Operation, qubits: readonly number[]) => void;
  /** A channel, by its little-endian Kraus matrices. Only `sample` has noise; elsewhere this warns. */
  readonly noise: (kraus: readonly MatrixRows[], qubits: readonly number[]) => void;
  /** Runs statements in a scope of their own, after `declarations`. It gives `false` once a jump has left them. */
  readonly body: (statements: readonly Tagged[], declarations?: () => void) => boolean;
  /** Gives a value to a name that the rule for checking declared. */
  readonly declare: (name: string, type: string | Tagged, value?: Constant) => void;
}

export interface RunLayer extends Layer {
  readonly run?: Readonly<Record<string, (node: Tagged, context: RunContext) => Constant | void>> | undefined;
}
