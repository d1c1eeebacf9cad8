import type { Node, Program, Tagged } from "../../../grammar/ast";
import type { Grammar } from "../../../grammar/create-grammar";
import { spanOf } from "../../tree/children";
import { fieldsOf } from "../../tree/fields";
import { isStatement } from "../../tree/guards";
import { walk } from "../../tree/walk";

/** What tokens alone do not tell, by the offset at which it begins. */
export interface Landmarks {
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

/** Whether a statement is one line that ends in a semicolon. */
export function isSimple(node: Tagged): boolean {
  return !/^(annotated|block|if|for|while|switch|box|def|gate_def|(parsed_)?(pragma|cal|defcal))$/.test(
    node[0],
  );
}

/** The statements that `defineDialect` makes, which are laid out as standard ones are. */
const PARSED: RegExp = /^parsed_(pragma|cal|defcal)$/;

export function findLandmarks(program: Program, text: string, { recipe }: Grammar): Landmarks {
  const hasDialect = recipe.extensions.length > 0;
  const lines = new Map<number, Node>();
  const braces = new Map<number, "literal" | "calibration">();
  const inline = new Set<number>();
  const dialect: [number, boolean][] = [];
  const isDialect = (node: Tagged | undefined): boolean =>
    hasDialect && node !== undefined && !fieldsOf(node[0]) && !PARSED.test(node[0]);
  let nextBrace = -1;

  walk(program, {
    enter(node, { parent, skip }) {
      const span = spanOf(node as Tagged);
      if (!span) return;
      // The gap before a dialect's node is not yet its own.
      if (isDialect(node) !== isDialect(parent))
        dialect.push([span.start + Number(isDialect(node)) / 2, isDialect(node)]);
      const beginsLine = isDialect(node)
        ? isDialectStatement(node, parent!, text)
        : isStatement(node) || (hasDialect && PARSED.test(node[0]));
      // The text of a pragma is one token.
      if ((node as Tagged)[0] === "parsed_pragma") skip();
      if (beginsLine && !lines.has(span.start)) lines.set(span.start, node);
    },
    leave(node, { parent }) {
      const span = spanOf(node as Tagged);
      if (span && isDialect(node) !== isDialect(parent)) dialect.push([span.end, isDialect(parent)]);
    },
    gate_call([, , , , , , { start, end }], { skip }) {
      // Most of a long program is gate calls, and only a brace or a dialect can make a landmark inside one.
      if (nextBrace < start) nextBrace = text.includes("{", start) ? text.indexOf("{", start) : Infinity;
      if (nextBrace >= end && !hasDialect) skip();
    },
    annotation: (node) => lines.has(node[3].start) || lines.set(node[3].start, node),
    case: (node) => lines.set(node[3].start, node),
    default: (node) => lines.set(node[2].start, node),
    set: ([, , span]) => braces.set(span.start, "literal"),
    array: ([, , span]) => braces.set(span.start, "literal"),
    cal: ([, body, span]) => braces.set(span.end - body.length - 2, "calibration"),
    defcal: ([, , , , , body, span]) => braces.set(span.end - body.length - 2, "calibration"),
    durationof([, body]) {
      if (body.length === 1 && isSimple(body[0])) inline.add(spanOf(body[0]).start);
    },
  });
  const infixes = recipe.operators.flatMap(({ fixity, tags = {} }) =>
    fixity === "prefix" ? [] : Object.keys(tags),
  );
  return { lines, braces, inline, infixes, dialect: dialect.sort(([a], [b]) => a - b) };
}

/** A dialect's tag does not say what it is, so its place must, or inside another dialect node its last character. */
function isDialectStatement(node: Tagged, parent: Tagged, text: string): boolean {
  if (node[0].endsWith("_type")) return false;
  if (/^(program|annotated|block|gate_def|durationof|default|def|parsed_cal)$/.test(parent[0])) return true;
  if (fieldsOf(parent[0]) && !/^(if|for|while|box|case)$/.test(parent[0])) return false;
  return ";}".includes(text[spanOf(node)!.end - 1]);
}
