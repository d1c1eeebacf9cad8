import { argumentProblems } from "../codes/arguments";
import type { Wording } from "../problem";
import type { Result } from "../result";
import { SourceText } from "../source-text";
import {
  countGiven,
  findFaults,
  isGiven,
  kindIn,
  kindOf,
  type Options,
  standingFor,
  tooMany,
  wrongKind,
} from "./faults";
import { OPTIONS, type Usage } from "./known";

type Outcome = Result<unknown> | Promise<Result<unknown>>;

/**
 * A function that gives a `Result`, made to warn in it of each argument that it cannot use. Its options are last
 * in `usage`, such as `parse(source, options)`. One whose first parameter is `path` reads the disk.
 */
export function warning<F extends (...given: never[]) => Outcome>(work: F, usage: Usage<F>): F {
  const call = usage as string;
  const last = call.split(",").length - 1;
  return standingFor(work, (...given: unknown[]): Outcome => {
    const faults: Wording[] = [];
    let options = (given[last] ?? undefined) as Options | undefined;
    if (countGiven(given) > last + 1) faults.push(tooMany(last + 1));
    if (options !== undefined && kindOf(options) !== "object") {
      faults[0] ??= wrongKind("the options", "an object");
      options = undefined;
    }
    if (options !== undefined) {
      findFaults(options, (fault, key) => {
        faults.push(fault);
        // A function makes what it can of a wrong flag or number, but would fall over one of these.
        if (/list|object|function/.test(kindIn(OPTIONS, key) ?? ""))
          options = { ...options, [key]: undefined };
      });
      if (isGiven(options.includePath) && !options.resolveInclude && !call.includes("(path")) {
        faults.push({
          message: "'includePath' is not used: this function reads no disk",
          hint: "use checkFile or load of qasm-combinators/node, or resolveInclude: fileResolver({ includePath })",
        });
      }
    }
    given[last] = options;
    const outcome = work(...(given as never[]));
    const warn = (result: Result<unknown>): Result<unknown> => {
      for (const { message, hint = `the call is ${call}` } of faults) {
        const problem = argumentProblems.ignored_argument(message, hint);
        (result.ok ? result.warnings : result.error.diagnostics).push(
          new SourceText("").diagnose(problem, { start: 0, end: 0 }),
        );
      }
      return result;
    };
    return outcome instanceof Promise ? outcome.then(warn) : warn(outcome);
  });
}
