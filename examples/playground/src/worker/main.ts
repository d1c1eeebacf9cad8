import { convert } from "qasm-combinators";
import type { Job, Message, Report, Sketch } from "../protocol";
import { circuitOf } from "./circuit";
import { runOf } from "./run";
import { optionsOf, syntaxOf } from "./syntax";

const say = (message: Message): void => postMessage(message);

function converted(sketch: Sketch, to: 2 | 3): Report {
  const result = convert(sketch.source, { ...optionsOf(sketch), to });
  if (!result.ok) return { kind: "failed", message: `Cannot convert: ${result.error.message}` };
  return {
    kind: "rewritten",
    source: result.value,
    warnings: [...new Set(result.warnings.map(({ message }) => message))],
  };
}

function perform(job: Job): void {
  if (job.kind === "convert") return say(converted(job.sketch, job.to));
  if (job.kind === "run") return say(runOf(job, say));
  say({ kind: "syntax", ...syntaxOf(job.sketch) });
  if (job.pixels) say({ kind: "circuit", ...circuitOf(job.sketch, job.pixels) });
}

onmessage = ({ data }: MessageEvent<Job>) => {
  perform(data);
  say({ kind: "idle" });
};
say({ kind: "idle" });
