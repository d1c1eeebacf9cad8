import { displayWidth } from "../../../diagnostics/width";
import { paginate } from "../figure";
import { CHARACTERS_IN_A_CELL, enforceCells, type Layout } from "../layout";
import type { Folding } from "../options";
import type { Row } from "../rows";
import { Canvas, wire } from "./canvas";
import { figureWidth, stamp } from "./stamp";

/** The names of the wires, and the room that they take. */
interface Margin {
  readonly names: readonly string[];
  readonly width: number;
}

/** The drawing as text, folded to `width`, with no line break at the end. */
export function drawText(
  { rows, firstClassical, columns, heading, initialState }: Layout,
  { width }: Folding,
  mostCells: number,
): string {
  const first = marginOf(
    rows.map((row, at) => nameOf(row, initialState ? (at < firstClassical ? "|0>" : "0 ") : "")),
  );
  const later = marginOf(rows.map((row) => nameOf(row, "")));
  const marginAt = (page: number): Margin => (page === 0 ? first : later);
  const measured = columns.map((figures) => ({
    figures,
    width: figures.reduce((widest, figure) => Math.max(widest, figureWidth(figure)), 0),
  }));
  // Each fold takes a character for its arrow, on either side.
  const pages = paginate(measured, (page) => width - marginAt(page).width - (page === 0 ? 1 : 2));
  const widths = pages.map((page, at) =>
    page.reduce((sum, column) => sum + column.width, marginAt(at).width),
  );
  enforceCells((rows.length * widths.reduce((a, b) => a + b)) / CHARACTERS_IN_A_CELL, mostCells);

  const lines = pages.flatMap((page, at) => {
    const canvas = new Canvas(rows.length, firstClassical, widths[at]);
    let left = marginAt(at).width;
    marginAt(at).names.forEach((name, row) =>
      canvas.write(wire(row), 0, " ".repeat(left - displayWidth(name)) + name),
    );
    for (const column of page) {
      for (const figure of column.figures) stamp(canvas, figure, left, column.width);
      left += column.width;
    }
    return canvas.toLines().map((line) => (at > 0 ? "«" : "") + line + (at < pages.length - 1 ? "»" : ""));
  });
  return (heading ? [heading, ...lines] : lines).join("\n");
}

function marginOf(names: readonly string[]): Margin {
  return { names, width: names.reduce((widest, name) => Math.max(widest, displayWidth(name)), 0) };
}

function nameOf({ name, index, bundle }: Row, state: string): string {
  if (bundle !== undefined) return `${name}: ${state}${bundle}/`;
  return name && `${index === undefined ? name : `${name}_${index}`}: ${state}`;
}
