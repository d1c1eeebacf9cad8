import { argumentProblems } from "../codes/arguments";
import type { Diagnostic } from "../diagnostic";
import type { Result } from "../result";
import { diagnoseWithoutText } from "../source-text";
import { findFaults, fits, isGiven, kindsOf, type Options, type Report } from "./faults";
import { OPTIONS, type Usage } from "./known";

type Outcome = Result<unknown> | Promise<Result<unknown>>;

/**
 * A function that gives a `Result`, made to warn in it of each argument that it cannot use. Its options are last
 * in `usage`, such as `parse(source, options)`. One whose first parameter is `path` reads the disk.
 */
export function warning<F extends (...given: never[]) => Outcome>(work: F, usage: Usage<F>): F {
  const call = usage as string;
  const last = call.split(",").length - 1;
  return ((...given: unknown[]): Outcome => {
    const warnings: Diagnostic[] = [];
    let options = (given[last] ?? {}) as Options;
    const report: Report = (message, hint = `the call is ${call}`, key) => {
      warnings.push(diagnoseWithoutText(argumentProblems.ignored_argument(message, hint)));
      // A function makes what it can of a wrong flag or number, but would fall over one of these.
      if (/list|object|function/.test(kindsOf(OPTIONS).get(key!)!))
        options = { ...options, [key!]: undefined };
    };
    if (!fits(options, "object")) {
      report("the options must be of type object");
      options = {};
    } else if (given.slice(last + 1).some(isGiven)) report("too many arguments");
    findFaults(options, OPTIONS, report);
    if (options.includePath && !options.resolveInclude && !call.includes("(path")) {
      report(
        "'includePath' is not used here",
        "use checkFile, load or fileResolver of qasm-combinators/node",
      );
    }
    given[last] = options;
    const warn = (result: Result<unknown>): Result<unknown> => {
      (result.ok ? result.warnings : result.error.diagnostics).push(...warnings);
      return result;
    };
    const outcome = work(...(given as never[]));
    return "ok" in outcome ? warn(outcome) : outcome.then(warn);
  }) as unknown as F;
}
