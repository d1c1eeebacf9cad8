export { type Bindings, evaluate, type EvaluateOptions } from "./evaluate";
export type { CustomFunction } from "./functions";
export type { Constant } from "./values/plain";
