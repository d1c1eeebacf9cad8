import type { Extras, Standard, Tagged, Version } from "../../grammar/ast";
import type { Language } from "../../grammar/create-grammar";
import type { DialectOptions } from "../parse/dialects";
import type { ParseLimits } from "../parse/options";
import type { TagOf } from "../tree/children";

export interface IndentOptions {
  /** One level of indentation: a number of spaces, or `"tab"`. Two spaces by default. */
  readonly indent?: number | "tab" | undefined;
}

/** What a dialect's printer uses for the parts of its node. */
export interface PrintContext {
  readonly version: Version;
  /** The text of any node. */
  readonly print: (node: Tagged) => string;
  /** An expression, in parentheses unless it binds as tightly as a name. */
  readonly primary: (expression: Tagged) => string;
  /**
   * An expression, in parentheses unless it binds more tightly than the node in hand does by its `precedence`.
   * With `mayBeEqual`, for the side to which that node associates, binding as tightly is enough.
   */
  readonly operand: (expression: Tagged, mayBeEqual?: boolean) => string;
  /** The text of a node in version 3's syntax, for a dialect of version 2 that borrows it. */
  readonly asVersion3: (node: Tagged) => string;
  /** Statements in braces, indented to the depth of the node in hand. */
  readonly block: (statements: readonly Tagged[]) => string;
}

/** A printer for each tag that a dialect adds. A statement's text includes its semicolon. */
export type Printers<Added extends Tagged = Tagged> = {
  readonly [N in Added as TagOf<N>]?: (node: N, context: PrintContext) => string;
};

export interface PrintOptions<X extends Extras = Standard> extends IndentOptions, DialectOptions<X> {
  /** The syntax to write. By default a program's own, and 3 for any other node. */
  readonly version?: Version | undefined;
  /** The dialect that will read the text. It gives the version, and its keywords are refused as names. */
  readonly grammar?: Language<Version, X> | undefined;
  readonly printers?: NoInfer<Printers<X["statement"] | X["expression"]>> | undefined;
  /** The text that the tree was parsed from. With it, a refusal gives the node's line and column. */
  readonly source?: string | undefined;
  /** The name that a refusal gives that text. */
  readonly file?: string | undefined;
  readonly limits?: Pick<ParseLimits, "depth"> | undefined;
}

const WIDEST_INDENT: number = 16;

export function indentUnit({ indent = 2 }: IndentOptions): string {
  if (indent === "tab") return "\t";
  if (Number.isInteger(indent) && indent >= 0 && indent <= WIDEST_INDENT) return " ".repeat(indent);
  throw new RangeError(`indent is "tab" or a whole number from 0 to ${WIDEST_INDENT}`);
}
