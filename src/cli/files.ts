import * as fs from "node:fs";
import { join } from "node:path";
import { SOURCE_NAME } from "../node/paths";
import type { Io } from "./io";

/** What a search of a folder takes. An included file may use its includer's names, so it is checked only there. */
const KINDS = {
  programs: { pattern: /\.qasm[23]?$/i, endings: ".qasm" },
  all: { pattern: SOURCE_NAME, endings: ".qasm or .inc" },
} as const;

/** The path itself, or for a folder the programs below it. A folder without any is a wrong call. */
export function findPrograms(path: string, io: Io, kind: keyof typeof KINDS): string[] {
  if (path === "-" || !isFolder(path)) return [path];
  const programs = programsBelow(path, io, KINDS[kind].pattern);
  if (programs.length === 0) io.complain(`there are no ${KINDS[kind].endings} files in '${path}'`);
  return programs;
}

function isFolder(path: string): boolean {
  try {
    return fs.statSync(path).isDirectory();
  } catch {
    // Reading it will give the reason.
    return false;
  }
}

/** Links are not followed, so that a search stays inside the folder. */
function programsBelow(folder: string, io: Io, pattern: RegExp): string[] {
  let entries: fs.Dirent[] = [];
  try {
    entries = fs.readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    io.complainOfFile("read", folder, error);
  }
  return entries
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return programsBelow(path, io, pattern);
      return entry.isFile() && pattern.test(entry.name) ? [path] : [];
    });
}
