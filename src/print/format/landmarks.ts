import type { Node, Statement, Tagged } from "../../../grammar/ast";
import type { Grammar } from "../../../grammar/create-grammar";
import type { SourceText } from "../../diagnostics/source-text";
import { childrenOf, spanOf } from "../../tree/children";
import { fieldsOf } from "../../tree/fields";
import { isStatement } from "../../tree/guards";

/** What tokens alone do not tell, by the offset at which it begins. */
export interface Landmarks {
  /** The top-level statement that they are of. */
  readonly statement: Statement | undefined;
  /** Statements, annotations and the arms of a `switch`. An `annotated` shares its start with an annotation. */
  readonly lines: ReadonlyMap<number, Node>;
  /** Braces that open no block. */
  readonly braces: ReadonlyMap<number, "literal" | "calibration">;
  /** The statements that share a line with their `durationof`. */
  readonly inline: ReadonlySet<number>;
  /** Where a dialect's node begins (`true`) or a standard node inside it does (`false`), and their ends. */
  readonly dialect: readonly (readonly [offset: number, isDialect: boolean])[];
  /** The infix operators that a dialect adds. */
  readonly infixes: readonly string[];
}

const COMPOUND: ReadonlySet<string> = new Set(
  "annotated block if for while switch box def gate_def pragma cal defcal parsed_pragma parsed_cal parsed_defcal".split(
    " ",
  ),
);

/** Whether a statement is one line that ends in a semicolon. */
export function isSimple(node: Tagged): boolean {
  return !COMPOUND.has(node[0]);
}

/** The statements that `defineDialect` makes, which are laid out as standard ones are. */
const PARSED: RegExp = /^parsed_(pragma|cal|defcal)$/;
const PROGRAM: Tagged = ["program"];
export const NO_LANDMARKS: Landmarks = {
  statement: undefined,
  lines: new Map(),
  braces: new Map(),
  inline: new Set(),
  dialect: [],
  infixes: [],
};

/** Finds the landmarks of one top-level statement after another. */
export class Surveyor {
  private readonly hasDialect: boolean;
  private readonly infixes: readonly string[];
  private source: SourceText | undefined = undefined;
  private soughtFrom: number = 0;
  private nextBrace: number = -1;

  constructor({ recipe }: Grammar) {
    this.hasDialect = recipe.extensions.length > 0;
    this.infixes = recipe.operators.flatMap(({ fixity, tags = {} }) =>
      fixity === "prefix" ? [] : Object.keys(tags),
    );
  }

  landmarksOf(statement: Statement, source: SourceText): Landmarks {
    if (source !== this.source) [this.source, this.nextBrace] = [source, -1];
    const { infixes } = this;
    if (this.isPlain(statement)) {
      const { lines, braces, inline, dialect } = NO_LANDMARKS;
      return { statement, lines, braces, inline, dialect, infixes };
    }
    const lines = new Map<number, Node>();
    const braces = new Map<number, "literal" | "calibration">();
    const inline = new Set<number>();
    const [starts, ends]: [number, boolean][][] = [[], []];
    const pending: [Tagged, Tagged][] = [[statement, PROGRAM]];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [node, parent] = next as [Node, Tagged];
      const span = spanOf(node as Tagged);
      if (span) {
        const isDialect = this.isDialect(node);
        // The gap before a dialect's node is not yet its own.
        if (isDialect !== this.isDialect(parent)) {
          starts.push([span.start + Number(isDialect) / 2, isDialect]);
          ends.push([span.end, !isDialect]);
        }
        const beginsLine = isDialect ? isDialectStatement(node, parent, source) : this.beginsLine(node);
        if (beginsLine && !lines.has(span.start)) lines.set(span.start, node);
        if (node[0] === "set" || node[0] === "array") braces.set(span.start, "literal");
        else if (node[0] === "cal" || node[0] === "defcal")
          braces.set(span.end - (node[0] === "cal" ? node[1] : node[5]).length - 2, "calibration");
        else if (node[0] === "durationof" && node[1].length === 1 && isSimple(node[1][0]))
          inline.add(spanOf(node[1][0]).start);
        // The text of a pragma is one token.
        if ((node as Tagged)[0] === "parsed_pragma" || this.isPlain(node)) continue;
      }
      for (const child of childrenOf(node).reverse()) pending.push([child, node]);
    }
    // At one offset, inner nodes end first, and then the next begins.
    const dialect = ends
      .reverse()
      .concat(starts)
      .sort(([a], [b]) => a - b);
    return { statement, lines, braces, inline, infixes, dialect };
  }

  /** In a simple statement or an expression, only a brace or a dialect can make a landmark. */
  private isPlain(node: Tagged): boolean {
    if (this.hasDialect || !isSimple(node)) return false;
    const { start, end } = spanOf(node)!;
    if (this.nextBrace < start || start < this.soughtFrom) {
      this.soughtFrom = start;
      const { text, base } = this.source!;
      const brace = text.indexOf("{", start - base);
      this.nextBrace = base + (brace < 0 ? text.length : brace);
    }
    return this.nextBrace >= end;
  }

  private isDialect(node: Tagged): boolean {
    return this.hasDialect && !fieldsOf(node[0]) && !PARSED.test(node[0]);
  }

  private beginsLine(node: Node): boolean {
    if (isStatement(node) || node[0] === "annotation" || node[0] === "case" || node[0] === "default")
      return true;
    return this.hasDialect && PARSED.test(node[0]);
  }
}

/** A dialect's tag does not say what it is, so its place must, or inside another dialect node its last character. */
function isDialectStatement(node: Tagged, parent: Tagged, { text, base }: SourceText): boolean {
  if (node[0].endsWith("_type")) return false;
  if (/^(program|annotated|block|gate_def|durationof|default|def|parsed_cal)$/.test(parent[0])) return true;
  if (fieldsOf(parent[0]) && !/^(if|for|while|box|case)$/.test(parent[0])) return false;
  return ";}".includes(text[spanOf(node)!.end - base - 1]);
}
