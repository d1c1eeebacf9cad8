export { ladder, postfix, precedence, suffixed } from "./chains";
export {
  always,
  choice,
  except,
  lenient,
  notBefore,
  optional,
  provided,
  remembered,
  whenStrict,
} from "./choice";
export { beforeStatement } from "./give-back";
export { commaList, NONE, orNone, recovering, repeated, statementList } from "./lists";
export { durationLiteral, floatLiteral, imaginaryLiteral, integerLiteral } from "./numerals";
export { braces, brackets, build, nested, node, parens } from "./sequence";
export { bracedText, directive, keyword, nameExcept, symbol, token } from "./tokens";
export { tuple } from "./tuples";
