/** How a figure shows the clbits that it depends on, or sets. */
import { assignmentOf, type Store } from "../gates/store";
import { type ClassicalExpression, clbitsOf, type Condition } from "../model/classical";
import { classicalText } from "../model/classical-text";
import { type Box, type Figure, type Mark, spanOf, spanOfPart } from "./figure";
import { labelOf, listText, shown } from "./labels";
import type { Rows } from "./rows";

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
  return classicalText(
    expression,
    (clbit) => bitName(clbit, rows),
    (clbits) => rows.registerOf(clbits) ?? `{${listText(clbits, (clbit) => bitName(clbit, rows), ", ")}}`,
  );
}

/** A store is one box across the wires that it reads and writes. Its text names them. */
export function storeBox(operation: Store, clbits: readonly number[], rows: Rows): Box {
  const { targets, value } = assignmentOf(operation, clbits);
  const target: ClassicalExpression = targets.length === 1 ? ["clbit", targets[0]] : ["clbits", targets];
  const label = labelOf(`${expressionText(target, rows)} = ${expressionText(value, rows)}`);
  return { kind: "box", ...spanOf(clbits.map((clbit) => rows.ofClbit(clbit))), label };
}

function bitName(clbit: number, rows: Rows): string {
  const place = rows.locate(clbit);
  return place ? `${place.name}[${place.index}]` : `clbit ${clbit}`;
}

function testBox(row: number, text: string): Box {
  return { kind: "test", top: row, bottom: row, label: labelOf(text) };
}
