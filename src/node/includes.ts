// Finds included files on the disk.
import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { IncludeRefusal } from "../check/includes";
import type { IncludeOptions, IncludeResolver } from "../check/options";
import type { ParseLimits } from "../parse/options";
import { isInside, realPathOf, shortened } from "./paths";
import { nameOf, type Path, readBytes } from "./read";

export interface FileOptions {
  /** Folders to search for included files, after that of the including file and before the current one. */
  readonly includePath?: readonly Path[] | undefined;
}

/**
 * A `resolveInclude` that reads the disk. It searches the including file's folder, then `includePath`, then
 * the current folder. It reads only regular files that, with links resolved, lie inside one of those or in
 * the folder of a file further up the chain of includes.
 */
export function fileResolver(
  options: FileOptions & { readonly limits?: ParseLimits | undefined } = {},
): IncludeResolver {
  return resolverWithin(options, { current: () => process.cwd(), above: [], name: shortened });
}

/** What a resolver takes from its surroundings. */
interface Surroundings {
  /** The folder that is searched last, if any. */
  readonly current: () => string | undefined;
  /** The folders of the files up the chain, for a file that this resolver did not find itself. */
  readonly above: readonly string[];
  readonly name: (realPath: string) => string;
}

export function resolverWithin(
  options: FileOptions & { readonly limits?: ParseLimits | undefined },
  { current, above, name }: Surroundings,
): IncludeResolver {
  /** One name for each real file, so that a cycle is seen however its paths are spelled. */
  const names = new Map<string, string>();
  const foldersAbove = new Map<string | undefined, readonly string[]>();

  return (path, fromFile) => {
    const own = fromFile === undefined ? [] : [resolve(dirname(fromFile))];
    const searched = [
      ...own,
      ...(options.includePath ?? []).map((folder) => resolve(nameOf(folder))),
      current(),
    ].filter((folder) => folder !== undefined);
    const chain = [...new Set([...own, ...(foldersAbove.get(fromFile) ?? above)])];
    const roots = [...searched, ...chain].flatMap((folder) => realPathOf(folder) ?? []);
    const includer = fromFile === undefined ? undefined : realPathOf(fromFile);
    if (includer !== undefined) names.set(includer, fromFile!);

    let refusal: IncludeRefusal | undefined;
    for (const folder of searched) {
      const real = realPathOf(resolve(folder, path));
      if (real === undefined) continue;
      if (!roots.some((root) => isInside(real, root))) refusal ??= new IncludeRefusal("outside_roots");
      else if (!statSync(real).isFile()) refusal ??= new IncludeRefusal("not_regular");
      else {
        const file = names.get(real) ?? name(real);
        foldersAbove.set(file, chain);
        return { file, source: readBytes(real, options) };
      }
    }
    if (refusal) throw refusal;
    return undefined;
  };
}

/** The options with which a file is read: its name, and includes from the disk unless they say otherwise. */
export function withFileIncludes<O extends IncludeOptions & FileOptions>(path: Path, options: O): O {
  return {
    ...options,
    file: options.file ?? nameOf(path),
    resolveInclude: options.resolveInclude ?? fileResolver(options),
  };
}
