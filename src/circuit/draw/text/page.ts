import { displayWidth } from "../../../diagnostics/width";
import { paginate } from "../figure";
import { CHARACTERS_IN_A_CELL, enforceCells, type Layout } from "../layout";
import type { Row } from "../rows";
import { Canvas, wire } from "./canvas";
import { figureWidth, stamp } from "./stamp";

/** The drawing as text, folded to `width`, with no line break at the end. */
export function drawText(
  { rows, firstClassical, columns, heading }: Layout,
  width: number,
  mostCells: number,
): string {
  const names = rows.map(nameOf);
  const margin = names.reduce((widest, name) => Math.max(widest, displayWidth(name)), 0);
  const measured = columns.map((figures) => ({
    figures,
    width: figures.reduce((widest, figure) => Math.max(widest, figureWidth(figure)), 0),
  }));
  // Each fold takes a character for its arrow, on either side.
  const pages = paginate(measured, (page) => width - margin - (page === 0 ? 1 : 2));
  const widths = pages.map((page) => page.reduce((sum, column) => sum + column.width, margin));
  enforceCells((rows.length * widths.reduce((a, b) => a + b)) / CHARACTERS_IN_A_CELL, mostCells);

  const lines = pages.flatMap((page, at) => {
    const canvas = new Canvas(rows.length, firstClassical, widths[at]);
    names.forEach((name, row) => canvas.write(wire(row), 0, " ".repeat(margin - displayWidth(name)) + name));
    let left = margin;
    for (const column of page) {
      for (const figure of column.figures) stamp(canvas, figure, left, column.width);
      left += column.width;
    }
    return canvas.toLines().map((line) => (at > 0 ? "«" : "") + line + (at < pages.length - 1 ? "»" : ""));
  });
  return (heading ? [heading, ...lines] : lines).join("\n");
}

function nameOf({ name, index, bundle }: Row): string {
  if (bundle !== undefined) return `${name}: ${bundle}/`;
  return index === undefined ? name && `${name}: ` : `${name}_${index}: `;
}
