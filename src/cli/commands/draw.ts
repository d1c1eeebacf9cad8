import { type Command, InvalidArgumentError, Option } from "commander";
import type { Circuit } from "../../circuit/circuit";
import { DEFAULT_DRAW_LIMITS, type DrawOptions, JUSTIFICATIONS, SIZES } from "../../circuit/draw/options";
import { STYLE_NAMES } from "../../circuit/draw/svg/style";
import { CircuitError } from "../../circuit/error";
import { needRoom } from "../../diagnostics/memory";
import { outOfRoom } from "../../node/heap";
import { circuitCommand, circuits, titleOf } from "../circuits";
import type { Io } from "../io";
import type { IncludeFlags } from "./check";

interface DrawFlags extends IncludeFlags, Omit<DrawOptions, "format" | "limits" | "plotBarriers"> {
  readonly svg?: boolean;
  readonly latex?: boolean;
  readonly barriers: boolean;
}

/** What an instruction or a wire takes in the layout, before the limit on cells can be told. */
const LAYOUT_BYTES: number = 600;

function parseFold(text: string): number {
  if (!/^(\d{1,9}|-1)$/.test(text))
    throw new InvalidArgumentError("Write a whole number, or 0 for no folding.");
  return Number(text) > 0 ? Number(text) : Infinity;
}

function parseOrder(text: string): number[] {
  if (!/^\d{1,9}(, ?\d{1,9})*$/.test(text))
    throw new InvalidArgumentError("Write numbers with commas between: 2,0,1.");
  return text.split(",").map(Number);
}

function parseScale(text: string): number {
  if (Number(text) >= SIZES.least && Number(text) <= SIZES.most) return Number(text);
  throw new InvalidArgumentError(`Write a number from ${SIZES.least} to ${SIZES.most}.`);
}

export function addDraw(program: Command, io: Io): void {
  circuitCommand(program, io, "draw", DEFAULT_DRAW_LIMITS)
    .description("draw the circuit, as text, SVG or LaTeX")
    .option("--svg", "write an SVG picture")
    .addOption(new Option("--latex", "write a LaTeX document that uses quantikz").conflicts(["svg", "width"]))
    .option("--width <number>", "fold at this many characters, or pixels of SVG; 0 never folds", parseFold)
    .option(
      "--fold <number>",
      "fold at this many characters, or columns of SVG or LaTeX; 0 never folds",
      parseFold,
    )
    .addOption(new Option("--reverse-bits", "put the last qubit on top").conflicts("wireOrder"))
    .option("--wire-order <list>", "the numbers of the wires from the top, such as 2,0,1", parseOrder)
    .option("--no-idle-wires", "leave out wires that hold nothing but barriers and delays")
    .option("--no-barriers", "hide barriers")
    .option("--no-cregbundle", "give each clbit a wire of its own")
    .option("--initial-state", "write |0> before each qubit")
    .addOption(
      new Option("--justify <side>", "where gates go when there is a choice").choices(JUSTIFICATIONS),
    )
    .option("--scale <number>", "multiply the size of an SVG", parseScale)
    .addOption(new Option("--style <name>", "the colours of an SVG").choices(STYLE_NAMES))
    .action(async (files: string[], flags: DrawFlags) => {
      const options = drawOptionsOf(flags, io);
      if (options.format !== "text" && files.length > 1)
        return io.complain(`--${options.format} draws one file at a time`);
      if (!flags.svg && (flags.scale ?? flags.style))
        return io.complain(`--${flags.scale ? "scale" : "style"} needs --svg`);
      for await (const { file, circuit } of circuits(io, files, flags)) {
        const drawing = attempt(io, file, circuit, options);
        if (drawing !== undefined) await io.write(`${titleOf(file, files)}${drawing}\n`);
      }
    });
}

function drawOptionsOf(flags: DrawFlags, io: Io): DrawOptions {
  const { width, fold, reverseBits, wireOrder, idleWires, initialState, justify, scale, style } = flags;
  const format = flags.svg ? "svg" : flags.latex ? "latex" : "text";
  // A terminal of unknown size reports 0 columns.
  const terminal = (format === "text" && fold === undefined && io.streams.stdout.columns) || undefined;
  return {
    format,
    fold,
    reverseBits,
    wireOrder,
    idleWires,
    initialState,
    justify,
    scale,
    style,
    width: width ?? terminal,
    plotBarriers: flags.barriers,
    // Without the flag, registers are bundled only where they can be.
    cregbundle: flags.cregbundle ? undefined : false,
    limits: flags.limit,
  };
}

function attempt(io: Io, file: string, circuit: Circuit, options: DrawOptions): string | undefined {
  try {
    needRoom((circuit.instructions.length + circuit.numQubits + circuit.numClbits) * LAYOUT_BYTES);
    return circuit.draw(options);
  } catch (error) {
    if (!(error instanceof CircuitError)) return io.accept<string>(outOfRoom(error, { file }));
    const { code, message, hint } = error;
    // The fault is the whole program's, so no line is quoted.
    io.report([{ severity: "error", code, message, hint, file, line: 1, column: 1, start: 0, end: 0 }]);
    return undefined;
  }
}
