export { format, type FormatOptions } from "./format/format";
export type { PrintContext, Printers, PrintOptions } from "./options";
export { print } from "./print";
export { rewrite, type RewriteOptions } from "./rewrite/rewrite";
export type { Hole } from "./template/holes";
export { template, type TemplateOptions, type Templates, type TemplateTag } from "./template/template";
