import type { Tagged } from "../../grammar/ast";
import type { Layer } from "../parse/dialects";
import type { PrintContext } from "./options";

/** What the printer reads of a dialect. */
export interface PrintLayer extends Layer {
  readonly print?: Readonly<Record<string, (node: Tagged, context: PrintContext) => string | undefined>>;
  readonly precedence?: Readonly<Record<string, string>>;
}
