import type { Body, Statement } from "../../grammar/ast";
import type { Analysis } from "../check/check";
import type { SourceText } from "../diagnostics/source-text";

/** A top-level statement, and the text that it stands in. */
export interface Passage {
  readonly statement: Statement;
  readonly source: SourceText;
  /** For the `include` of a file, what the file holds. */
  readonly included?: { readonly source: SourceText; readonly passages: readonly Passage[] };
}

export function passagesOf({ program, source, units }: Analysis): Passage[] {
  const read = (body: Body, source: SourceText): Passage[] =>
    body.map((statement) => {
      const unit = statement[0] === "include" && units.get(statement);
      if (!unit) return { statement, source };
      return {
        statement,
        source,
        included: { source: unit.source, passages: read(unit.statements, unit.source) },
      };
    });
  return read(program[1], source);
}

/** The statements in the order in which they run, each included file in place of its `include`. */
export function pasted(passages: readonly Passage[]): Passage[] {
  return passages.flatMap((passage) => (passage.included ? pasted(passage.included.passages) : passage));
}
