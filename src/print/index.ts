export type { PrintContext, PrintOptions, Printers } from "./options";
export { print } from "./print";
export { type FormatOptions, format } from "./format/format";
