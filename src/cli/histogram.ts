import { counted, escapeText } from "../diagnostics/text";
import { displayWidth } from "../diagnostics/width";
import type { Constant } from "../evaluate/values/plain";
import type { Outcome } from "../interpret/sample/outcomes";
import type { Terminal } from "./io";

const MOST_ROWS: number = 32;
/** The heading, the tail, and the prompts above and below. */
const OTHER_ROWS: number = 4;
const [SHORTEST_BAR, LONGEST_BAR]: readonly number[] = [8, 50];
const EIGHTHS: readonly string[] = ["", "▏", "▎", "▍", "▌", "▋", "▊", "▉"];
const NARROWEST_COLUMN: number = 8;
const GAP: string = "  ";

/** A row for each of the commonest outcomes and one for the rest, with no line break at the end. */
export function histogram(outcomes: readonly Outcome[], { columns, rows }: Terminal): string {
  const shots = total(outcomes);
  const room = Math.max(2, Math.min(MOST_ROWS, (rows || Infinity) - OTHER_ROWS));
  const shown = outcomes.length <= room + 1 ? outcomes : outcomes.slice(0, room);
  const rest = outcomes.slice(shown.length);
  const figures = (count: number): string =>
    `${String(count).padStart(String(shots).length)} ${((100 * count) / shots).toFixed(1).padStart(5)}%`;

  const names = Object.keys(outcomes[0].values).map(escapeText);
  const cells = shown.map(({ values }) => Object.values(values).map(showConstant));
  // Only on a terminal is a label cut: what goes to a file stays whole.
  const free = (columns || 80) - figures(shots).length - 2 * GAP.length;
  const [heading, ...labels] = aligned(names, cells, columns ? free - SHORTEST_BAR : Infinity);
  const longest = Math.max(SHORTEST_BAR, Math.min(LONGEST_BAR, free - displayWidth(heading)));
  const lines = shown.map(({ count }, at) =>
    [labels[at], figures(count), bar((longest * count) / shown[0].count)].join(GAP).trimEnd(),
  );
  const tail = `${pad("…", displayWidth(heading))}${GAP}${figures(total(rest))}${GAP}${counted(rest.length, "more outcome")}`;
  return [
    heading.trimEnd() || "(no outputs: measure into a bit)",
    ...lines,
    ...(rest.length > 0 ? [cut(tail, columns || Infinity)] : []),
  ].join("\n");
}

function total(outcomes: readonly Outcome[]): number {
  return outcomes.reduce((sum, { count }) => sum + count, 0);
}

function showConstant(value: Constant): string {
  if (typeof value !== "object") return String(value);
  if ("unit" in value) return `${value.value}${value.unit}`;
  if ("re" in value) return `${value.re}${value.im < 0 ? "" : "+"}${value.im}im`;
  return `{${value.map(showConstant).join(", ")}}`;
}

/** Each row as one text, in columns, and all of one width. */
function aligned(names: readonly string[], rows: readonly (readonly string[])[], widest: number): string[] {
  const values = names.map((_, at) => rows.map((row) => row[at]));
  const widths = values.map((column, at) => widthOf([names[at], ...column]));
  const most = widestColumn(widths, widest - GAP.length * (names.length - 1));
  const columns = values.map((column, at) =>
    evenly([names[at], ...squeezed(column, most)].map((cell) => cut(cell, most))),
  );
  const textOf = (row: number): string =>
    columns
      .map((column) => column[row])
      .join(GAP)
      .trimEnd();
  return evenly(Array.from({ length: rows.length + 1 }, (_, row) => cut(textOf(row), widest)));
}

/** The width to which the widest columns must come down, for all to fit in `room`. */
function widestColumn(widths: readonly number[], room: number): number {
  for (const [at, width] of widths.toSorted((a, b) => a - b).entries()) {
    const share = Math.floor(room / (widths.length - at));
    if (width > share) return Math.max(NARROWEST_COLUMN, share);
    room -= width;
  }
  return Infinity;
}

/** Long registers often differ in a few bits only, so what all rows have in common is left out first. */
function squeezed(cells: readonly string[], widest: number): readonly string[] {
  while (cells[0].length > widest && cells.every(({ length }) => length === cells[0].length)) {
    const [first] = cells;
    let [start, length] = [0, 0];
    for (let [at, run] = [0, 0]; at < first.length; at++) {
      run = first[at] !== "…" && cells.every((cell) => cell[at] === first[at]) ? run + 1 : 0;
      if (run > length) [start, length] = [at + 1 - run, run];
    }
    if (length < 4) break;
    const gone = Math.min(length - 2, first.length - widest + 1);
    const from = start + ((length - gone) >> 1);
    cells = cells.map((cell) => `${cell.slice(0, from)}…${cell.slice(from + gone)}`);
  }
  return cells;
}

function widthOf(texts: readonly string[]): number {
  return Math.max(...texts.map(displayWidth));
}

function evenly(texts: readonly string[]): string[] {
  const width = widthOf(texts);
  return texts.map((text) => pad(text, width));
}

function pad(text: string, width: number): string {
  return text + " ".repeat(Math.max(0, width - displayWidth(text)));
}

function cut(text: string, widest: number): string {
  if (displayWidth(text) <= widest) return text;
  let kept = "";
  for (const character of text) {
    if (displayWidth(kept + character) >= widest) break;
    kept += character;
  }
  return `${kept}…`;
}

/** An outcome that came at all gets a sliver. */
function bar(length: number): string {
  const eighths = Math.max(1, Math.round(8 * length));
  return "█".repeat(eighths >> 3) + EIGHTHS[eighths & 7];
}
