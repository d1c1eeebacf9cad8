import * as checking from "./check";
import * as converting from "./convert";
import * as diagnostics from "./diagnostics";
import { refusing } from "./diagnostics/arguments/refusing";
import { warning } from "./diagnostics/arguments/warning";
import * as evaluating from "./evaluate";
import * as parsing from "./parse";
import * as printing from "./print";
import * as trees from "./tree";

export type * from "../grammar/ast";
export * from "./check";
export * from "./convert";
export * from "./diagnostics";
export * from "./evaluate";
export * from "./parse";
export * from "./print";
export * from "./tree";

// Each function is exported again behind a guard, so that no argument is ignored. Inside the package none is paid for.

export const parse = /* @__PURE__ */ warning(parsing.parse, "parse(source, options)");
export const parseExpression = /* @__PURE__ */ warning(
  parsing.parseExpression,
  "parseExpression(source, options)",
);
export const parseStatement = /* @__PURE__ */ warning(
  parsing.parseStatement,
  "parseStatement(source, options)",
);
export const parseType = /* @__PURE__ */ warning(parsing.parseType, "parseType(source, options)");
export const parsePrefix = /* @__PURE__ */ warning(
  parsing.parsePrefix,
  "parsePrefix(parser, source, options)",
);
export const run = /* @__PURE__ */ warning(parsing.run, "run(parser, source, options)");
export const lex = /* @__PURE__ */ warning(parsing.lex, "lex(source, options)");
export const parseTokens = /* @__PURE__ */ warning(parsing.parseTokens, "parseTokens(tokens, options)");
export const evaluate = /* @__PURE__ */ warning(evaluating.evaluate, "evaluate(expression, options)");
export const check = /* @__PURE__ */ warning(checking.check, "check(source, options)");
export const checkStream = /* @__PURE__ */ warning(checking.checkStream, "checkStream(chunks, options)");
export const preprocess = /* @__PURE__ */ warning(checking.preprocess, "preprocess(source, options)");
export const format = /* @__PURE__ */ warning(printing.format, "format(source, options)");
export const rewrite = /* @__PURE__ */ warning(printing.rewrite, "rewrite(source, rewriter, options)");
export const convert = /* @__PURE__ */ warning(converting.convert, "convert(source, options)");

export const unwrap = /* @__PURE__ */ refusing(diagnostics.unwrap, "unwrap(result)");
export const renderDiagnostic = /* @__PURE__ */ refusing(
  diagnostics.renderDiagnostic,
  "renderDiagnostic(diagnostic, options)",
);
export const renderDiagnostics = /* @__PURE__ */ refusing(
  diagnostics.renderDiagnostics,
  "renderDiagnostics(diagnostics, options)",
);
export const parseStream = /* @__PURE__ */ refusing(parsing.parseStream, "parseStream(chunks, options)");
export const spanOf = /* @__PURE__ */ refusing(trees.spanOf, "spanOf(node)");
export const stripSpans = /* @__PURE__ */ refusing(trees.stripSpans, "stripSpans(root)");
export const toObject = /* @__PURE__ */ refusing(trees.toObject, "toObject(node)");
export const fromObject = /* @__PURE__ */ refusing(trees.fromObject, "fromObject(object)");
export const hasTag = /* @__PURE__ */ refusing(trees.hasTag, "hasTag(value, ...tags)");
export const isNode = /* @__PURE__ */ refusing(trees.isNode, "isNode(value)");
export const isExpression = /* @__PURE__ */ refusing(trees.isExpression, "isExpression(value)");
export const isLiteral = /* @__PURE__ */ refusing(trees.isLiteral, "isLiteral(value)");
export const isStatement = /* @__PURE__ */ refusing(trees.isStatement, "isStatement(value)");
export const isType = /* @__PURE__ */ refusing(trees.isType, "isType(value)");
export const walk = /* @__PURE__ */ refusing(trees.walk, "walk(root, visitor)");
export const transform = /* @__PURE__ */ refusing(trees.transform, "transform(root, rewriter)");
export const locate = /* @__PURE__ */ refusing(trees.locate, "locate(source, at, options)");
export const createLocator = /* @__PURE__ */ refusing(trees.createLocator, "createLocator(source, options)");
export const pathAt = /* @__PURE__ */ refusing(trees.pathAt, "pathAt(root, offset)");
export const nodeAt = /* @__PURE__ */ refusing(trees.nodeAt, "nodeAt(root, offset)");
export const print = /* @__PURE__ */ refusing(printing.print, "print(tree, options)");
export const template = /* @__PURE__ */ refusing(printing.template, "template(options)");
