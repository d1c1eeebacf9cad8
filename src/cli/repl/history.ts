import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Io } from "../io";

/** The lines of earlier runs, newest first. `QASM_REPL_HISTORY` names the file; if it is empty, none is kept. */
export class History {
  private path: string | undefined;

  constructor(private readonly io: Io) {
    const { QASM_REPL_HISTORY, HOME, USERPROFILE } = io.streams.env;
    const home = HOME ?? USERPROFILE;
    this.path = QASM_REPL_HISTORY ?? (home && join(home, ".qasm_history"));
  }

  read(): string[] {
    try {
      return this.path ? readFileSync(this.path, "utf8").split("\n").filter(Boolean) : [];
    } catch {
      // There is none before the first run, and writing it will tell of any other trouble.
      return [];
    }
  }

  write(lines: readonly string[]): void {
    if (!this.path) return;
    try {
      writeFileSync(this.path, `${lines.join("\n")}\n`, { mode: 0o600 });
    } catch (error) {
      this.io.complainOfFile("keep the history in", this.path, error);
      this.path = undefined;
    }
  }
}
