import type { Constant } from "qasm-combinators";
import { parseInput, sample, type SampleProgress, type WrittenInput } from "qasm-combinators/circuit";
import type { Job, Report } from "../protocol";
import { optionsOf } from "./syntax";

const MOST_ROWS: number = 32;
const LONGEST_VALUE: number = 80;
const PROGRESS_MILLISECONDS: number = 100;

export function runOf(
  { sketch, shots, inputs: texts }: Job & { kind: "run" },
  tell: (report: Report) => void,
): Report {
  const inputs = new Map<string, WrittenInput>();
  for (const [name, text] of texts) {
    const value = parseInput(text);
    if (!value.ok)
      return { kind: "failed", message: `The value of ${name}: ${value.error.diagnostics[0].message}` };
    inputs.set(name, value.value);
  }

  let toldAt = performance.now();
  const onProgress = (progress: SampleProgress): void => {
    if (performance.now() - toldAt < PROGRESS_MILLISECONDS) return;
    toldAt = performance.now();
    tell({ kind: "progress", ...progress });
  };
  const result = sample(sketch.source, { ...optionsOf(sketch), shots, inputs, onProgress });
  if (!result.ok) return { kind: "failed", message: `Cannot run: ${result.error.message}` };
  const { outcomes } = result.value;
  const rows = outcomes.slice(0, MOST_ROWS).map(({ values, count }) => ({
    values: Object.values(values).map((value) =>
      textOf(value).replace(new RegExp(`(?<=^.{${LONGEST_VALUE}}).+`), "…"),
    ),
    count,
  }));
  const warnings = [...new Set(result.warnings.map(({ line, message }) => `Line ${line}: ${message}`))];
  return {
    kind: "histogram",
    outputs: Object.keys(outcomes[0].values),
    rows,
    others: outcomes.length - rows.length,
    shots,
    warnings,
  };
}

function textOf(value: Constant): string {
  if (typeof value !== "object") return String(value);
  if ("unit" in value) return `${value.value}${value.unit}`;
  if ("im" in value) return `${value.re} ${value.im < 0 ? "-" : "+"} ${Math.abs(value.im)}im`;
  return `{${value.slice(0, LONGEST_VALUE).map(textOf).join(", ")}}`;
}
