export type { PrintContext, PrintOptions, Printers } from "./options";
export { print } from "./print";
