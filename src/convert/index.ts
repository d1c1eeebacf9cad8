export { convert } from "./convert";
export type { ConvertOptions } from "./options";
