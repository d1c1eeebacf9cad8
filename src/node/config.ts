/** Reads `.qasmrc.json`. It may be a stranger's, so it names no code and nothing outside its folder. */
import { statSync } from "node:fs";
import { dirname } from "node:path";
import type { Version } from "../../grammar/ast";
import { configProblems } from "../diagnostics/codes/config";
import { failure, type Result, success } from "../diagnostics/result";
import { diagnoseWithoutText, SourceText } from "../diagnostics/source-text";
import type { DialectName } from "../dialects/signs";
import { decode } from "../parse/encoding";
import type { IndentOptions } from "../print/options";
import { parseConfig } from "./config-file";
import { nearestConfig, shortened, staysInside } from "./paths";
import { readBytes } from "./read";

const LARGEST: number = 1 << 16;

export interface Config extends IndentOptions {
  /** The absolute path of the file that gave these. */
  readonly file?: string;
  readonly dialects?: readonly DialectName[];
  /** Absolute paths. */
  readonly includePath?: readonly string[];
  readonly version?: Version;
  readonly strict?: boolean;
}

/** The files read so far, by path. */
export type ConfigCache = Map<string, Result<Config>>;

/** The settings of the nearest `.qasmrc.json` in or above a folder; none if there is no such file. */
export function findConfig(folder: string, cache: ConfigCache = new Map()): Result<Config> {
  const file = nearestConfig(folder);
  if (file === undefined) return success({});
  if (!cache.has(file)) cache.set(file, readConfig(file));
  return cache.get(file)!;
}

function readConfig(file: string): Result<Config> {
  const name = shortened(file);
  const refuse = (reason: string): Result<Config> => {
    const problem = configProblems.invalid_config(`the settings cannot be read: ${reason}`);
    return failure([diagnoseWithoutText(problem, { file: name })]);
  };
  let bytes: Uint8Array;
  try {
    // An error would quote the file that a link leads to, and a pipe would never end.
    if (!staysInside(file, dirname(file))) return refuse("the file is a link out of its folder");
    if (!statSync(file).isFile()) return refuse("it is not a regular file");
    bytes = readBytes(file, { limits: { sourceSize: LARGEST } });
  } catch (error) {
    return refuse((error as Error).message);
  }
  if (bytes.length > LARGEST) return refuse(`the file is larger than ${LARGEST} bytes`);
  const parsed = parseConfig(new SourceText(decode(bytes).text, { file: name }), dirname(file));
  return parsed.ok ? success({ file, ...parsed.value }) : parsed;
}
