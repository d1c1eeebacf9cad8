import { createReadStream, statSync } from "node:fs";
import type { Command } from "commander";
import type { Node, Program } from "../../../grammar/ast";
import { QasmError } from "../../diagnostics/diagnostic";
import { DEFAULT_LIMITS, type ParseOptions } from "../../parse/options";
import { parse } from "../../parse/parse";
import { parseBatches } from "../../parse/stream";
import { stripSpans, toObject } from "../../tree";
import { type Io, STDIN_NAME } from "../io";
import { toJson } from "../json";
import { optionsOf, sourceCommand, type SourceFlags } from "../options";
import { Progress } from "../progress";
import { readEach, settingsFor } from "../settings";

interface ParseFlags extends SourceFlags {
  readonly spans?: boolean;
  readonly verbose?: boolean;
  readonly ndjson?: boolean;
}

export function addParse(program: Command, io: Io): void {
  sourceCommand(program, io, "parse", DEFAULT_LIMITS)
    .description("print the tree as JSON, a statement to a line")
    .argument("[files...]", "programs to read; '-' or a pipe for standard input")
    .option("--spans", "keep each node's span")
    .option("--verbose", "write nodes as objects with named fields")
    .option("--ndjson", "stream a file of any size: one JSON value for each statement")
    .action(async (files: string[], flags: ParseFlags) => {
      const show = (node: Node): string => {
        const shown = flags.spans ? node : stripSpans(node);
        return toJson(flags.verbose ? toObject(shown) : shown);
      };
      if (flags.ndjson) {
        for (const path of io.paths(files)) {
          const own = await settingsFor(io, path, flags);
          if (own) await stream(io, path, optionsOf(own), show);
        }
      } else {
        const trees = readEach(io, files, flags, ({ file, bytes }, own) =>
          parse(bytes, { ...optionsOf(own), file }),
        );
        for await (const { value } of trees) await writeProgram(io, value, show);
      }
    });
}

function writeProgram(
  io: Io,
  [tag, statements, version, span]: Program,
  show: (node: Node) => string,
): Promise<void> {
  const [opening, closing] = show([tag, [], version, span]).split("[]");
  return io.writeList(`${opening}[`, statements, show, `]${closing}`);
}

async function stream(
  io: Io,
  path: string,
  options: ParseOptions,
  show: (node: Node) => string,
): Promise<void> {
  const { stdin, stdout, stderr } = io.streams;
  let progress: Progress | undefined;
  async function* chunks(): AsyncGenerator<Uint8Array> {
    // Output that goes to the same terminal shows the progress by itself.
    if (!stdout.isTTY) progress = new Progress(stderr, path === "-" ? 0 : statSync(path).size);
    for await (const chunk of path === "-" ? stdin : createReadStream(path)) {
      progress?.add(chunk.length);
      yield chunk;
    }
  }
  try {
    for await (const batch of parseBatches(
      chunks(),
      {
        ...options,
        file: path === "-" ? STDIN_NAME : path,
      },
      "quoted",
    )) {
      await io.write(`${batch.map(show).join("\n")}\n`);
    }
    progress?.clear();
  } catch (error) {
    progress?.clear();
    if (error instanceof QasmError) io.report(error.diagnostics);
    else io.complainOfFile("read", path, error);
  }
}
