import type { Node, Statement, Tagged } from "../../../grammar/ast";
import { type Grammar, isStandard } from "../../../grammar/create-grammar";
import type { SourceText } from "../../diagnostics/source-text";
import { childrenOf, spanOf } from "../../tree/children";
import { fieldsOf } from "../../tree/fields";
import { categoryOf } from "../../tree/guards";

/** What tokens alone do not tell of a top-level statement. */
export interface Landmarks {
  /** Statements, annotations and the arms of a `switch`, in order. Of those that share a start, the first counts. */
  readonly lines: Node[];
  /** Braces that open no block, by their offset. */
  braces: Map<number, "literal" | "calibration"> | undefined;
  /** Where the statements begin that share a line with their `durationof`. */
  inline: Set<number> | undefined;
  /** Where a dialect's node begins (`true`) or a standard node inside it does (`false`), and their ends. */
  dialect: readonly Edge[];
  /** The infix operators that a dialect adds. */
  readonly infixes: readonly string[];
}

type Edge = readonly [offset: number, isDialect: boolean];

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
const NO_EDGES: readonly Edge[] = [];

/** Finds the landmarks of one top-level statement after another. */
export class Surveyor {
  private readonly hasDialect: boolean;
  private readonly infixes: readonly string[];
  private source: SourceText | undefined = undefined;
  private soughtFrom: number = 0;
  private nextBrace: number = -1;

  constructor(grammar: Grammar) {
    this.hasDialect = !isStandard(grammar);
    this.infixes = grammar.recipe.operators.flatMap(({ fixity, spelling, tags = {} }) =>
      fixity === "prefix" ? [] : Object.keys(tags).map((name) => spelling![name]!),
    );
  }

  landmarksOf(statement: Statement, source: SourceText): Landmarks {
    if (source !== this.source) {
      this.source = source;
      this.nextBrace = -1;
    }
    const { infixes } = this;
    const found: Landmarks = {
      lines: [statement],
      braces: undefined,
      inline: undefined,
      dialect: NO_EDGES,
      infixes,
    };
    if (!this.isPlain(statement)) this.search(statement, source, found);
    return found;
  }

  private search(statement: Statement, source: SourceText, found: Landmarks): void {
    const starts: Edge[] = [];
    const ends: Edge[] = [];
    let isInOrder = true;
    // Each node stands above its parent.
    for (const pending: Tagged[] = [PROGRAM, statement]; pending.length > 0;) {
      const node = pending.pop() as Node;
      const parent = pending.pop()!;
      const span = spanOf(node as Tagged);
      if (span) {
        const isDialect = this.isDialect(node);
        if (isDialect !== this.isDialect(parent)) {
          // The gap before a node is not yet its own.
          starts.push([span.start + 0.5, isDialect]);
          ends.push([span.end, !isDialect]);
        }
        if (
          node !== statement &&
          (isDialect ? isDialectStatement(node, parent, source) : this.beginsLine(node))
        ) {
          isInOrder &&= spanOf(found.lines.at(-1)!).start <= span.start;
          found.lines.push(node);
        }
        // The text of a pragma is one token.
        if (this.isPlain(node) || (node as Tagged)[0] === "parsed_pragma") continue;
        noteBraces(node, found);
      }
      const children = childrenOf(node);
      for (let at = children.length - 1; at >= 0; at--) pending.push(node, children[at]);
    }
    if (!isInOrder) found.lines.sort((a, b) => spanOf(a).start - spanOf(b).start);
    // At one offset, inner nodes end first, and then the next begins.
    if (starts.length > 0) found.dialect = [...ends.reverse(), ...starts].sort(([a], [b]) => a - b);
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
    if (
      categoryOf(node) === "statement" ||
      node[0] === "annotation" ||
      node[0] === "case" ||
      node[0] === "default"
    )
      return true;
    return this.hasDialect && PARSED.test(node[0]);
  }
}

function noteBraces(node: Node, found: Landmarks): void {
  switch (node[0]) {
    case "set":
    case "array":
      (found.braces ??= new Map()).set(node[2].start, "literal");
      return;
    case "cal":
    case "defcal": {
      const body = node[0] === "cal" ? node[1] : node[5];
      (found.braces ??= new Map()).set(spanOf(node).end - body.length - 2, "calibration");
      return;
    }
    case "durationof":
      if (node[1].length === 1 && isSimple(node[1][0]))
        (found.inline ??= new Set()).add(spanOf(node[1][0]).start);
  }
}

/** A dialect's tag does not say what it is, so its place must, or inside another dialect node its last character. */
function isDialectStatement(node: Tagged, parent: Tagged, { text, base }: SourceText): boolean {
  if (node[0].endsWith("_type")) return false;
  if (/^(program|annotated|block|gate_def|durationof|default|def|parsed_cal)$/.test(parent[0])) return true;
  if (fieldsOf(parent[0]) && !/^(if|for|while|box|case)$/.test(parent[0])) return false;
  return ";}".includes(text[spanOf(node)!.end - base - 1]);
}
