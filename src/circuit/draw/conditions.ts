/** How a figure shows the clbits that it depends on. */
import { classicalTree } from "../model/classical-tree";
import { type ClassicalExpression, clbitsOf, type Condition, foldClassical } from "../model/classical";
import { printWithAnyNames } from "../model/parameter-tree";
import { type Box, type Figure, type Mark, spanOf, spanOfPart } from "./figure";
import { labelOf, listText, shown } from "./labels";
import type { Rows } from "./rows";

/** Nodes in the largest expression that is written out. */
const LARGEST_EXPRESSION: number = 100;

export type Reading = Mark | Box;

/** A comparison as signs on the classical wires, if they can say all of it. */
export function comparisonParts({ clbits, value }: Condition, rows: Rows): Reading[] | undefined {
  const hex = `0x${value.toString(16)}`;
  const isRegister = rows.registerOf(clbits) !== undefined;
  const place = clbits.length === 1 ? rows.locate(clbits[0]) : undefined;
  if (rows.bundled && (isRegister || place)) {
    const text = isRegister ? hex : `${place!.name}_${place!.index}=${hex}`;
    const equation = shown(`${isRegister ? "" : `${bitName(clbits[0], rows)} `}= ${value}`);
    return [{ ...testBox(rows.ofClbit(clbits[0]), text), equation }];
  }
  const digits = value.toString(2);
  if (!(isRegister || clbits.length === 1) || digits.length > clbits.length) return undefined;
  const places = clbits.map((clbit) => rows.ofClbit(clbit));
  const { bottom } = spanOf(places);
  return places.map((row, at) => ({
    kind: digits.at(-1 - at) === "1" ? "control" : "open_control",
    row,
    below: isRegister && row === bottom ? shown(hex) : undefined,
  }));
}

/** A sign on each wire that an expression reads. The expression itself is written elsewhere. */
export function expressionParts(expression: ClassicalExpression, rows: Rows): Reading[] {
  const read = new Set(clbitsOf(expression).map((clbit) => rows.ofClbit(clbit)));
  return Array.from(read, (row) => testBox(row, "[expr]"));
}

/** Joins a figure to signs on the classical wires. */
export function reading(figure: Figure, parts: readonly Reading[]): Figure {
  if (parts.length === 0) return figure;
  const { bottom } = spanOf(parts.map((part) => spanOfPart(part).top));
  const classicalLink = { top: figure.bottom, bottom };
  return { ...figure, bottom, classicalLink, parts: [...figure.parts, ...parts] };
}

export function expressionText(expression: ClassicalExpression, rows: Rows): string {
  const size = foldClassical<number>(expression, (_, sizes) => sizes.reduce((a, b) => a + b, 1));
  if (size > LARGEST_EXPRESSION) return "…";
  return printWithAnyNames((leaf) =>
    classicalTree(
      expression,
      (clbit) => leaf(bitName(clbit, rows)),
      (clbits) =>
        leaf(rows.registerOf(clbits) ?? `{${listText(clbits, (clbit) => bitName(clbit, rows), ", ")}}`),
    ),
  );
}

function bitName(clbit: number, rows: Rows): string {
  const place = rows.locate(clbit);
  return place ? `${place.name}[${place.index}]` : `clbit ${clbit}`;
}

function testBox(row: number, text: string): Box {
  return { kind: "test", top: row, bottom: row, label: labelOf(text) };
}
