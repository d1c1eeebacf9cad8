import type { Code } from "./codes";
import { INSPECT, showDiagnostics } from "./inspect";
import type { Edit } from "./problem";
import { placeOf } from "./text";

/** An error or a warning, with its place. */
export interface Diagnostic {
  severity: "error" | "warning";
  code: Code;
  message: string;
  /** What to write or do instead. */
  hint?: string;
  file?: string;
  /** From 1. */
  line: number;
  /** From 1, in UTF-16 code units. */
  column: number;
  /** UTF-16 offset of the first character at fault. */
  start: number;
  /** UTF-16 offset just past the last. */
  end: number;
  /** Where the hint names the one right change: its edits, in order, in the same text as `start` and `end`. */
  fix?: readonly Edit[];
}

/** Why a call failed: the code and place of the first error, and all the diagnostics of the run. */
export class QasmError extends Error {
  readonly code: Code;
  declare readonly file?: string;
  readonly line: number;
  readonly column: number;
  readonly diagnostics: Diagnostic[];

  constructor(diagnostics: Diagnostic[]) {
    const first = diagnostics.find(isError) ?? diagnostics[0];
    super(`${placeOf(first)}: ${first.message}`);
    this.code = first.code;
    if (first.file !== undefined) this.file = first.file;
    this.line = first.line;
    this.column = first.column;
    this.diagnostics = diagnostics;
  }

  override get name(): string {
    return "QasmError";
  }

  /** The stack would point into this package, and the fault is in the text. */
  [INSPECT](): string {
    return showDiagnostics(this.name, this.diagnostics);
  }
}

export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === "error";
}
