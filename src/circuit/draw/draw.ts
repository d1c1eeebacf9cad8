import type { WiredBlock } from "../gates/operation";
import { refuseArgument, requireCount } from "../error";
import { layOut } from "./layout";
import { drawSvg } from "./svg/picture";
import { drawText } from "./text/page";

export interface DrawLimits {
  /** Wires times columns; a long label counts as several columns. 200,000 by default. */
  readonly cells?: number;
}

export interface DrawOptions {
  /** `"text"` unless given. */
  readonly format?: "text" | "svg";
  /** Where the drawing folds: 80 characters of text or 960 pixels of SVG unless given. `Infinity` never folds. */
  readonly width?: number;
  readonly limits?: DrawLimits;
}

export const DEFAULT_DRAW_LIMITS: Required<DrawLimits> = { cells: 200_000 };

export function draw(circuit: WiredBlock, options: DrawOptions): string {
  if (typeof options !== "object" || options === null)
    refuseArgument("the options", 'an object, such as { format: "svg" }', options);
  const { format = "text", width = format === "svg" ? 960 : 80, limits } = options;
  const cells = limits?.cells ?? DEFAULT_DRAW_LIMITS.cells;
  if (format !== "text" && format !== "svg") refuseArgument("the format", '"text" or "svg"', format);
  if (width !== Infinity) requireCount("the width", width, 1);
  if (cells !== Infinity) requireCount("the limit on cells", cells);
  const layout = layOut(circuit, cells);
  return format === "svg" ? drawSvg(layout, width, circuit.name) : drawText(layout, width, cells);
}
