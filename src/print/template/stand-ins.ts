// A template is parsed with a piece of real OpenQASM in each hole, so that any grammar can read it unchanged.
import type { Span } from "../../../grammar/ast";
import { UNITS } from "../../../grammar/words";
import { indexAt } from "../../diagnostics/search";
import { isTagged } from "../../tree/children";
import { isStatement, isType } from "../../tree/guards";
import { isAdded } from "../../tree/roles";
import { isList } from "./holes";

/** The text for each kind of hole, given a name that nothing else has. In the order in which they are tried. */
const STAND_INS = {
  term: (name: string) => name,
  integer: () => "0",
  statement: (name: string) => `${name} q;`,
  type: () => "bool",
  range: () => ":",
  modifier: () => "inv @",
  param: (name: string) => `bool ${name}`,
  arm: () => "default { }",
  annotation: (name: string) => `@${name}`,
};

export type Kind = keyof typeof STAND_INS;

export const KINDS: readonly Kind[] = /* @__PURE__ */ Object.keys(STAND_INS) as Kind[];

/** The kind of hole that a value asks for. An empty list, and a dialect's node, could be of several. */
export function kindOf(value: unknown, hasDialect: boolean): Kind | undefined {
  const isSeveral = isList(value, hasDialect);
  const item: unknown = isSeveral ? value.find((item) => !isAdded(item)) : value;
  if (isSeveral && item === undefined) return undefined;
  if (!isTagged(item)) return "term";
  const tag: string = item[0];
  if (isType(item) || tag.endsWith("_type")) return "type";
  if (tag === "modifier" || tag === "param" || tag === "annotation") return tag;
  if (tag === "case" || tag === "default") return "arm";
  return isStatement(item) ? "statement" : isAdded(item) ? undefined : "term";
}

/** The stand-ins that a value of a kind may need, where its own does not parse. */
export function kindsFor(asked: Kind | undefined): readonly Kind[] {
  return asked === undefined ? KINDS : asked === "term" ? ["integer", "range"] : [];
}

const UNIT: RegExp = /* @__PURE__ */ new RegExp(`^(${UNITS})(?![\\p{L}\\w])`, "u");

/** Whether a hole is the digits of a token, as in `$${n}` and `${t}ns`. */
export function isDigits(parts: readonly string[], hole: number): boolean {
  return parts[hole].endsWith("$") || UNIT.test(parts[hole + 1]);
}

/** Whether a hole seems meant to be part of a word or a number, as in `q${n}`. */
export function isGlued(parts: readonly string[], hole: number): boolean {
  return (
    /[\p{L}\w.]$/u.test(parts[hole]) || (/^[\p{L}\w.]/u.test(parts[hole + 1]) && !UNIT.test(parts[hole + 1]))
  );
}

/** A template's text with something in each hole. */
export class Draft {
  readonly text: string;
  /** Where each hole's text stands. */
  readonly holes: Span[] = [];

  constructor(parts: readonly string[], fill: (hole: number) => readonly [text: string, gap: string]) {
    let text = parts[0];
    for (let hole = 0; hole + 1 < parts.length; hole++) {
      const [standIn, gap] = fill(hole);
      this.holes.push({ start: text.length, end: text.length + standIn.length });
      text += standIn + gap + parts[hole + 1];
      this.partStarts.push(text.length - parts[hole + 1].length);
    }
    this.text = text;
  }

  private readonly partStarts: number[] = [0];

  /** The same place in another draft of the template. A place inside a hole goes to its start or its `end`. */
  offsetIn(other: Draft, offset: number, side: keyof Span): number {
    const part = indexAt(this.partStarts, offset);
    const hole = this.holes[part];
    if (hole && offset > hole.start) return other.holes[part][offset < hole.end ? side : "end"];
    return other.partStarts[part] + offset - this.partStarts[part];
  }
}

/** The template as its errors show it. */
export function shown(parts: readonly string[]): Draft {
  return new Draft(parts, (hole) => [`\${${hole + 1}}`, ""]);
}

/** A name for each hole that the template's own text does not have. */
export function holeNames(parts: readonly string[]): string[] {
  let stem = "hole";
  while (parts.some((part) => part.toLowerCase().includes(stem))) stem += "_";
  return parts.slice(1).map((_, hole) => `${stem}${hole + 1}`);
}

export function withStandIns(
  parts: readonly string[],
  names: readonly string[],
  kinds: readonly Kind[],
): Draft {
  return new Draft(parts, (hole) => {
    const kind = kinds[hole];
    const gap = kind === "annotation" ? "\n" : parts[hole + 1] === "" ? " " : "";
    return [STAND_INS[kind](names[hole]), gap];
  });
}
