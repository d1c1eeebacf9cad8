/** SVG elements as text. Only `escapeXml` lets a user's text in. */
import { displayWidth } from "../../../diagnostics/width";

export const INK: string = "currentColor";
/** Fonts with the metrics of Times, for which `textWidth` is made. */
export const FONTS: string = "'Times New Roman', 'Liberation Serif', 'Nimbus Roman', Times, serif";

type Attributes = Readonly<Record<string, string | number | undefined>>;

const round = (value: number): number => Math.round(value * 100) / 100;

export function escapeXml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function element(name: string, attributes: Attributes, content?: string): string {
  let opening = `<${name}`;
  for (const key in attributes) {
    const value = attributes[key];
    if (value !== undefined) opening += ` ${key}="${typeof value === "number" ? round(value) : value}"`;
  }
  return content === undefined ? `${opening}/>` : `${opening}>${content}</${name}>`;
}

/** A template tag for path data, which keeps the numbers short. */
export function d(pieces: TemplateStringsArray, ...numbers: number[]): string {
  return String.raw(pieces, ...numbers.map(round));
}

export function path(data: string, attributes?: Attributes): string {
  return element("path", { d: data, ...attributes });
}

/** Markup set as a line whose middle is at height `y`. Not every renderer knows `dominant-baseline`. */
export function text(
  x: number,
  y: number,
  size: number,
  fill: string,
  markup: string,
  anchor?: "start" | "end",
): string {
  const position = { x, y: y + size * 0.33, "text-anchor": anchor };
  return element("text", { ...position, "font-size": size, fill, stroke: "none" }, markup);
}

/** A stroke's colour where it must be written. The picture's own is the ink. */
export function unlessInk(color: string): string | undefined {
  return color === INK ? undefined : color;
}

export function italic(letters: string): string {
  return element("tspan", { "font-style": "italic" }, escapeXml(letters));
}

/** `markup`, then smaller text that is `shift` below it. */
export function withScript(markup: string, script: string, shift: number, size: number): string {
  return script === ""
    ? markup
    : markup + element("tspan", { dy: shift, "font-size": size }, escapeXml(script));
}

/** An estimate on the wide side, since no font can be measured here. */
export function textWidth(content: string, size: number): number {
  let ems = 0;
  for (const character of content) {
    if (" .,:;'|!()[]/-ijlftrI".includes(character)) ems += 0.35;
    else if ("MWmw@%&…".includes(character)) ems += 1;
    else if (/[a-z\d_π]/.test(character)) ems += 0.53;
    else ems += character < "\u0300" ? 0.74 : [0, 0.8, 1.25][displayWidth(character)];
  }
  return ems * size;
}
