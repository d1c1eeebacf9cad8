export { check, type Checked, type CheckResult } from "./check";
export { type Bindings, evaluate, type EvaluateOptions } from "../evaluate/evaluate";
export type { CustomFunction } from "../evaluate/functions";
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
export type { SymbolPlace, QasmSymbol } from "./symbols";
export type { Constant } from "../evaluate/values/plain";
