import { joinParsimmon } from "./combinators/parsimmon";

joinParsimmon();

export { default as Parsimmon } from "parsimmon";
export type * from "./ast";
export {
  always,
  braces,
  brackets,
  build,
  choice,
  commaList,
  keyword,
  ladder,
  lenient,
  nested,
  node,
  optional,
  orNone,
  parens,
  postfix,
  precedence,
  remembered,
  repeated,
  suffixed,
  symbol,
  token,
} from "./combinators";
export { tight, until, within } from "./combinators/hosts";
export { createGrammar, type Dialect, type Grammar, type Productions, qasm2, qasm3 } from "./create-grammar";
export type { OperatorLevel } from "./operators";
