import { type Bracket, type Column, type Figure, isBracket, paginate } from "../figure";
import { shown } from "../labels";
import type { Layout } from "../layout";
import type { Folding } from "../options";
import type { Row } from "../rows";
import { d, element, escapeXml, FONTS, INK, italic, path, text, textWidth, withScript } from "./markup";
import { HALF, heightOf, PITCH, Shapes } from "./shapes";
import { entryFor, type Theme } from "./style";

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
  readonly index: number;
  readonly width: number;
  /** From the left edge. */
  readonly axis: number;
}

/** The drawing as an SVG document that needs no script, style sheet or other file. */
export function drawSvg(
  { rows, firstClassical, columns, heading, initialState }: Layout,
  folding: Folding,
  name: string,
  theme: Theme,
  scale: number,
): string {
  const shapes = new Shapes(theme, firstClassical);
  const stateWidth = initialState ? 1.5 * theme.fontsize : 0;
  const start =
    MARGIN + rows.reduce((widest, row) => Math.max(widest, nameWidth(row, theme)), 0) + 8 + stateWidth;
  const room = folding.width / scale - start - LEAD - TAIL - FOLD - MARGIN;
  const measured = columns.map((figures, index) => measure(figures, index, shapes));
  const pages = paginate(measured, () => room, folding.columns);
  const pageHeight = heightOf(rows.length) + FOLD;
  const top = MARGIN + ((Number(heading !== "") + Number(theme.showindex)) * theme.subfontsize * 4) / 3;
  const open: Bracket[] = [];
  let right = MARGIN + textWidth(heading, theme.subfontsize);

  const body = pages.map((page, at) => {
    const end = page.reduce((sum, column) => sum + column.width, start + LEAD + TAIL);
    const isFolded = at < pages.length - 1;
    right = Math.max(right, end + (isFolded ? FOLD : 0));
    const wires = rows.map((row, index) => {
      const y = heightOf(index);
      const isClassical = index >= firstClassical;
      const hasState = initialState && at === 0 && row.name !== "";
      return (
        drawName(row, start - 8 - (at === 0 ? stateWidth : 0), y, shapes) +
        (hasState ? drawState(isClassical, start - 3 - stateWidth / 2, y, shapes) : "") +
        drawWire(row, isClassical, start, end, y, shapes) +
        (isFolded ? drawDots(end, y) : "")
      );
    });
    const content = [
      ...drawFrames(page, open, start, end),
      ...wires,
      ...drawColumns(page, start + LEAD, shapes),
    ];
    const transform = `translate(0 ${top + PITCH / 2 + at * pageHeight})`;
    return element("g", { transform }, `\n${content.join("\n")}\n`);
  });

  const [width, height] = [right + MARGIN, top + pages.length * pageHeight - FOLD + MARGIN].map(Math.ceil);
  const content = [
    element("title", {}, escapeXml(shown(String(name)))),
    element("rect", { class: "paper", width, height, fill: theme.backgroundcolor, stroke: "none" }),
    ...(heading ? [shapes.note(MARGIN, MARGIN + theme.subfontsize / 2, heading, "start")] : []),
    ...body,
  ];
  const size = { width: width * scale, height: height * scale, viewBox: `0 0 ${width} ${height}` };
  const ink = { color: theme.linecolor, fill: "none", stroke: INK };
  const root = { xmlns: "http://www.w3.org/2000/svg", ...size, role: "img", ...ink };
  return element(
    "svg",
    { ...root, "font-family": FONTS, "text-anchor": "middle" },
    `\n${content.join("\n")}\n`,
  );
}

function measure(column: Column, index: number, shapes: Shapes): Measured {
  const figures = column.map((figure) => renamed(figure, shapes.theme));
  const reaches = figures.map((figure) => shapes.reachOf(figure));
  const axis = reaches.reduce((most, { left }) => Math.max(most, left), 0) + GAP / 2;
  const rest = reaches.reduce((most, { right }) => Math.max(most, right), 0) + GAP / 2;
  return { figures, index, axis: Math.ceil(axis), width: Math.ceil(axis) + Math.ceil(rest) };
}

function renamed(figure: Figure, { displaytext }: Theme): Figure {
  const name = entryFor(displaytext, figure.names);
  if (name === undefined) return figure;
  return {
    ...figure,
    parts: figure.parts.map((part) =>
      part.kind === "box" ? { ...part, label: { ...part.label, name } } : part,
    ),
    aside: figure.aside && { ...figure.aside, name },
  };
}

function nameWidth({ name, index }: Row, { fontsize, subfontsize }: Theme): number {
  return textWidth(name, fontsize) + textWidth(String(index ?? ""), subfontsize);
}

function drawName({ name, index }: Row, x: number, y: number, { theme, script }: Shapes): string {
  const markup = withScript(italic(name), String(index ?? ""), 4, script);
  return text(x, y - 1, theme.fontsize, theme.textcolor, markup, "end");
}

function drawState(isClassical: boolean, x: number, y: number, shapes: Shapes): string {
  const { fontsize, textcolor } = shapes.theme;
  return isClassical ? text(x, y, fontsize, textcolor, "0") : shapes.ket(x, y, textcolor);
}

function drawWire(
  { bundle = 1 }: Row,
  isClassical: boolean,
  start: number,
  end: number,
  y: number,
  shapes: Shapes,
): string {
  if (!isClassical) return path(d`M${start} ${y}H${end}`, { class: "wire" });
  const size =
    bundle > 1 ? path(d`M${start + 7} ${y + 6}l6 -12`) + shapes.note(start + 12, y - 14, String(bundle)) : "";
  return shapes.classical((shift) => d`M${start} ${y + shift}H${end}`) + size;
}

function drawDots(x: number, y: number): string {
  return path(d`M${x + 7} ${y}h11`, {
    "stroke-width": 2,
    "stroke-linecap": "round",
    "stroke-dasharray": "0 5",
  });
}

function drawColumns(page: readonly Measured[], left: number, shapes: Shapes): string[] {
  return page.flatMap(({ figures, index, axis, width }) => {
    const x = left + axis;
    left += width;
    const drawn = figures.map((figure) => shapes.figure(figure, x));
    return shapes.theme.showindex ? [shapes.note(x, -PITCH / 2 - 6, String(index + 1)), ...drawn] : drawn;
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
