export { check, type Checked, type CheckResult } from "./check";
export type { ProgramTree } from "./input";
export type {
  CheckOptions,
  CustomInstruction,
  IncludedFile,
  IncludeLimits,
  IncludeOptions,
  IncludeResolver,
} from "./options";
export { preprocess } from "./preprocess";
export type { SymbolKind } from "./scopes";
export { type CheckedStream, checkStream, type CheckStreamOptions } from "./stream";
export type { QasmSymbol, SymbolPlace } from "./symbols";
