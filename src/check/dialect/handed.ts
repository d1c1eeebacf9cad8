// The statements that a checker hands on beside standard ones and a dialect's own. No parser makes them.
import type { Span, Statement } from "../../../grammar/ast";
import type { DialectGate } from "./interface";

/**
 * From here on, a name that the program has not defined stands for this gate. It comes before the top-level
 * statement that first calls it. `null` is a calibrated gate that one statement calls in two forms.
 */
export type GateBinding = readonly [tag: "gate_binding", name: string, gate: DialectGate | null, span: Span];

/** A standard statement that the standard rules do not hold for, such as a `delay` on a dialect's type. */
export type Claimed = readonly [tag: "claimed", statement: Statement, span: Span];
