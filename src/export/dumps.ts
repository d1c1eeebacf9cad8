import type { Version } from "../../grammar/ast";
import { QasmError } from "../diagnostics/diagnostic";
import { failure, type Result, success } from "../diagnostics/result";
import { diagnoseWithoutText } from "../diagnostics/source-text";
import { print } from "../print/print";
import { Circuit } from "../circuit/circuit";
import { CircuitError, refuseArgument } from "../circuit/error";
import { budgeted, type CircuitLimits, resolveLimits } from "../circuit/limits";
import { Qasm2Writer } from "./qasm2";
import { Qasm3Writer } from "./qasm3";

export interface DumpOptions {
  /** 3 by default. */
  readonly version?: Version;
  /** In place of the circuit's own. */
  readonly limits?: CircuitLimits;
}

/**
 * Writes a circuit as a program that loads under `strict` with the same meaning. Version 2 loses the global
 * phase. What a version cannot express is an error, whose place is 1:1 as there is no source.
 */
export function dumps(circuit: Circuit, { version = 3, limits }: DumpOptions = {}): Result<string> {
  try {
    if (!(circuit instanceof Circuit)) refuseArgument("what is exported", "a Circuit", circuit);
    if (version !== 2 && version !== 3) refuseArgument("the version", "2 or 3", version);
    const writer = version === 2 ? new Qasm2Writer(circuit) : new Qasm3Writer(circuit);
    const program = budgeted(resolveLimits({ ...circuit.limits, ...limits }), () => writer.program());
    return success(print(program));
  } catch (error) {
    if (error instanceof QasmError) return { ok: false, error };
    if (error instanceof CircuitError) return failure([diagnoseWithoutText(error)]);
    throw error;
  }
}
