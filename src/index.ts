export type * from "../grammar/ast";
export * from "./diagnostics";
export * from "./parse";
export * from "./tree";
export * from "./evaluate";
export * from "./check";
export * from "./print";
export * from "./convert";
