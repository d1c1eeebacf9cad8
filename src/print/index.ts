export type { PrintContext, PrintOptions, Printers } from "./options";
export { print } from "./print";
export { type FormatOptions, format } from "./format/format";
export type { Hole } from "./template/holes";
export { template, type TemplateOptions, type Templates, type TemplateTag } from "./template/template";
