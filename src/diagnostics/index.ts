export type { Code } from "./codes";
export { type Diagnostic, QasmError } from "./diagnostic";
export type { Edit } from "./problem";
export { renderDiagnostic, renderDiagnostics, type RenderOptions } from "./render";
export { type Failure, type Result, type Success, unwrap } from "./result";
export type { Position } from "./source-text";
