import { type Command, Option } from "commander";
import { format } from "../../print/format/format";
import { decode, type Decoded, encode } from "../../parse/encoding";
import { DEFAULT_LIMITS } from "../../parse/options";
import { escapeText } from "../../diagnostics/text";
import { findPrograms, replaceFile } from "../files";
import { type IndentFlags, indentOption } from "../indent";
import { Exit, type Input, type Io } from "../io";
import { optionsOf, sourceCommand, type SourceFlags } from "../options";
import { readEach } from "../settings";

const NOT_ASCII: RegExp = /[\x80-\uFFFF]+/g;

interface FmtFlags extends SourceFlags, IndentFlags {
  readonly write?: boolean;
  readonly check?: boolean;
}

export function addFmt(program: Command, io: Io): void {
  sourceCommand(program, io, "fmt", DEFAULT_LIMITS)
    .description("lay programs out, changing white space only")
    .argument(
      "[paths...]",
      "programs, or folders to search for .qasm and .inc; '-' or a pipe for standard input",
    )
    .addOption(new Option("-w, --write", "replace each file instead of printing it").conflicts("check"))
    .option("--check", "list the files that would change, and exit with 1 if there are any")
    .addOption(indentOption())
    .action(async (given: string[], flags: FmtFlags) => {
      const paths = io.paths(given);
      if (flags.write && paths.includes("-")) return io.complain("--write needs files, not standard input");
      const files = paths.flatMap((path) => findPrograms(path, io, "all"));
      if (files.length === 0) return;
      const formatted = readEach(io, files, flags, ({ file, bytes }, own) =>
        format(bytes, { ...optionsOf(own), indent: own.indent, file }),
      );
      for await (const { value: text, ...input } of formatted) {
        if (flags.write) rewrite(io, input, text);
        else if (!flags.check) await io.write(text);
        else if (text !== decode(input.bytes).text) {
          io.worsen(Exit.FaultyProgram);
          await io.write(`${escapeText(input.file)}\n`);
        }
      }
    });
}

function rewrite(io: Io, { file, bytes }: Input, text: string): void {
  const saved = decode(bytes);
  if (text === saved.text) return;
  const replacement = savedAs(text, saved, bytes);
  if (!replacement) return io.complain(`cannot write '${file}': it holds bytes that are no text`);
  try {
    replaceFile(file, replacement);
  } catch (error) {
    io.complainOfFile("write", file, error);
  }
}

/** The bytes of a formatted text, unless saving it would change more than white space. */
function savedAs(text: string, saved: Decoded, bytes: Uint8Array): Uint8Array | undefined {
  if (saved.encoding !== "windows-1252")
    return Buffer.compare(encode(saved.text, saved), bytes) === 0 ? encode(text, saved) : undefined;
  // Such a file may have UTF-8 in it too, so all that is not ASCII gets back the very bytes that it had.
  const start = saved.bom ? 3 : 0;
  const [before, after] = [saved.text, text].map((version) => version.match(NOT_ASCII) ?? []);
  if (before.join(" ") !== after.join(" ")) return undefined;
  const raw = Buffer.from(bytes).toString("latin1");
  const runs = raw.slice(start).match(NOT_ASCII)!.values();
  return Buffer.from(raw.slice(0, start) + text.replace(NOT_ASCII, () => runs.next().value!), "latin1");
}
