/** Figures in the notation of textbooks. */
import {
  type Box,
  type Bracket,
  type Figure,
  isBracket,
  isMark,
  isOnEdge,
  type Label,
  labelText,
  type Mark,
  type Part,
  subscripted,
} from "../figure";
import { d, element, escapeXml, INK, italic, path, text, textWidth, unlessInk, withScript } from "./markup";
import { type Paint, paintOf, type Theme } from "./style";

/** The distance between wires, and half the side of a plain gate. */
export const PITCH: number = 52;
export const HALF: number = 17;
/** Half the distance between the strokes of a double line. */
const DOUBLE: number = 1.5;
const PADDING: number = 7;
const TEST_HALF: number = 10;
const NOT_RADIUS: number = 10;
const DOT_RADIUS: number = 4;

export const heightOf = (row: number): number => row * PITCH;

/** Measures and draws figures in one theme. */
export class Shapes {
  private readonly large: number;
  private readonly small: number;
  /** For what is no gate: tests, keywords and the dots on classical wires. */
  private readonly plain: Paint;

  constructor(
    readonly theme: Theme,
    private readonly firstClassical: number,
  ) {
    this.large = theme.fontsize;
    this.small = theme.subfontsize;
    const line = theme.creglinecolor;
    this.plain = { face: theme.backgroundcolor, text: theme.textcolor, edge: line, line };
  }

  /** How far a figure reaches to the left and the right of its axis. */
  reachOf({ parts, aside }: Figure): { left: number; right: number } {
    const half = parts.reduce((widest, part) => Math.max(widest, this.widthOf(part)), 0) / 2;
    const beside = aside ? PADDING + textWidth(labelText(aside), this.small) : 0;
    return { left: half, right: Math.max(half, beside) };
  }

  figure(figure: Figure, x: number): string {
    const { parts, link, classicalLink, aside, names } = figure;
    const paint = paintOf(this.theme, names);
    let markup = "";
    if (link && link.top < link.bottom)
      markup += path(d`M${x} ${heightOf(link.top)}V${heightOf(link.bottom)}`, {
        stroke: unlessInk(paint.line),
      });
    if (classicalLink) {
      const from = heightOf(classicalLink.top);
      const to = heightOf(classicalLink.bottom) - DOUBLE;
      markup += this.classical((shift) => d`M${x + shift} ${from}V${to}`);
    }
    if (aside) {
      const y = heightOf(link!.bottom) - (link!.top < link!.bottom ? PITCH / 2 : this.small);
      markup += this.note(x + PADDING, y, labelText(aside), "start");
    }
    for (const part of parts) {
      if (!isMark(part)) markup += isBracket(part) ? this.bracket(part, x) : this.box(part, x, paint);
      else {
        const onEdge = isOnEdge(part, figure);
        const at = onEdge ? x - this.widthOf(parts[0]) / 2 : x;
        // In the colour of its box, a dot on the edge would not be seen.
        const own = part.row >= this.firstClassical ? this.plain : onEdge ? { ...paint, line: INK } : paint;
        markup += this.sign(part, at, own) + this.caption(part, at);
      }
    }
    return markup;
  }

  /** A classical wire. `stroke` gives the path of one stroke, that far from the middle. */
  classical(stroke: (shift: number) => string): string {
    const { creglinestyle, creglinecolor } = this.theme;
    const data = creglinestyle === "solid" ? stroke(0) : stroke(-DOUBLE) + stroke(DOUBLE);
    return path(data, { class: "classical", stroke: unlessInk(creglinecolor) });
  }

  /** Small text outside any gate. */
  note(x: number, y: number, content: string, anchor?: "start"): string {
    return text(x, y, this.small, this.theme.textcolor, escapeXml(content), anchor);
  }

  /** |0⟩ is drawn, since few fonts have its bracket. */
  ket(x: number, y: number, color: string): string {
    const unit = this.large / 16;
    const top = y - 8 * unit;
    const half = 8 * unit;
    const tip = 3.5 * unit;
    const data = d`M${x - 7 * unit} ${top}v${2 * half}M${x + 5 * unit} ${top}l${tip} ${half}l${-tip} ${half}`;
    return path(data, { stroke: unlessInk(color) }) + text(x - 0.5, y, this.large, color, "0");
  }

  private widthOf(part: Part): number {
    const { large, small } = this;
    if (isMark(part)) {
      const caption = textWidth(part.above ?? part.below ?? "", small);
      const least = part.kind === "measure" || part.kind === "reset" ? 2 * HALF : 2 * NOT_RADIUS;
      return Math.max(least, part.kind === "store" ? 2 * (caption + PADDING) : caption);
    }
    if (isBracket(part)) {
      const width = Math.max(textWidth(part.word, large), textWidth(part.detail, small));
      return part.kind === "end" ? 0 : Math.max(2 * HALF, width + 2 * PADDING);
    }
    const { name, params, raised } = part.label;
    if (part.kind === "not") return 2 * NOT_RADIUS;
    if (part.kind === "test") return textWidth(part.equation ?? name, small) + 2 * PADDING;
    const width = Math.max(textWidth(name, large) + textWidth(raised, small), textWidth(params, small));
    return Math.max(2 * HALF, width + 2 * PADDING + this.portWidth(part));
  }

  private portWidth({ ports }: Box): number {
    return ports ? textWidth(String(ports.size - 1), this.small) + 3 : 0;
  }

  private caption({ kind, row, above, below }: Mark, x: number): string {
    const y = heightOf(row);
    const caption = above ?? below;
    if (!caption) return "";
    if (kind === "store") return this.note(x + PADDING, y - 10, caption, "start");
    return this.note(x, above ? y - (kind === "barrier" ? 19 : 14) : y + 14, caption);
  }

  private sign({ kind, row, above }: Mark, x: number, paint: Paint): string {
    const y = heightOf(row);
    const stroke = unlessInk(paint.line);
    switch (kind) {
      case "control":
      case "open_control": {
        const fill = kind === "control" ? paint.line : this.theme.backgroundcolor;
        return element("circle", { class: kind, cx: x, cy: y, r: DOT_RADIUS, fill, stroke });
      }
      case "swap":
        return path(d`M${x - 6} ${y - 6}l12 12m0 -12l-12 12`, { class: kind, "stroke-width": 1.5, stroke });
      case "barrier": {
        const room = above ? 13 : 0;
        const style = { "stroke-dasharray": "4.5 4.2", stroke: unlessInk(this.theme.barrierfacecolor) };
        return path(d`M${x} ${y - PITCH / 2 + 2 + room}v${PITCH - 4 - room}`, { class: kind, ...style });
      }
      case "store":
        return path(d`M${x - 4.5} ${y - 10}h9l-4.5 8z`, { class: kind, fill: paint.line, stroke });
      case "reset":
        return rectangle(kind, paint, x, 2 * HALF, y, y) + this.ket(x, y, paint.text);
      case "measure": {
        const dial = d`M${x - 11} ${y + 6}a11.5 11.5 0 0 1 22 0M${x} ${y + 7}l8 -16`;
        return rectangle(kind, paint, x, 2 * HALF, y, y) + path(dial, { stroke: unlessInk(paint.text) });
      }
    }
  }

  private box(box: Box, x: number, paint: Paint): string {
    const top = heightOf(box.top);
    const bottom = heightOf(box.bottom);
    const width = this.widthOf(box);
    if (box.kind === "not") {
      const style = { fill: paint.face, stroke: unlessInk(paint.line) };
      const cross = d`M${x - NOT_RADIUS} ${top}h${width}M${x} ${top - NOT_RADIUS}v${width}`;
      return (
        element("circle", { class: "not", cx: x, cy: top, r: NOT_RADIUS, ...style }) +
        path(cross, { stroke: unlessInk(paint.text) })
      );
    }
    if (box.kind === "test")
      return (
        rectangle("test", this.plain, x, width, top, top, TEST_HALF) +
        this.note(x, top, box.equation ?? box.label.name)
      );
    let markup = rectangle("gate", paint, x, width, top, bottom);
    box.ports?.forEach((port, row) => {
      markup += text(x - width / 2 + 4, heightOf(row), this.script, paint.text, String(port), "start");
    });
    const middle = x + this.portWidth(box) / 2;
    const colors = [paint.text, this.theme.subtextcolor ?? paint.text] as const;
    return markup + this.twoLines(middle, (top + bottom) / 2, this.name(box.label), box.label.params, colors);
  }

  private bracket(bracket: Bracket, x: number): string {
    if (bracket.kind === "end") return "";
    const top = heightOf(bracket.top);
    const bottom = heightOf(bracket.bottom);
    const word = element("tspan", { "font-weight": "bold" }, bracket.word.toLowerCase());
    const paint = { ...this.plain, edge: INK };
    return (
      rectangle("keyword", paint, x, this.widthOf(bracket), top, bottom, HALF, 6) +
      this.twoLines(x, (top + bottom) / 2, word, bracket.detail, [paint.text, paint.text])
    );
  }

  /** The size of subscripts, exponents and the numbers of ports. */
  get script(): number {
    return (this.small * 11) / 12;
  }

  private name({ name, raised }: Label): string {
    const [letter, axes = ""] = subscripted(name) ?? [];
    if (letter && raised === "") return withScript(italic(letter), axes, 2, this.script);
    return withScript(
      name.length === 1 ? italic(name) : escapeXml(name),
      raised.replace(/^\^/, ""),
      -6,
      this.script,
    );
  }

  /** A name, with smaller text under it if there is any. */
  private twoLines(
    x: number,
    y: number,
    markup: string,
    under: string,
    colors: readonly [string, string],
  ): string {
    if (under === "") return text(x, y, this.large, colors[0], markup);
    return (
      text(x, y - 8, (this.large * 15) / 16, colors[0], markup) +
      text(x, y + 9, this.small, colors[1], escapeXml(under))
    );
  }
}

function rectangle(
  kind: string,
  { face, edge }: Paint,
  x: number,
  width: number,
  top: number,
  bottom: number,
  half: number = HALF,
  rx?: number,
): string {
  const place = { x: x - width / 2, y: top - half, width, height: bottom - top + 2 * half, rx };
  return element("rect", { class: kind, ...place, fill: face, stroke: unlessInk(edge) });
}
