import { type Analysis, analyse } from "../check/check";
import { printProblems } from "../diagnostics/codes/print";
import { type Diagnostic, isError } from "../diagnostics/diagnostic";
import { type Result, failure, success } from "../diagnostics/result";
import type { Source } from "../parse/options";
import { parse } from "../parse/parse";
import { indentUnit } from "../print/options";
import { spanOf } from "../tree/children";
import { type Translation, translate } from "./direct";
import { findLosses } from "./losses";
import type { ConvertOptions } from "./options";
import { passagesOf, pasted } from "./passages";
import { convertThroughCircuit } from "./through-circuit";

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
  const checked = analyse(source, options);
  if (!checked.ok) return checked;
  const analysis = checked.value;
  const from = analysis.program[2];

  if (from === to) {
    const strictly = analyse(source, { ...options, strict: true });
    if (strictly.ok) return success(analysis.source.text, checked.warnings);
    // What `strict` refuses in version 3 is for its writer to mend; version 2 has a common dialect to leave.
    if (to === 3) return strictly;
  }

  const passages = passagesOf(analysis);
  const losses = from === 3 ? findLosses(pasted(passages), options) : [];
  if (losses.some(isError)) return failure([...checked.warnings, ...losses]);

  const translation = translate(analysis, passages, options);
  const direct = translation.ok ? verify(translation.value, analysis, options) : translation;
  if (direct.ok || to === 3) return withDiagnostics(direct, [...checked.warnings, ...losses]);
  return withDiagnostics(convertThroughCircuit(source, analysis, options), losses);
}

function withDiagnostics(result: Result<string>, earlier: readonly Diagnostic[]): Result<string> {
  return result.ok
    ? success(result.value, [...earlier, ...result.warnings])
    : failure([...earlier, ...result.error.diagnostics]);
}

/** The versions differ in small rules too, such as empty registers. The checker knows them all, so it is asked. */
function verify({ text, origins }: Translation, analysis: Analysis, options: ConvertOptions): Result<string> {
  const { to, customInstructions, customFunctions } = options;
  const limits = { ...options.limits, sourceSize: Infinity };
  const checked = analyse(text, { strict: true, customInstructions, customFunctions, limits });
  if (checked.ok) return success(text);
  const parsed = parse(text, { limits });
  const { message, start } = checked.error.diagnostics.find(isError)!;
  const origin = parsed.ok
    ? origins[parsed.value[1].findIndex((node) => start < spanOf(node).end)]
    : undefined;
  const problem = printProblems.invalid_in_target(to, message);
  return failure([
    (origin ?? analysis).source.diagnose(problem, origin ? spanOf(origin.statement) : { start: 0, end: 0 }),
  ]);
}
