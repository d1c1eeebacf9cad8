import type { Extras, Standard } from "../../grammar/ast";
import { check, type CheckResult } from "../check/check";
import type { CheckOptions } from "../check/options";
import { withinHeap } from "./heap";
import { type FileOptions, withFileIncludes } from "./includes";
import { type Path, readBytes } from "./read";

/** `check` of a file, with includes found by `fileResolver`. A file that cannot be read throws Node's own error. */
export function checkFile<X extends Extras = Standard>(
  path: Path,
  options: CheckOptions<X> & FileOptions = {},
): CheckResult<X> {
  const own = withFileIncludes(path, options);
  return withinHeap(own, () => check(readBytes(path, options), own), {});
}
