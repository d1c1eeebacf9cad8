import type { Version } from "../../grammar/ast";
import type { LoadOptions } from "../interpret/options";
import type { IndentOptions } from "../print/options";

/** `version`, `strict` and the rest say how the source is read. */
export interface ConvertOptions extends Omit<LoadOptions, "grammar">, IndentOptions {
  /** The version to write. */
  readonly to: Version;
}
