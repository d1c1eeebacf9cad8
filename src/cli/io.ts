import { once } from "node:events";
import type { Readable, Writable } from "node:stream";
import { getSystemErrorMap } from "node:util";
import { type Diagnostic, isError } from "../diagnostics/diagnostic";
import { renderDiagnostic } from "../diagnostics/render";
import type { Result } from "../diagnostics/result";
import { escapeText } from "../diagnostics/text";
import { Input } from "./input";
import { toJson } from "./json";
import { type HeldOutput, SpoolError } from "./spool";

export type Terminal = { readonly isTTY?: boolean; readonly columns?: number; readonly rows?: number };

/** What the command needs of a process. */
export interface Streams {
  readonly stdin: Readable & Terminal;
  readonly stdout: Writable & Terminal;
  readonly stderr: Writable & Terminal;
  readonly env: Readonly<Record<string, string | undefined>>;
}

export enum Exit {
  Ok,
  FaultyProgram,
  WrongCall,
}

/** A command's way to its input and output. It keeps the worst exit status met. */
export class Io {
  status: Exit = Exit.Ok;
  /** Whether diagnostics go to standard error as JSON, one to a line. */
  json: boolean = false;

  constructor(readonly streams: Streams) {}

  /** Whether to colour what goes to a stream. */
  colors(stream: Terminal): boolean {
    const { NO_COLOR, TERM } = this.streams.env;
    return stream.isTTY === true && !NO_COLOR && TERM !== "dumb";
  }

  /** Writes to standard output, and waits while the reader is behind. */
  async write(text: string | Uint8Array): Promise<void> {
    if (!this.streams.stdout.write(text)) await once(this.streams.stdout, "drain");
  }

  /** Writes what a job has held back, after `opening`. */
  async release(output: HeldOutput, opening: string = ""): Promise<void> {
    if (opening) await this.write(opening);
    for (const chunk of output.chunks()) await this.write(chunk);
  }

  worsen(status: Exit): void {
    this.status = Math.max(this.status, status);
  }

  /** Reports a wrong call, or a file that cannot be used. */
  complain(message: string): void {
    this.streams.stderr.write(`qasm: ${escapeText(message)}\n`);
    this.worsen(Exit.WrongCall);
  }

  /** Reports an error of the system's about a file. Any other error is thrown on. */
  complainOfFile(action: string, path: string, error: unknown): void {
    if (error instanceof SpoolError)
      return this.complainOfFile("keep a temporary file in", error.folder, error.cause);
    const reason = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
    if (reason === undefined) throw error;
    this.complain(
      `cannot ${action} '${path}': ${(error as NodeJS.ErrnoException).code === "EISDIR" ? "it is a folder" : reason}`,
    );
  }

  report(diagnostics: readonly Diagnostic[]): void {
    const { stderr } = this.streams;
    for (const diagnostic of diagnostics) {
      stderr.write(
        this.json
          ? `${toJson(diagnostic)}\n`
          : `${renderDiagnostic(diagnostic, { color: this.colors(stderr) })}\n\n`,
      );
      if (isError(diagnostic)) this.worsen(Exit.FaultyProgram);
    }
  }

  /** Reports a result's diagnostics, and gives its value if it has one. */
  accept<T>(result: Result<T>): T | undefined {
    this.report(result.ok ? result.warnings : result.error.diagnostics);
    return result.ok ? result.value : undefined;
  }

  /** The paths to read: those given, or `-` for a pipe. With neither, it is a wrong call. */
  paths(given: readonly string[]): readonly string[] {
    if (given.length) return given;
    if (!this.streams.stdin.isTTY) return ["-"];
    this.complain("name a file, or '-' for standard input");
    return [];
  }

  /** Each of the `paths` that can be opened, which is closed when the next is asked for. The others are reported. */
  async *inputs(given: readonly string[]): AsyncGenerator<Input> {
    for (const path of this.paths(given)) {
      let input: Input;
      try {
        input = new Input(path, this.streams);
      } catch (error) {
        this.complainOfFile("read", path, error);
        continue;
      }
      try {
        yield input;
      } finally {
        await input.close();
      }
    }
  }
}
