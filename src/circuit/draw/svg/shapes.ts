/** Figures in the notation of textbooks. */
import {
  type Box,
  type Bracket,
  type Figure,
  isBracket,
  isMark,
  type Label,
  labelText,
  type Mark,
  type Part,
} from "../figure";
import { d, element, escapeXml, INK, LARGE, PAPER, path, SMALL, text, textWidth, withScript } from "./markup";

/** The distance between wires, and half the side of a plain gate. */
export const PITCH: number = 52;
export const HALF: number = 17;
/** Half the distance between the strokes of a double line. */
export const DOUBLE: number = 1.5;
const PADDING: number = 7;
const TEST_HALF: number = 10;
const NOT_RADIUS: number = 10;
const DOT_RADIUS: number = 4;

export const heightOf = (row: number): number => row * PITCH;

/** How far a figure reaches to the left and the right of its axis. */
export function reachOf({ parts, aside }: Figure): { left: number; right: number } {
  const half = parts.reduce((widest, part) => Math.max(widest, partWidth(part)), 0) / 2;
  return { left: half, right: Math.max(half, aside ? PADDING + textWidth(labelText(aside), SMALL) : 0) };
}

function partWidth(part: Part): number {
  if (isMark(part)) {
    const caption = textWidth(part.above ?? part.below ?? "", SMALL);
    const least = part.kind === "measure" || part.kind === "reset" ? 2 * HALF : 2 * NOT_RADIUS;
    return Math.max(least, part.kind === "store" ? 2 * (caption + PADDING) : caption);
  }
  if (isBracket(part)) {
    const width = Math.max(textWidth(part.word, LARGE), textWidth(part.detail, SMALL));
    return part.kind === "end" ? 0 : Math.max(2 * HALF, width + 2 * PADDING);
  }
  const { name, params, raised } = part.label;
  if (part.kind === "not") return 2 * NOT_RADIUS;
  if (part.kind === "test") return textWidth(part.equation ?? name, SMALL) + 2 * PADDING;
  const width = Math.max(textWidth(name, LARGE) + textWidth(raised, SMALL), textWidth(params, SMALL));
  return Math.max(2 * HALF, width + 2 * PADDING + portWidth(part));
}

function portWidth({ ports }: Box): number {
  return ports ? textWidth(String(ports.size - 1), SMALL) + 3 : 0;
}

export function drawFigure({ parts, link, classicalLink, aside }: Figure, x: number): string {
  let markup = "";
  if (link && link.top < link.bottom) markup += path(d`M${x} ${heightOf(link.top)}V${heightOf(link.bottom)}`);
  if (classicalLink) {
    const [from, to] = [heightOf(classicalLink.top), heightOf(classicalLink.bottom) - DOUBLE];
    markup += path(d`M${x - DOUBLE} ${from}V${to}M${x + DOUBLE} ${from}V${to}`, { class: "classical" });
  }
  if (aside) {
    const y = heightOf(link!.bottom) - (link!.top < link!.bottom ? PITCH / 2 : SMALL);
    markup += text(x + PADDING, y, SMALL, escapeXml(labelText(aside)), "start");
  }
  const [first] = parts;
  for (const part of parts) {
    if (!isMark(part)) markup += isBracket(part) ? drawBracket(part, x) : drawBox(part, x);
    else {
      // A control between the targets sits on the edge of their box.
      const isInside = !isMark(first) && part.row > first.top && part.row < first.bottom;
      markup += drawMark(part, isInside ? x - partWidth(first) / 2 : x);
    }
  }
  return markup;
}

function drawMark(mark: Mark, x: number): string {
  const y = heightOf(mark.row);
  const caption = escapeXml(mark.above ?? mark.below ?? "");
  if (caption === "") return drawSign(mark, x, y);
  if (mark.kind === "store") return drawSign(mark, x, y) + text(x + PADDING, y - 10, SMALL, caption, "start");
  return drawSign(mark, x, y) + text(x, mark.above ? y - 14 : y + 14, SMALL, caption);
}

function drawSign({ kind }: Mark, x: number, y: number): string {
  switch (kind) {
    case "control":
    case "open_control":
      return element("circle", {
        class: kind,
        cx: x,
        cy: y,
        r: DOT_RADIUS,
        fill: kind === "control" ? INK : PAPER,
      });
    case "swap":
      return path(d`M${x - 6} ${y - 6}l12 12m0 -12l-12 12`, { class: kind, "stroke-width": 1.5 });
    case "barrier":
      return path(d`M${x} ${y - PITCH / 2 + 2}v${PITCH - 4}`, { class: kind, "stroke-dasharray": "4.5 4.2" });
    case "store":
      return path(d`M${x - 4.5} ${y - 10}h9l-4.5 8z`, { class: kind, fill: INK });
    case "reset":
      // The ket is drawn, since few fonts have its bracket.
      return (
        rectangle(kind, x, 2 * HALF, y, y) +
        path(d`M${x - 7} ${y - 8}v16M${x + 5} ${y - 8}l3.5 8l-3.5 8`) +
        text(x - 0.5, y, LARGE, "0")
      );
    case "measure":
      return (
        rectangle(kind, x, 2 * HALF, y, y) +
        path(d`M${x - 11} ${y + 6}a11.5 11.5 0 0 1 22 0M${x} ${y + 7}l8 -16`)
      );
  }
}

function drawBox(box: Box, x: number): string {
  const [top, bottom, width] = [heightOf(box.top), heightOf(box.bottom), partWidth(box)];
  if (box.kind === "not") {
    const ring = element("circle", { class: "not", cx: x, cy: top, r: NOT_RADIUS, fill: PAPER });
    return ring + path(d`M${x - NOT_RADIUS} ${top}h${width}M${x} ${top - NOT_RADIUS}v${width}`);
  }
  if (box.kind === "test")
    return (
      rectangle("test", x, width, top, top, TEST_HALF) +
      text(x, top, SMALL, escapeXml(box.equation ?? box.label.name))
    );
  let markup = rectangle("gate", x, width, top, bottom);
  box.ports?.forEach((port, row) => {
    markup += text(x - width / 2 + 4, heightOf(row), SMALL - 1, String(port), "start");
  });
  return (
    markup + twoLines(x + portWidth(box) / 2, (top + bottom) / 2, nameMarkup(box.label), box.label.params)
  );
}

function drawBracket(bracket: Bracket, x: number): string {
  if (bracket.kind === "end") return "";
  const [top, bottom] = [heightOf(bracket.top), heightOf(bracket.bottom)];
  const word = element("tspan", { "font-weight": "bold" }, bracket.word.toLowerCase());
  return (
    rectangle("keyword", x, partWidth(bracket), top, bottom, HALF, 6) +
    twoLines(x, (top + bottom) / 2, word, bracket.detail)
  );
}

function nameMarkup({ name, raised }: Label): string {
  const italic = (letters: string): string =>
    element("tspan", { "font-style": "italic" }, escapeXml(letters));
  const [, letter, axes] = /^([RU])([xyz]{1,2}|\d)$/.exec(name) ?? [];
  if (letter && raised === "") return withScript(italic(letter), axes, 2);
  return withScript(name.length === 1 ? italic(name) : escapeXml(name), raised.replace(/^\^/, ""), -6);
}

/** A name, with smaller text under it if there is any. */
function twoLines(x: number, y: number, markup: string, under: string): string {
  if (under === "") return text(x, y, LARGE, markup);
  return text(x, y - 8, LARGE - 1, markup) + text(x, y + 9, SMALL, escapeXml(under));
}

function rectangle(
  kind: string,
  x: number,
  width: number,
  top: number,
  bottom: number,
  half: number = HALF,
  rx?: number,
): string {
  const height = bottom - top + 2 * half;
  return element("rect", { class: kind, x: x - width / 2, y: top - half, width, height, rx, fill: PAPER });
}
