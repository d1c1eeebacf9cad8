/** Turns a circuit into columns of figures, and refuses one that would be too large to show. */
import { limitProblems } from "../../diagnostics/codes/limits";
import { refuse } from "../error";
import { expressionOf } from "../model/classical";
import { isControlFlow } from "../gates/control-flow";
import { NONE, range } from "../lists";
import {
  type Block,
  instruction,
  type Instruction,
  isJump,
  rewire,
  type WiredBlock,
} from "../gates/operation";
import { comparisonParts, reading } from "./conditions";
import { type Bracket, type Column, type Figure, labelText, type Span, spanOf } from "./figure";
import { type Section, sectionsOf, simplified, test } from "./flow";
import { namesOf, shown, valueText } from "./labels";
import { figureOf } from "./operations";
import type { View } from "./options";
import { place, type Step } from "./place";
import { type Row, Rows } from "./rows";

export interface Layout {
  readonly rows: readonly Row[];
  readonly firstClassical: number;
  readonly columns: readonly Column[];
  /** The line above the drawing, or nothing. */
  readonly heading: string;
  readonly initialState: boolean;
}

/** Where a block lies: the row of each qubit, the circuit's number for each clbit, and the rows of its brackets. */
interface Scope {
  readonly qubits: readonly number[];
  readonly clbits: readonly number[];
  readonly span: Span;
  readonly depth: number;
}

export const CHARACTERS_IN_A_CELL: number = 16;
/** A register is one row however large, but reading it is work all the same. */
const CLBITS_IN_A_CELL: number = 32;

/** A clbit that no circuit has. It keeps a store, which is on no qubit, on its side of a `break` or `continue`. */
const JUMPS: number = -1;

export function enforceCells(cells: number, most: number): void {
  if (cells <= most) return;
  refuse(
    limitProblems.limit_exceeded(
      `this drawing takes more than ${most} cells (wires times columns)`,
      "cells",
      "draw a part of the circuit",
    ),
  );
}

export function layOut(circuit: WiredBlock, view: View): Layout {
  const { mostCells, initialState } = view;
  const rows = new Rows(circuit, view);
  const columns: Column[] = [];
  let numColumns = 0;
  // The figures' own cells are counted as they are made, to refuse a huge circuit before it is all read.
  let filled = 0;
  const addColumn = (): void => enforceCells(++numColumns * rows.count, mostCells);

  function addBlock({ instructions }: Block, scope: Scope): void {
    let run: Step[] = [];
    for (const local of instructions) {
      const placed = scope.depth === 0 ? rows.onRows(local) : rewire(local, scope.qubits, scope.clbits);
      if (!placed) continue;
      const step = simplified(placed);
      const numClbits = step.clbits.length + (step.condition?.clbits.length ?? 0);
      enforceCells((filled += Math.floor(numClbits / CLBITS_IN_A_CELL)), mostCells);
      const plain = stepOf(step, rows, scope.span);
      if (plain) {
        enforceCells((filled += cellsOf(plain.figure)), mostCells);
        run.push(plain);
        continue;
      }
      // Brackets get columns of their own, so that nothing else seems to be between them.
      addRun(run);
      run = [];
      addBrackets(step, scope);
    }
    addRun(run);
  }

  function addRun(run: readonly Step[]): void {
    for (const column of place(run, view.justify, rows.count, addColumn)) {
      const visible = view.plotBarriers ? column : column.filter(({ parts }) => parts[0]?.kind !== "barrier");
      if (visible.length > 0) columns.push(visible);
    }
  }

  function addBrackets(step: Instruction, outer: Scope): void {
    const { qubits, clbits } = step;
    const span = qubits.length > 0 ? spanOf(qubits) : outer.span;
    const add = (kind: Bracket["kind"], { word, detail = "", reads = NONE }: Section): void => {
      const bracket: Bracket = { ...span, kind, word, detail: shown(detail), depth: outer.depth };
      addColumn();
      columns.push([reading({ ...span, parts: [bracket] }, reads)]);
    };
    bracketed(step, rows).forEach((section, at) => {
      add(
        at === 0 ? "begin" : "next",
        withNotes(section, at === 0 && isControlFlow(step.operation) ? step.operation.label : undefined),
      );
      if (section.block) addBlock(section.block, { qubits, clbits, span, depth: outer.depth + 1 });
    });
    add("end", { word: "End" });
  }

  enforceCells(rows.count, mostCells);
  addBlock(circuit, {
    qubits: NONE,
    clbits: NONE,
    span: { top: 0, bottom: rows.firstClassical - 1 },
    depth: 0,
  });
  return {
    rows: rows.all(),
    firstClassical: rows.firstClassical,
    columns,
    heading: phaseText(circuit),
    initialState,
  };
}

function cellsOf({ top, bottom, parts: [first], aside }: Figure): number {
  const label = aside ?? (first && "label" in first ? first.label : undefined);
  return bottom - top + 1 + (label ? Math.floor(labelText(label).length / CHARACTERS_IN_A_CELL) : 0);
}

/** An instruction as one figure, unless it takes brackets. */
function stepOf(
  { operation, qubits, clbits, condition }: Instruction,
  rows: Rows,
  around: Span,
): Step | undefined {
  if (isControlFlow(operation) || (condition && clbits.length > 0)) return undefined;
  const tests = condition ? comparisonParts(condition, rows) : NONE;
  if (!tests) return undefined;
  const figure = reading(
    { ...figureOf(operation, qubits, clbits, rows, around), names: namesOf(operation) },
    tests,
  );
  // What has no bits, such as `break`, keeps its place among all that it is drawn across.
  const held = qubits.length + clbits.length > 0 ? qubits : range(around.bottom - around.top + 1, around.top);
  const reads = operation.type === "store" ? [JUMPS] : (condition?.clbits ?? NONE);
  return { figure, qubits: held, writes: isJump(operation) ? [JUMPS] : clbits, reads };
}

function bracketed({ operation, qubits, clbits, condition }: Instruction, rows: Rows): Section[] {
  if (isControlFlow(operation)) return sectionsOf(operation, clbits, rows);
  const alone = instruction(operation, range(qubits.length), range(clbits.length));
  const block = { instructions: [alone], globalPhase: 0 };
  return [{ word: "If", ...test(expressionOf(condition!), rows), block }];
}

/** Puts the operation's label before what a bracket says, and its block's phase after. */
function withNotes(section: Section, label: string | undefined): Section {
  const phase = section.block && phaseText(section.block);
  const notes = [label && `"${label}"`, section.detail, phase && `[${phase}]`];
  return { ...section, detail: notes.filter(Boolean).join(" ") };
}

function phaseText({ globalPhase }: Block): string {
  return globalPhase === 0 ? "" : `global phase: ${shown(valueText(globalPhase))}`;
}
