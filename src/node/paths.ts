import { lstatSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";

const CONFIG_NAME: string = ".qasmrc.json";

/** The name of a program, or of a file that programs include. */
export const SOURCE_NAME: RegExp = /\.(qasm[23]?|inc)$/i;

export function realPathOf(path: string): string | undefined {
  try {
    return realpathSync(path);
  } catch {
    return undefined;
  }
}

export function isInside(path: string, folder: string): boolean {
  const steps = relative(folder, path);
  return steps.split(sep)[0] !== ".." && !isAbsolute(steps);
}

/** An absolute path as a diagnostic names it: from the current folder, if it lies inside that. */
export function shortened(path: string): string {
  return isInside(path, process.cwd()) ? relative(process.cwd(), path) : path;
}

/** Whether a path lies in a folder both as it is written and, if it exists, with its links resolved. */
export function staysInside(path: string, folder: string): boolean {
  const real = realPathOf(path);
  return isInside(path, folder) && (real === undefined || isInside(real, realPathOf(folder) ?? folder));
}

function exists(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch {
    // The folder is none, or is closed to us; reading the program will say so.
    return false;
  }
}

/** The path of the nearest `.qasmrc.json` in or above a folder. */
export function nearestConfig(folder: string): string | undefined {
  for (let here = resolve(folder); ; here = dirname(here)) {
    if (exists(join(here, CONFIG_NAME))) return join(here, CONFIG_NAME);
    if (dirname(here) === here) return undefined;
  }
}
