import * as kit from "../grammar";
import { refusing } from "./diagnostics/arguments/refusing";
import { checkedPrecedence } from "./parse/precedence";
import { recoverInHosts } from "./parse/errors/hosts";

recoverInHosts();

export * from "../grammar";
// Once more, since the CommonJS build loses a default export that reaches it through a shared chunk.
export { default as Parsimmon } from "parsimmon";

export const createGrammar = /* @__PURE__ */ refusing(
  kit.createGrammar,
  "createGrammar({ version, keywords, statements, primaries, replace })",
);
export const always = /* @__PURE__ */ refusing(kit.always, "always(value)");
export const braces = /* @__PURE__ */ refusing(kit.braces, "braces(parser)");
export const brackets = /* @__PURE__ */ refusing(kit.brackets, "brackets(parser)");
export const parens = /* @__PURE__ */ refusing(kit.parens, "parens(parser)");
export const build = /* @__PURE__ */ refusing(kit.build, "build(parts, make)");
export const choice = /* @__PURE__ */ refusing(kit.choice, "choice(label, ...alternatives)");
export const commaList = /* @__PURE__ */ refusing(kit.commaList, "commaList(parser, trailingComma?)");
export const keyword = /* @__PURE__ */ refusing(kit.keyword, "keyword(text)");
export const symbol = /* @__PURE__ */ refusing(kit.symbol, "symbol(text)");
export const token = /* @__PURE__ */ refusing(kit.token, "token(label, pattern, opensWith?)");
export const ladder = /* @__PURE__ */ refusing(kit.ladder, "ladder(tag, head, body, otherwise)");
export const lenient = /* @__PURE__ */ refusing(kit.lenient, "lenient(liberty, parser)");
export const nested = /* @__PURE__ */ refusing(kit.nested, "nested(parser)");
export const node = /* @__PURE__ */ refusing(kit.node, "node(tag, ...parsers)");
export const optional = /* @__PURE__ */ refusing(kit.optional, "optional(parser, absent?)");
export const orNone = /* @__PURE__ */ refusing(kit.orNone, "orNone(parser)");
export const postfix = /* @__PURE__ */ refusing(kit.postfix, "postfix(base, suffix, make)");
export const suffixed = /* @__PURE__ */ refusing(kit.suffixed, "suffixed(base, suffix, make)");
export const precedence = /* @__PURE__ */ refusing(
  checkedPrecedence,
  "precedence(levels, operand, { unaryPlus })",
);
export const remembered = /* @__PURE__ */ refusing(kit.remembered, "remembered(parser)");
export const repeated = /* @__PURE__ */ refusing(kit.repeated, "repeated(parser)");
export const tight = /* @__PURE__ */ refusing(kit.tight, "tight(parser)");
export const until = /* @__PURE__ */ refusing(kit.until, "until(mark, statements)");
export const within = /* @__PURE__ */ refusing(kit.within, "within(region, parser)");
