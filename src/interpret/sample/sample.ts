import { type ProgramTree, runOnInput } from "../../check/input";
import { Circuit } from "../../circuit/circuit";
import { CircuitError, refuseArgument } from "../../circuit/error";
import { type Limits, resolveLimits } from "../../circuit/limits";
import { Chance } from "../../circuit/simulate/chance";
import { pathsOf } from "../../circuit/simulate/paths";
import { type Diagnostic, QasmError } from "../../diagnostics/diagnostic";
import { needRoom } from "../../diagnostics/memory";
import { failure, type Result, success } from "../../diagnostics/result";
import { diagnoseWithoutText } from "../../diagnostics/source-text";
import { quote } from "../../diagnostics/text";
import { Fault } from "../../evaluate/fault";
import type { Job } from "../../parse/job";
import type { Source } from "../../parse/options";
import { circuitShot } from "./circuit-shot";
import { DEFAULT_SHOTS, MOST_SHOTS, type SampleOptions } from "./options";
import { drawEnding, type Ending, type FinalOutput, type Samples, samplesOf } from "./outcomes";
import { programShot } from "./program-shot";
import { Simulator } from "./simulator";

/** Runs something once on a simulator, and gives its outputs. It adds to `warnings`, those so far. */
export type Shot = (simulator: Simulator, warnings: readonly Diagnostic[]) => Result<readonly FinalOutput[]>;

/**
 * Runs a program of either version, or a circuit, on a simulator, and counts what its outputs come to.
 *
 * @example unwrap(sample("qubit q; U(pi / 2, 0, 0) q; bit c = measure q;", { seed: 1 })).counts
 */
export function sample(source: Source | ProgramTree | Circuit, options: SampleOptions = {}): Result<Samples> {
  return unplaced(options, () => {
    requireOptions(options);
    if (!(source instanceof Circuit)) return runOnInput(source, options, sampling(options));
    return runPaths(
      circuitShot(source, options),
      resolveLimits({ ...source.limits, ...options.limits }),
      options,
    );
  });
}

function* sampling(options: SampleOptions): Job<Result<Samples>> {
  return sampleChecked(yield* programShot(options), options);
}

export function sampleChecked(shot: Result<Shot>, options: SampleOptions): Result<Samples> {
  return unplaced(options, () => runPaths(shot, resolveLimits(options.limits), options));
}

/** Gives the faults that have no text to point at, such as a circuit's or an option's, as a result. */
function unplaced(options: SampleOptions, work: () => Result<Samples>): Result<Samples> {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof QasmError) return { ok: false, error: thrown };
    const problem = thrown instanceof Fault ? thrown.problem : thrown instanceof CircuitError && thrown;
    if (!problem) throw thrown;
    return failure([diagnoseWithoutText(problem, options)]);
  }
}

function requireOptions({ shots = DEFAULT_SHOTS, seed = 0, externs = {} }: SampleOptions): void {
  if (typeof externs !== "object" || externs === null || externs instanceof Map)
    refuseArgument("the externs", "a record of functions", externs);
  if (!Number.isInteger(shots) || shots < 1 || shots > MOST_SHOTS)
    refuseArgument("the number of shots", `a whole number from 1 to ${MOST_SHOTS}`, shots);
  if (!Number.isSafeInteger(seed)) refuseArgument("the seed", "a whole number", seed);
  for (const [name, extern] of Object.entries(externs))
    if (typeof extern !== "function") refuseArgument(`the extern ${quote(name)}`, "a function", extern);
}

function runPaths(
  prepared: Result<Shot>,
  limits: Limits,
  { shots = DEFAULT_SHOTS, seed = Math.floor(Math.random() * 2 ** 53), onProgress }: SampleOptions,
): Result<Samples> {
  if (!prepared.ok) return prepared;
  let { warnings } = prepared;
  const chance = new Chance(seed);
  const endings: Ending[] = [];
  let [ended, gates] = [0, 0];
  for (const path of pathsOf(shots, chance, () => onProgress?.({ shots: ended, gates: ++gates }))) {
    const outputs = prepared.value(new Simulator(path, limits), warnings);
    if (!outputs.ok) return outputs;
    warnings = outputs.warnings;
    endings.push(drawEnding(path, outputs.value, chance));
    needRoom();
    ended += path.shots;
    onProgress?.({ shots: ended, gates });
  }
  return success(samplesOf(endings), warnings);
}
