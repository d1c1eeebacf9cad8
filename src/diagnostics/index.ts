export type { Code } from "./codes";
export { type Diagnostic, QasmError } from "./diagnostic";
export { renderDiagnostic, renderDiagnostics, type RenderOptions } from "./render";
export { type Failure, type Result, type Success, unwrap } from "./result";
export type { Position } from "./source-text";
