import { type Circuit, withBlock } from "../circuit/circuit";
import type { Instruction } from "../circuit/gates/operation";
import { printProblems } from "../diagnostics/codes/print";
import type { Diagnostic } from "../diagnostics/diagnostic";
import { needRoom } from "../diagnostics/memory";
import { failure, type Result, success } from "../diagnostics/result";
import { sourceOf, type SourceText } from "../diagnostics/source-text";
import { dumps } from "../export/dumps";
import { loadingProgram } from "../interpret/loads";
import type { Job } from "../parse/job";
import type { Sink } from "../parse/sink";
import { StatementReader } from "../parse/statement-reader";
import { format } from "../print/format/format";
import { spanOf } from "../tree/children";
import { type Known, nestsIn, remarksOf } from "./direct";
import type { ConvertOptions } from "./options";
import { Page } from "./page";

/** The bytes that an instruction takes while it is written: its tree and its text. */
const EXPORT_PER_INSTRUCTION: number = 800;

/** Runs a program as far as it is known, and writes the circuit that it makes in version 2. */
export function* convertingThroughCircuit(
  known: Known,
  options: ConvertOptions,
  sink: Sink,
): Job<Result<null>> {
  const loaded = yield* loadingProgram(options);
  if (!loaded.ok) return loaded;
  const { circuit, originOf } = loaded.value;
  const { warnings } = loaded;
  // A circuit may go without the values that are assigned to its bits; a conversion may not.
  const unstored = warnings.find(({ code }) => code === "bits_not_stored");
  if (unstored)
    return failure([sourceOf(unstored)!.diagnose(printProblems.inexpressible(2, "assigned_bits"), unstored)]);

  needRoom(circuit.instructions.length * EXPORT_PER_INSTRUCTION);
  const exported = dumps(circuit, { version: 2 });
  if (!exported.ok) {
    const [{ code, message, hint }] = exported.error.diagnostics;
    const culprit = findCulprit(circuit);
    const { source, span } = (culprit && originOf(culprit)) ?? {
      source: known.source,
      span: { start: 0, end: 0 },
    };
    const isStore = culprit?.operation.type === "store";
    const problem = isStore ? printProblems.inexpressible(2, "assigned_bits") : { code, message, hint };
    return failure([...warnings, source.diagnose(problem, span)]);
  }
  const indented =
    options.indent === undefined
      ? exported
      : format(exported.value, { indent: options.indent, limits: { sourceSize: Infinity } });
  if (!indented.ok) return indented;
  const lost = yield* copyingOpeningComments(known, options, sink);
  sink.write(indented.value);
  return success(null, [...warnings, ...lost]);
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
function* copyingOpeningComments(known: Known, options: ConvertOptions, sink: Sink): Job<Diagnostic[]> {
  const remarks = remarksOf(known.source, known, options);
  const first = known.survey.opening.find(([tag]) => tag !== "version");
  const page = new Page(2, "", sink);
  const lost: Diagnostic[] = [];
  const leave = (source: SourceText, end: number): void => {
    if (lost.length > 0) return;
    remarks.readTo(source, end);
    page.comments(remarks, first ? spanOf(first).start : Infinity, 0);
    const [remark] = remarks.take(Infinity);
    if (remark) lost.push(source.diagnose(printProblems.not_carried_over("comments"), remark[0]));
  };
  yield new StatementReader(options, nestsIn(known.source, known, options), { leave });
  page.finish();
  return lost;
}
