import type { Analysis } from "../check/check";
import { type Circuit, withBlock } from "../circuit/circuit";
import { dumps } from "../export/dumps";
import { loadProgram } from "../interpret/loads";
import type { Instruction } from "../circuit/gates/operation";
import { printProblems } from "../diagnostics/codes/print";
import type { Diagnostic } from "../diagnostics/diagnostic";
import { type Result, failure, success } from "../diagnostics/result";
import { sourceOf } from "../diagnostics/source-text";
import type { Source } from "../parse/options";
import { format } from "../print/format/format";
import { spanOf } from "../tree/children";
import type { ConvertOptions } from "./options";
import { Page, Remarks } from "./page";

/** Runs a program as far as it is known, and writes the circuit that it makes in version 2. */
export function convertThroughCircuit(
  text: Source,
  analysis: Analysis,
  options: ConvertOptions,
): Result<string> {
  const loaded = loadProgram(text, options);
  if (!loaded.ok) return loaded;
  const { circuit, originOf } = loaded.value;
  const { warnings } = loaded;
  // A circuit may go without the values that are assigned to its bits; a conversion may not.
  const unstored = warnings.find(({ code }) => code === "bits_not_stored");
  if (unstored)
    return failure([sourceOf(unstored)!.diagnose(printProblems.inexpressible(2, "assigned_bits"), unstored)]);

  const exported = dumps(circuit, { version: 2 });
  if (!exported.ok) {
    const [{ code, message, hint }] = exported.error.diagnostics;
    const culprit = findCulprit(circuit);
    const { source, span } = (culprit && originOf(culprit)) ?? {
      source: analysis.source,
      span: { start: 0, end: 0 },
    };
    return failure([...warnings, source.diagnose({ code, message, hint }, span)]);
  }
  const indented =
    options.indent === undefined
      ? exported
      : format(exported.value, { indent: options.indent, limits: { sourceSize: Infinity } });
  if (!indented.ok) return indented;
  const [opening, lost] = openingComments(analysis, options);
  return success(opening + indented.value, [...warnings, ...lost]);
}

/** An export's error has no place, so the instructions are halved until the one at fault is left. */
function findCulprit(circuit: Circuit): Instruction | undefined {
  const fails = (instructions: readonly Instruction[]): boolean =>
    !dumps(withBlock(circuit.copyEmptyLike(), { instructions, globalPhase: 0 }), { version: 2 }).ok;
  let suspects: readonly Instruction[] = circuit.instructions;
  while (suspects.length > 1) {
    const firstHalf = suspects.slice(0, suspects.length >> 1);
    suspects = fails(firstHalf) ? firstHalf : suspects.slice(firstHalf.length);
  }
  return suspects[0];
}

/** The comments above the program's first real statement are about the whole. The others have lost their place. */
function openingComments({ program, source }: Analysis, options: ConvertOptions): [string, Diagnostic[]] {
  const remarks = new Remarks({ source, statements: program[1] }, { ...options, version: program[2] });
  const first = program[1].find(([tag]) => tag !== "version");
  const page = new Page(2, "");
  page.comments(remarks, first ? spanOf(first).start : Infinity, 0);
  const [lost] = remarks.take(Infinity);
  return [
    page.finish(),
    lost ? [source.diagnose(printProblems.not_carried_over("comments"), lost[0][2])] : [],
  ];
}
