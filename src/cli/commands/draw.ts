import { type Command, InvalidArgumentError } from "commander";
import type { Circuit } from "../../circuit/circuit";
import { DEFAULT_DRAW_LIMITS, type DrawOptions } from "../../circuit/draw/draw";
import { CircuitError } from "../../circuit/error";
import { circuitCommand, circuits, titleOf } from "../circuits";
import type { Io } from "../io";
import type { IncludeFlags } from "./check";

interface DrawFlags extends IncludeFlags {
  readonly svg?: boolean;
  readonly width?: number;
}

function parseWidth(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError("Write a whole number, or 0 for no folding.");
  return Number(text) || Infinity;
}

export function addDraw(program: Command, io: Io): void {
  circuitCommand(program, io, "draw", DEFAULT_DRAW_LIMITS)
    .description("draw the circuit, as text or as SVG")
    .option("--svg", "write an SVG picture")
    .option("--width <number>", "fold at this many characters, or pixels of SVG; 0 never folds", parseWidth)
    .action(async (files: string[], flags: DrawFlags) => {
      if (flags.svg && files.length > 1) return io.complain("--svg draws one file at a time");
      const options: DrawOptions = {
        format: flags.svg ? "svg" : "text",
        // A terminal of unknown size reports 0 columns.
        width: flags.width ?? (flags.svg ? undefined : io.streams.stdout.columns || undefined),
        limits: flags.limit,
      };
      for await (const { file, circuit } of circuits(io, files, flags)) {
        const drawing = attempt(io, file, circuit, options);
        if (drawing !== undefined) await io.write(`${titleOf(file, files)}${drawing}\n`);
      }
    });
}

function attempt(io: Io, file: string, circuit: Circuit, options: DrawOptions): string | undefined {
  try {
    return circuit.draw(options);
  } catch (error) {
    if (!(error instanceof CircuitError)) throw error;
    const { code, message, hint } = error;
    // The fault is the whole program's, so no line is quoted.
    io.report([{ severity: "error", code, message, hint, file, line: 1, column: 1, start: 0, end: 0 }]);
    return undefined;
  }
}
