import type { Span } from "../../grammar/ast";

/** Text to put in place of a span. An empty span inserts, and an empty text removes. */
export interface Edit extends Span {
  readonly text: string;
}

/** What is said about a fault. */
export interface Wording {
  /** What is wrong: lower case, no full stop. */
  readonly message: string;
  /** What to write or do instead. */
  readonly hint?: string | undefined;
  /** The one right edit: text to put in place of the fault, or edits whose offsets count from its start. */
  readonly fix?: string | readonly Edit[] | undefined;
  /** An error unless it says otherwise. */
  readonly severity?: "warning";
}

/** A fault that has a code and wording, but no place yet. */
export interface Problem<C extends string> extends Wording {
  readonly code: C;
}

/** Edits of a text, as the `fix` of a fault that lies at `fault` in it. */
export function fixAt(fault: Span, ...edits: Edit[]): Edit[] {
  return shifted(edits, -fault.start);
}

export function shifted(edits: readonly Edit[], by: number): Edit[] {
  return edits.map(({ start, end, text }) => ({ start: start + by, end: end + by, text }));
}

type WordingTable = Record<string, (...details: never[]) => Wording>;

/** A function for each code, from the details of a fault to its problem. */
export type Problems<Table extends WordingTable> = {
  readonly [C in keyof Table & string]: (...details: Parameters<Table[C]>) => Problem<C>;
};

/** Turns a table from code to wording into one whose results carry their code. */
export function defineCodes<Table extends WordingTable>(table: Table): Problems<Table> {
  const entries = Object.entries(table).map(([code, word]) => [
    code,
    (...details: never[]) => ({ code, ...word(...details) }),
  ]);
  return Object.fromEntries(entries) as Problems<Table>;
}
