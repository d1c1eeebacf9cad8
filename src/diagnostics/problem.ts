/** What is said about a fault. */
export interface Wording {
  /** What is wrong: lower case, no full stop. */
  readonly message: string;
  /** What to write or do instead. */
  readonly hint?: string | undefined;
  /** An error unless it says otherwise. */
  readonly severity?: "warning";
}

/** A fault that has a code and wording, but no place yet. */
export interface Problem<C extends string> extends Wording {
  readonly code: C;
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
