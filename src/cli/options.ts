import { type Command, InvalidArgumentError } from "commander";
import type { Version } from "../../grammar/ast";
import { escapeText } from "../diagnostics/text";
import { DIALECT_NAMES } from "../dialects/signs";
import type { AnyDialect } from "../parse/dialects";
import type { ParseOptions } from "../parse/options";
import type { Io } from "./io";

/** The flags of every command that reads programs. */
export interface SourceFlags {
  readonly qasmVersion?: Version;
  /** The names given to `--dialect`, or `false` for `--no-dialect`. */
  readonly dialect?: readonly string[] | false;
  /** What the names stand for. */
  readonly dialects?: readonly AnyDialect[];
  readonly strict?: boolean;
  readonly nestedComments?: boolean;
  readonly limit?: Readonly<Record<string, number>>;
  readonly json?: boolean;
}

export function parseVersion(text: string): Version {
  if (!/^(2(\.0)?|3(\.[01])?)$/.test(text)) throw new InvalidArgumentError("The versions are 2 and 3.");
  return Number(text[0]) as Version;
}

/** Adds a command that reads programs, with the flags that all such commands share. */
export function sourceCommand(program: Command, io: Io, name: string, limits: object): Command {
  const names = Object.keys(limits);
  const addLimit = (text: string, others: SourceFlags["limit"]): SourceFlags["limit"] => {
    const [, limit, value] = /^(\w+)=(\d+)$/.exec(text) ?? [];
    if (!names.includes(limit))
      throw new InvalidArgumentError(`Write NAME=NUMBER, with one of: ${names.join(", ")}.`);
    return { ...others, [limit]: Number(value) };
  };
  return program
    .command(name)
    .option("--qasm-version <2|3>", "the language version of a program without a header", parseVersion)
    .option(
      "--dialect <name|path>",
      `read a dialect: ${DIALECT_NAMES.join(", ")}, or a module's; may be repeated`,
      (name: string, others: SourceFlags["dialect"]) => [...(others || []), name],
    )
    .option("--no-dialect", "read the standard alone, whatever .qasmrc.json or the program says")
    .option("--strict", "refuse what the specification does not allow")
    .option("--no-strict", "allow it, whatever .qasmrc.json says")
    .option("--nested-comments", "let block comments nest")
    .option("--no-nested-comments", "never let block comments nest")
    .option("--limit <name=number>", `change a limit: ${names.join(", ")}`, addLimit)
    .option("--json", "write diagnostics as JSON, one to a line")
    .hook("preAction", async (command) => {
      const { json, dialect } = command.opts<SourceFlags>();
      io.json = json === true;
      if (!dialect) return;
      const loaded = await (await import("./dialects")).loadDialects(dialect);
      if (typeof loaded === "string") command.error(`error: ${escapeText(loaded)}`);
      command.setOptionValue("dialects", loaded);
    });
}

/** The library's options for these flags. */
export function optionsOf({
  qasmVersion,
  dialects,
  strict,
  nestedComments,
  limit,
}: SourceFlags): ParseOptions {
  return { version: qasmVersion, dialects, strict, nestedComments, limits: limit };
}
