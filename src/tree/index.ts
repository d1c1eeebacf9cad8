export { spanOf } from "./children";
export { FIELDS } from "./fields";
export { hasTag, isExpression, isLiteral, isNode, isStatement, isType } from "./guards";
export type { Locatable, LocateOptions, Location } from "./locate";
export { createLocator, locate, nodeAt, pathAt } from "./locate";
export { type DialectObject, type NodeObject, fromObject, toObject } from "./objects";
export { stripSpans } from "./strip";
export { type Replacement, type Rewriter, transform } from "./transform";
export { type Cursor, type Place, type Visitor, walk } from "./walk";
