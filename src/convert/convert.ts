import type { Version } from "../../grammar/ast";
import type { CheckedListener } from "../check/checker";
import { checkingSound } from "../check/checking";
import { isError } from "../diagnostics/diagnostic";
import { failure, type Result, success } from "../diagnostics/result";
import type { SourceText } from "../diagnostics/source-text";
import { type Job, type Pass, runOnSource } from "../parse/job";
import type { Source } from "../parse/options";
import { type Sink, StringSink } from "../parse/sink";
import { indentUnit } from "../print/options";
import { translating } from "./direct";
import type { ConvertOptions } from "./options";
import { Survey } from "./survey";
import { convertingThroughCircuit } from "./through-circuit";

/**
 * Writes a program in another version, with the same meaning up to a global phase. The result passes `check`
 * under `strict`, and holds the files that the source includes. What the version cannot express is an error.
 *
 * @example convert('OPENQASM 2.0; qreg q[1]; U(1/2, 0, 0) q;', { to: 3 })
 */
export function convert(source: Source, options: ConvertOptions): Result<string> {
  const to = options?.to;
  if (to !== 2 && to !== 3) throw new RangeError("the option 'to' is 2 or 3");
  indentUnit(options);
  const sink = new StringSink();
  const result = runOnSource(source, options, converting(options, sink));
  return result.ok ? success(sink.text(), result.warnings) : result;
}

/** Writes what `convert` gives. The program is checked in one pass, and translated in another. */
export function* converting(options: ConvertOptions, sink: Sink): Job<Result<null>> {
  const { to } = options;
  let survey!: Survey;
  const listen = (version: Version, start: SourceText): CheckedListener => {
    survey = new Survey(version, start, options);
    return (statement, source) => survey.take(statement, source);
  };
  const checked = yield* checkingSound(options, { listen });
  if (!checked.ok) return checked;
  const { warnings } = checked;
  const known = { ...checked.value, survey, warnings };

  if (known.program[2] === to && !known.checker.hasLowered && !survey.usesProvided) {
    const isChecked = options.strict && !survey.isExtended;
    const strictly = isChecked
      ? checked
      : yield* checkingSound({ ...options, dialects: undefined, strict: true });
    if (strictly.ok) {
      yield copyingTo(sink);
      return success(null, warnings);
    }
    // What `strict` refuses in version 3 is for its writer to mend; version 2 has a common dialect to leave.
    if (to === 3 && !survey.isExtended) return strictly;
  }

  const { losses } = survey;
  if (losses.some(isError)) return failure([...warnings, ...losses]);
  const errors = yield* translating(known, options, sink);
  if (errors.length === 0) return success(null, [...warnings, ...losses]);
  if (to === 3) return failure([...warnings, ...errors]);
  sink.clear();
  const run = yield* convertingThroughCircuit(known, options, sink);
  return run.ok
    ? success(null, [...losses, ...run.warnings])
    : failure([...losses, ...run.error.diagnostics]);
}

function copyingTo(sink: Sink): Pass {
  return {
    read({ text }, from) {
      sink.write(text.slice(from));
      return text.length;
    },
  };
}
