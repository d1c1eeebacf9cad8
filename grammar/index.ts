import { joinParsimmon } from "./combinators/parsimmon";
import { type Grammar, standardGrammar } from "./create-grammar";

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
export { createGrammar, type Dialect, type Grammar, type Productions } from "./create-grammar";
export type { OperatorLevel } from "./operators";

/** The productions of OpenQASM 2. Under `strict` they read the paper's language; else also what real tools write. */
export const qasm2: Grammar<2> = standardGrammar(2);

/** The productions of OpenQASM 3. */
export const qasm3: Grammar<3> = standardGrammar(3);
