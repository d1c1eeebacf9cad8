import { InvalidArgumentError, Option } from "commander";
import { type IndentOptions, indentUnit } from "../print/options";

export type IndentFlags = IndentOptions;

/** The flag of the commands that write programs. */
export function indentOption(): Option {
  return new Option("--indent <spaces|tab>", "one level of indentation (default: 2)").argParser((text) => {
    const indent = text === "tab" ? text : /^\d+$/.test(text) ? Number(text) : NaN;
    try {
      indentUnit({ indent });
    } catch (error) {
      throw new InvalidArgumentError(`The ${(error as Error).message}.`);
    }
    return indent;
  });
}
