import type { Command } from "commander";
import type { Node } from "../../../grammar/ast";
import { QasmError } from "../../diagnostics/diagnostic";
import { failure, type Result, success } from "../../diagnostics/result";
import { watchHeap } from "../../node/heap";
import type { Job } from "../../parse/job";
import { DEFAULT_LIMITS, type ParseOptions } from "../../parse/options";
import type { Sink } from "../../parse/sink";
import { readStatements } from "../../parse/statement-reader";
import { parseBatches } from "../../parse/stream";
import { toObject } from "../../tree/objects";
import { stripSpans } from "../../tree/strip";
import type { Input } from "../input";
import type { Io } from "../io";
import { toJson } from "../json";
import { JsonList } from "../list";
import { optionsOf, sourceCommand, type SourceFlags } from "../options";
import { readEach, settingsFor } from "../settings";

interface ParseFlags extends SourceFlags {
  readonly spans?: boolean;
  readonly verbose?: boolean;
  readonly ndjson?: boolean;
}

type Show = (node: Node) => string;

export function addParse(program: Command, io: Io): void {
  sourceCommand(program, io, "parse", DEFAULT_LIMITS)
    .description("print the tree as JSON, a statement to a line")
    .argument("[files...]", "programs to read; '-' or a pipe for standard input")
    .option("--spans", "keep each node's span")
    .option("--verbose", "write nodes as objects with named fields")
    .option("--ndjson", "write each statement as one JSON value, as soon as it is read")
    .action(async (files: string[], flags: ParseFlags) => {
      const show: Show = (node) => {
        const shown = flags.spans ? node : stripSpans(node);
        return toJson(flags.verbose ? toObject(shown) : shown);
      };
      if (flags.ndjson) {
        for await (const input of io.inputs(files)) {
          const own = await settingsFor(io, input.file, flags);
          if (own) await stream(io, input, { ...optionsOf(own), file: input.file }, show);
        }
      } else {
        const trees = readEach(io, files, flags, (file, own, output) =>
          listing({ ...optionsOf(own), file }, show, output),
        );
        for await (const { value: opening, output } of trees) await io.release(output, opening);
      }
    });
}

/** Writes the program from its first statement on, and gives what is to stand before that. */
function* listing(options: ParseOptions, show: Show, output: Sink): Job<Result<string>> {
  const { errors, warnings, program, consumer } = yield* readStatements(options, () => {
    const list = new JsonList(output);
    return { list, writes: true, take: (statement: Node) => list.add(show(statement)) };
  });
  if (errors.length > 0) return failure([...errors, ...warnings]);
  const [opening, closing] = show(program!).split("[]");
  consumer.list.end(`]${closing}`);
  return success(`${opening}[`, [...warnings]);
}

async function stream(io: Io, input: Input, options: ParseOptions, show: Show): Promise<void> {
  // Output that goes to the same terminal shows the progress by itself.
  const chunks = input.chunks({ once: true, quietly: io.streams.stdout.isTTY });
  const stopWatching = watchHeap();
  try {
    for await (const batch of parseBatches(chunks, options, "quoted"))
      await io.write(`${batch.map(show).join("\n")}\n`);
  } catch (error) {
    if (error instanceof QasmError) io.report(error.diagnostics);
    else io.complainOfFile("read", input.file, error);
  } finally {
    stopWatching();
  }
}
