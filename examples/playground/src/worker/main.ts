import { convert, format } from "qasm-combinators";
import { type Job, type Message, PROGRAM, type Report } from "../protocol";
import { circuitOf } from "./circuit";
import { syntaxOf } from "./syntax";
import { tokensOf } from "./tokens";

const say = (message: Message): void => postMessage(message);

function* perform(job: Job): Generator<Report> {
  const { sketch } = job;
  if (job.kind === "analyse") {
    yield { kind: "tokens", tokens: tokensOf(sketch) };
    const syntax = syntaxOf(sketch);
    yield { kind: "syntax", ...syntax };
    if (sketch.production === PROGRAM)
      yield { kind: "circuit", ...circuitOf(sketch, syntax.diagnostics, job.pixels) };
    return;
  }
  const { source, version } = sketch;
  const result =
    job.kind === "format" ? format(source, { version }) : convert(source, { version, to: job.to });
  yield result.ok
    ? {
        kind: "rewritten",
        source: result.value,
        warnings: [...new Set(result.warnings.map(({ message }) => message))],
      }
    : { kind: "failed", message: `Cannot ${job.kind}: ${result.error.message}` };
}

onmessage = ({ data }: MessageEvent<Job>) => {
  for (const report of perform(data)) say(report);
  say({ kind: "idle" });
};
say({ kind: "idle" });
