import { type Diagnostic, QasmError } from "./diagnostic";
import { inspectable } from "./inspect";

export interface Success<T> {
  ok: true;
  value: T;
  warnings: Diagnostic[];
}

export interface Failure {
  ok: false;
  error: QasmError;
}

/** What a call on source text returns. Faults in the text are never thrown. */
export type Result<T> = Success<T> | Failure;

export function success<T>(value: T, warnings: Diagnostic[] = []): Success<T> {
  return inspectable({ ok: true, value, warnings });
}

export function failure(diagnostics: Diagnostic[]): Failure {
  return { ok: false, error: new QasmError(diagnostics) };
}

/** A failure that also gives what could be made of the text. */
export function failureWith<P>(diagnostics: Diagnostic[], partial: P): Failure & { partial: P } {
  return inspectable({ ...failure(diagnostics), partial });
}

/** The value of a result. Throws its `QasmError` if it has none. */
export function unwrap<T>(result: Result<T>): T {
  if (result.ok) return result.value;
  throw result.error;
}
