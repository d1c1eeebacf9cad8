import type { Circuit } from "../circuit/circuit";
import type { Result } from "../diagnostics/result";
import { loads } from "../interpret/loads";
import type { LoadOptions } from "../interpret/options";
import { type FileOptions, withFileIncludes } from "./includes";
import { withinHeap } from "./heap";
import { type Path, readBytes } from "./read";

/** `loads` of a file, with includes found by `fileResolver`. A file that cannot be read throws Node's own error. */
export function load(path: Path, options: LoadOptions & FileOptions = {}): Result<Circuit> {
  const own = withFileIncludes(path, options);
  return withinHeap(own, () => loads(readBytes(path, options), own), {});
}
