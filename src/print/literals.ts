import type { HardwareQubit, Literal, Tagged, Version, VersionHeader } from "../../grammar/ast";
import { VERSION_NUMBERS } from "../../grammar/shared";
import { WORD } from "../../grammar/words";
import { type TextKind, printProblems } from "../diagnostics/codes/print";
import { refuse, refuseField } from "./refusal";

const TIME_UNITS: readonly string[] = ["dt", "ns", "us", "ms", "s"];

export function literal(node: Literal): string {
  switch (node[0]) {
    case "int":
      return integer(node[1], node);
    case "float":
      return float(node[1], node);
    case "bigint":
      return matching(node[1], /^\d+$/, "digits", node).replace(/^0+\B/, "");
    case "imaginary":
      return `${shortest(node[1], node)}im`;
    case "duration":
      return shortest(node[1], node) + (TIME_UNITS.includes(node[2]) ? node[2] : refuseField(node, 2));
    case "bool":
      return typeof node[1] === "boolean" ? String(node[1]) : refuseField(node, 1);
    case "bitstring":
      return `"${matching(node[1], /^[01]+$/, "bits", node)}"`;
  }
}

/** The parser makes no signed literal, but folding constants does. It is written with a minus. */
export function isNegative(node: Tagged): boolean {
  const value = node[1];
  return typeof value === "number" && (value < 0 || (node[0] !== "int" && Object.is(value, -0)));
}

function integer(value: number, node: Tagged): string {
  if (Number.isSafeInteger(value)) return `${value}`;
  return Number.isInteger(value) ? BigInt(value).toString() : refuseNumber(value, node);
}

/** The fewest digits that read back as the same double. */
function shortest(value: number, node: Tagged): string {
  if (!Number.isFinite(value)) refuseNumber(value, node);
  return Object.is(value, -0) ? "-0" : `${value}`;
}

/** Always with a point: without one it would be an integer, or in strict version 2 no number at all. */
function float(value: number, node: Tagged): string {
  const text = shortest(value, node);
  return text.includes(".") ? text : text.replace(/e|$/, ".0$&");
}

export function hardwareQubit(node: HardwareQubit): string {
  return Number.isSafeInteger(node[1]) && node[1] >= 0 ? `$${node[1]}` : refuseNumber(node[1], node);
}

function refuseNumber(value: unknown, node: Tagged): never {
  refuse(printProblems.unprintable_number(value, node[0]), node);
}

function matching(text: string, pattern: RegExp, kind: TextKind, node: Tagged): string {
  return typeof text === "string" && pattern.test(text) ? text : refuseText(text, kind, node);
}

function refuseText(text: unknown, kind: TextKind, node: Tagged): never {
  refuse(printProblems.unprintable_text(text, kind), node);
}

/** Strings have no escapes, so the quotes are those that the text lacks. */
export function path(text: string, node: Tagged): string {
  matching(text, /^(?:[^"\t\r\n]+|[^'\t\r\n]+)$/, "path", node);
  return text.includes('"') ? `'${text}'` : `"${text}"`;
}

export function restOfLine(text: string, node: Tagged): string {
  return matching(text, /^(?!\s)[^\r\n]*\S$/, "line", node);
}

export function annotationKeyword(text: string, node: Tagged): string {
  return matching(text, new RegExp(`^${WORD}(?:\\.${WORD})*$`, "u"), "keyword", node);
}

export function calibration(text: string, node: Tagged): string {
  if (typeof text !== "string") refuseText(text, "calibration", node);
  let open = 0;
  for (const [brace] of text.matchAll(/[{}]/g)) {
    open += brace === "{" ? 1 : -1;
    if (open < 0) break;
  }
  return open === 0 ? `{${text}}` : refuseText(text, "calibration", node);
}

/** The header must announce the syntax that follows, so one of the other version is replaced. */
export function header(node: VersionHeader, version: Version): string {
  const text = node[1];
  const announces = (major: Version): boolean => VERSION_NUMBERS[major].exec(text)?.[0] === text;
  if (!announces(2) && !announces(3)) refuseText(text, "version", node);
  return `OPENQASM ${announces(version) ? text : `${version}.0`};`;
}
