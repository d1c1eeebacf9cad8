import type { Version } from "../../grammar/ast";
import { checkProblems } from "../diagnostics/codes/check";
import { limitProblems } from "../diagnostics/codes/limits";
import { fail, reasonOf } from "../evaluate/fault";
import { isLibraryName, type LibraryName, libraryOf } from "./library";
import { INCLUDE_LIMITS, type IncludedFile, type IncludeOptions } from "./options";

/** What an include counts for at least, so that a swarm of tiny files also meets the limit. */
const LEAST_SIZE: number = 256;

/** What a resolver throws for a file that it will not read. */
export class IncludeRefusal extends Error {
  constructor(readonly reason: "outside_roots" | "not_regular") {
    super(checkProblems.unreadable_include("the file", reason).message);
  }
}

/** Each version has its own library. The other's is at hand too, unless `strict`. */
export function isBuiltInInclude(
  path: string,
  version: Version,
  strict: boolean = false,
): path is LibraryName {
  return strict ? path === libraryOf(version) : isLibraryName(path);
}

/** Follows includes through the resolver, within the limits and without cycles. */
export class IncludeChain {
  private readonly open: (string | undefined)[];
  private readonly found: Map<string, IncludedFile> = new Map();
  private size: number = 0;

  constructor(private readonly options: IncludeOptions) {
    this.open = [options.file];
  }

  /** How many includes lead to the file in hand. */
  get depth(): number {
    return this.open.length - 1;
  }

  /** Calls `read` with the file that `path` names. The same file is the same object each time. */
  enter<T>(path: string, read: (included: IncludedFile) => T): T {
    const { includeDepth = INCLUDE_LIMITS.includeDepth, includedSize = INCLUDE_LIMITS.includedSize } =
      this.options.limits ?? {};
    const included = this.resolve(path);
    const earlier = this.open.indexOf(included.file);
    if (earlier >= 0)
      fail(checkProblems.include_cycle([...(this.open.slice(earlier) as string[]), included.file]));
    if (this.open.length > includeDepth) {
      fail(limitProblems.limit_exceeded(`includes nest more than ${includeDepth} deep`, "includeDepth"));
    }
    this.size += Math.max(included.source.length, LEAST_SIZE);
    if (this.size > includedSize) {
      fail(
        limitProblems.limit_exceeded(
          `the included text is longer than ${includedSize} characters`,
          "includedSize",
        ),
      );
    }
    this.open.push(included.file);
    try {
      return read(included);
    } finally {
      this.open.pop();
    }
  }

  private resolve(path: string): IncludedFile {
    const from = this.open.at(-1);
    const key = JSON.stringify([from, path]);
    const { resolveInclude } = this.options;
    let included = this.found.get(key);
    try {
      included ??= resolveInclude?.(path, from);
    } catch (thrown) {
      if (thrown instanceof IncludeRefusal) fail(checkProblems.unreadable_include(path, thrown.reason));
      fail(checkProblems.unreadable_include(path, "failed", reasonOf(thrown)));
    }
    if (!included) fail(checkProblems.include_not_found(path, resolveInclude !== undefined));
    this.found.set(key, included);
    return included;
  }
}
