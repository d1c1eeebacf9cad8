/** Figures in box-drawing characters. */
import { displayWidth } from "../../../diagnostics/width";
import {
  type Box,
  type Bracket,
  type Figure,
  isBracket,
  isMark,
  isOnEdge,
  labelText,
  type Mark,
  type Part,
  type Span,
} from "../figure";
import { above, below, type Canvas, wire } from "./canvas";

const SIGNS: Readonly<Record<Mark["kind"], readonly [above: string, wire: string, below: string]>> = {
  control: ["", "■", ""],
  open_control: ["", "o", ""],
  swap: ["", "X", ""],
  reset: ["", "|0>", ""],
  barrier: ["░", "░", "░"],
  measure: ["┌─┐", "┤M├", "└╥┘"],
  store: ["", "╩", ""],
};

/** How many of `width` characters lie left of their middle one. */
const leftOfAxis = (width: number): number => (width - 1) >> 1;

export function figureWidth({ parts, aside, classicalLink }: Figure): number {
  // A line to the clbits keeps the axis in the middle, so the side text needs as much room again.
  const beside = aside ? displayWidth(labelText(aside)) * (classicalLink ? 2 : 1) : 0;
  return parts.reduce((widest, part) => Math.max(widest, partWidth(part)), beside + 3);
}

function partWidth(part: Part): number {
  if (!isMark(part)) return displayWidth(textOf(part)) + portWidth(part) + 4;
  return Math.max(part.kind === "reset" ? 5 : 3, displayWidth(part.above ?? part.below ?? ""));
}

function textOf(part: Box | Bracket): string {
  return isBracket(part) ? `${part.word}-${part.depth} ${part.detail}`.trimEnd() : labelText(part.label);
}

function portWidth(part: Box | Bracket): number {
  if (isBracket(part) || !part.ports) return 0;
  return String([...part.ports.values()].reduce((a, b) => Math.max(a, b))).length;
}

/** Draws a figure in the column that begins at `left`. */
export function stamp(canvas: Canvas, figure: Figure, left: number, width: number): void {
  const { parts, link, classicalLink, aside } = figure;
  const middle = left + leftOfAxis(width);
  const axis = aside && !classicalLink ? middle - leftOfAxis(figureWidth(figure)) + 1 : middle;
  if (link) drawLink(canvas, link, axis, "│┼╪");
  if (classicalLink) drawLink(canvas, classicalLink, axis, "║╫╬");
  if (aside) canvas.write(above(link!.bottom), axis + 1, labelText(aside));
  let edge = axis;
  for (const part of parts) {
    if (isMark(part)) drawMark(canvas, part, isOnEdge(part, figure) ? edge : axis);
    else edge = drawBox(canvas, part, figure, axis);
  }
}

function drawLink(canvas: Canvas, { top, bottom }: Span, x: number, [line, single, double]: string): void {
  for (let row = top; row < bottom; row++) {
    if (row > top) canvas.write(wire(row), x, canvas.isClassical(row) ? double : single);
    canvas.write(below(row), x, line);
    canvas.write(above(row + 1), x, line);
  }
}

function drawMark(canvas: Canvas, mark: Mark, axis: number): void {
  const [over, sign, under] = SIGNS[mark.kind];
  [mark.above ?? over, sign, mark.below ?? under].forEach((text, line) =>
    canvas.write(above(mark.row) + line, axis - leftOfAxis(displayWidth(text)), text),
  );
}

/** Gives the place of the left edge. A bracket is a box without the side that faces its block. */
function drawBox(canvas: Canvas, part: Box | Bracket, { link, classicalLink }: Figure, axis: number): number {
  const { top, bottom, kind } = part;
  const width = partWidth(part);
  const left = axis - leftOfAxis(width);
  const hasLeft = kind !== "end";
  const hasRight = kind !== "begin" && kind !== "next";
  const across = (line: number, [first, fill, last]: string): void =>
    canvas.write(line, left, (hasLeft ? first : " ") + fill.repeat(width - 2) + (hasRight ? last : " "));
  for (let row = top; row <= bottom; row++) {
    across(above(row), row === top ? "┌─┐" : "│ │");
    across(wire(row), canvas.isClassical(row) ? "╡ ╞" : "┤ ├");
    across(below(row), row === bottom ? "└─┘" : "│ │");
  }
  if (!isBracket(part)) part.ports?.forEach((port, row) => canvas.write(wire(row), left + 1, String(port)));
  const middle = (top + bottom) / 2;
  const line = Number.isInteger(middle) ? wire(middle) : above(Math.ceil(middle));
  canvas.write(line, left + 2 + portWidth(part), textOf(part));
  for (const [span, [up, down]] of [[classicalLink, "╨╥"] as const, [link, "┴┬"] as const]) {
    if (span && span.top < top && top <= span.bottom) canvas.write(above(top), axis, up);
    if (span && span.top <= bottom && bottom < span.bottom) canvas.write(below(bottom), axis, down);
  }
  return left;
}
