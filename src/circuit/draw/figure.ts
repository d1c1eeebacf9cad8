/** What a drawing shows, apart from how: every format renders this. Rows are wires, from the top. */

/** What is written in a box, in the pieces that a picture sets apart. */
export interface Label {
  readonly name: string;
  /** The parameters with commas between, or nothing. */
  readonly params: string;
  /** Powers and daggers, or nothing. */
  readonly raised: string;
}

export interface Span {
  readonly top: number;
  readonly bottom: number;
}

/** A sign on one wire. A `store` is where a measurement ends. */
export interface Mark {
  readonly kind: "control" | "open_control" | "swap" | "reset" | "barrier" | "measure" | "store";
  readonly row: number;
  readonly above?: string;
  readonly below?: string;
}

/** A `not` is the target of a controlled X, and a `test` a condition on a classical wire. */
export interface Box extends Span {
  readonly kind: "box" | "not" | "test";
  readonly label: Label;
  /** The argument that each row is, where there are several. */
  readonly ports?: ReadonlyMap<number, number>;
  /** A test's label as an equation, which suits a picture better. */
  readonly equation?: string;
}

/** Begins a branch or loop, goes on to its next block, or ends it. */
export interface Bracket extends Span {
  readonly kind: "begin" | "next" | "end";
  readonly word: string;
  readonly detail: string;
  readonly depth: number;
}

export type Part = Mark | Box | Bracket;

/** One instruction, or one bracket. Its parts stand on one vertical axis. */
export interface Figure extends Span {
  readonly parts: readonly Part[];
  /** The single line that joins its qubits, and the double line down to its clbits. */
  readonly link?: Span;
  readonly classicalLink?: Span;
  /** Written beside the link, for gates that have no box. */
  readonly aside?: Label;
  /** What a style may know its operation by, the most particular first. */
  readonly names?: readonly string[];
}

/** Figures that share no row. */
export type Column = readonly Figure[];

export function isMark(part: Part): part is Mark {
  return "row" in part;
}

export function isBracket(part: Part): part is Bracket {
  return "word" in part;
}

export function spanOf(rows: readonly number[]): Span {
  return { top: rows.reduce((a, b) => Math.min(a, b)), bottom: rows.reduce((a, b) => Math.max(a, b)) };
}

export function spanOfPart(part: Part): Span {
  return isMark(part) ? { top: part.row, bottom: part.row } : part;
}

/** Whether a part is a control between the targets of its figure's box, which has it on its edge. */
export function isOnEdge(part: Part, { parts: [first] }: Figure): boolean {
  return isMark(part) && !isMark(first) && part.row > first.top && part.row < first.bottom;
}

/** A name such as `Rx` or `U3` as its letter and subscript; nothing for any other. */
export function subscripted(name: string): readonly [letter: string, subscript: string] | undefined {
  return /^[RU]([xyz]{1,2}|\d)$/.test(name) ? [name[0], name.slice(1)] : undefined;
}

export function labelText({ name, params, raised }: Label): string {
  return `${name}${params && `(${params})`}${raised}`;
}

/** Splits columns into the runs that fit `room`, of `most` at most. A column that fits nowhere stands alone. */
export function paginate<C extends { readonly width: number }>(
  columns: readonly C[],
  room: (page: number) => number,
  most: number = Infinity,
): C[][] {
  const pages: C[][] = [[]];
  let used = 0;
  for (const column of columns) {
    if (pages.at(-1)!.length === most || (used > 0 && used + column.width > room(pages.length - 1))) {
      pages.push([]);
      used = 0;
    }
    pages.at(-1)!.push(column);
    used += column.width;
  }
  return pages;
}
