import { type Bracket, type Column, isBracket, paginate } from "../figure";
import { shown } from "../labels";
import type { Layout } from "../layout";
import type { Row } from "../rows";
import {
  d,
  element,
  escapeXml,
  FONTS,
  INK,
  LARGE,
  PAPER,
  path,
  SMALL,
  text,
  textWidth,
  withScript,
} from "./markup";
import { DOUBLE, drawFigure, HALF, heightOf, PITCH, reachOf } from "./shapes";

const MARGIN: number = 10;
const GAP: number = 12;
/** The bare wire before the first column, where a register's size is written, and after the last. */
const LEAD: number = 22;
const TAIL: number = 6;
/** Room for the dots of a fold, and between one fold and the next. */
const FOLD: number = 22;
/** Frames nested deeper than this would lie on the gates, and are left to their keywords. */
const FRAMED_DEPTH: number = 3;

interface Measured {
  readonly figures: Column;
  readonly width: number;
  /** From the left edge. */
  readonly axis: number;
}

/** The drawing as an SVG document that needs no script, style sheet or other file. */
export function drawSvg(
  { rows, firstClassical, columns, heading }: Layout,
  width: number,
  name: string,
): string {
  const start = MARGIN + rows.reduce((widest, row) => Math.max(widest, nameWidth(row)), 0) + 8;
  const pages = paginate(columns.map(measure), () => width - start - LEAD - TAIL - FOLD - MARGIN);
  const pageHeight = heightOf(rows.length) + FOLD;
  const top = MARGIN + (heading ? LARGE : 0);
  const open: Bracket[] = [];
  let right = heading ? MARGIN + textWidth(heading, SMALL) : MARGIN;

  const body = pages.map((page, at) => {
    const end = page.reduce((sum, column) => sum + column.width, start + LEAD + TAIL);
    const isFolded = at < pages.length - 1;
    right = Math.max(right, end + (isFolded ? FOLD : 0));
    const wires = rows.map((row, index) =>
      drawWire(row, index, index >= firstClassical, start, end, isFolded),
    );
    const content = [...drawFrames(page, open, start, end), ...wires, ...drawColumns(page, start + LEAD)];
    const transform = `translate(0 ${top + PITCH / 2 + at * pageHeight})`;
    return element("g", { transform }, `\n${content.join("\n")}\n`);
  });

  const size = { width: Math.ceil(right + MARGIN), height: top + pages.length * pageHeight - FOLD + MARGIN };
  const content = [
    element("title", {}, escapeXml(shown(String(name)))),
    element("rect", { class: "paper", ...size, fill: PAPER, stroke: "none" }),
    ...(heading ? [text(MARGIN, MARGIN + SMALL / 2, SMALL, escapeXml(heading), "start")] : []),
    ...body,
  ];
  const root = { xmlns: "http://www.w3.org/2000/svg", ...size, viewBox: `0 0 ${size.width} ${size.height}` };
  const style = { color: "#000", fill: "none", stroke: INK, "font-family": FONTS, "text-anchor": "middle" };
  return element("svg", { ...root, role: "img", ...style }, `\n${content.join("\n")}\n`);
}

function measure(figures: Column): Measured {
  const reaches = figures.map(reachOf);
  const axis = reaches.reduce((most, { left }) => Math.max(most, left), 0) + GAP / 2;
  const rest = reaches.reduce((most, { right }) => Math.max(most, right), 0) + GAP / 2;
  return { figures, axis: Math.ceil(axis), width: Math.ceil(axis) + Math.ceil(rest) };
}

function nameWidth({ name, index }: Row): number {
  return textWidth(name, LARGE) + textWidth(String(index ?? ""), SMALL);
}

function drawWire(
  row: Row,
  at: number,
  isClassical: boolean,
  start: number,
  end: number,
  isFolded: boolean,
): string {
  const y = heightOf(at);
  const name = element("tspan", { "font-style": "italic" }, escapeXml(row.name));
  let markup = text(start - 8, y - 1, LARGE, withScript(name, String(row.index ?? ""), 4), "end");
  markup += isClassical
    ? path(d`M${start} ${y - DOUBLE}H${end}M${start} ${y + DOUBLE}H${end}`, { class: "classical" })
    : path(d`M${start} ${y}H${end}`, { class: "wire" });
  if (row.bundle !== undefined && row.bundle > 1)
    markup += path(d`M${start + 7} ${y + 6}l6 -12`) + text(start + 12, y - 14, SMALL, String(row.bundle));
  if (!isFolded) return markup;
  const dots = { "stroke-width": 2, "stroke-linecap": "round", "stroke-dasharray": "0 5" };
  return markup + path(d`M${end + 7} ${y}h11`, dots);
}

function drawColumns(page: readonly Measured[], left: number): string[] {
  return page.flatMap(({ figures, axis, width }) => {
    const x = left + axis;
    left += width;
    return figures.map((figure) => drawFigure(figure, x));
  });
}

/** A frame round each branch and loop. `open` holds those that go on from one page to the next. */
function drawFrames(page: readonly Measured[], open: Bracket[], start: number, end: number): string[] {
  const frames: string[] = [];
  const lefts = open.map(() => start);
  const frame = ({ top, bottom, depth }: Bracket, x: number, right: number): string => {
    const half = HALF + 8 - 3 * depth;
    const place = { x, y: heightOf(top) - half, width: right - x, height: heightOf(bottom - top) + 2 * half };
    const style = { fill: INK, "fill-opacity": 0.05, "stroke-opacity": 0.45 };
    return element("rect", { class: "frame", ...place, rx: 8, ...style });
  };
  let left = start + LEAD;
  for (const { figures, width } of page) {
    const [part] = figures[0].parts;
    if (part && isBracket(part) && part.depth < FRAMED_DEPTH) {
      if (part.kind === "begin") lefts[open.push(part) - 1] = left + 1;
      if (part.kind === "end") frames.push(frame(open.pop()!, lefts.pop()!, left + width / 3));
    }
    left += width;
  }
  return [...frames, ...open.map((bracket, at) => frame(bracket, lefts[at], end))];
}
