/** Each scalar, each bit of a register and each element of an array is a cell. */
import type { Span } from "../../grammar/ast";
import { isSameClassical } from "../circuit/model/classical";
import type { Code } from "../diagnostics/codes";
import type { Problem } from "../diagnostics/problem";
import type { SourceText } from "../diagnostics/source-text";
import { Fault } from "../evaluate/fault";
import type { ResolvedType, Scalar } from "../evaluate/values/types";
import type { Data } from "../evaluate/values/value";
import type { Need } from "./keeping";
import { opaque, type Term } from "./terms";

/** A place in the program or in a file that it includes. */
export interface Origin {
  readonly source: SourceText;
  readonly span: Span;
}

/** The cells of one declaration. */
export interface Owner {
  readonly name: string;
  readonly type: ResolvedType;
  readonly cells: Cell[];
  /** How many clbits a cell takes, if it can be kept in any. */
  readonly width: number | undefined;
  need: Need;
  /** When it was declared. */
  readonly born: number;
  readonly isBits: boolean;
  /** A global bit's clbit is a result of the circuit, and must in the end hold what the program put there. */
  readonly isResult: boolean;
  /** Its first clbit. A local variable gets clbits when it first needs them. */
  clbit: number | undefined;
}

/** What is known of a cell on one path through the program. */
export interface CellState {
  /** Data, a term, or `undefined` if only the cell's own clbit has its value. */
  content: Data | Term | undefined;
  /** Whether its own clbit has its value: it was measured or stored, or both are still 0. */
  inClbit: boolean;
  /** When the content was set. */
  since: number;
  origin: Origin | undefined;
}

export interface Cell extends CellState {
  readonly owner: Owner;
  readonly index: number;
}

/** Without an origin, the fault is the statement's in hand. */
export function failAt(problem: Problem<Code>, origin: Origin | undefined): never {
  throw Object.assign(new Fault(problem, origin?.span), { source: origin?.source });
}

export function isTerm(content: CellState["content"]): content is Term {
  return typeof content === "object" && "kind" in content;
}

export function isSameContent({ content: a }: CellState, { content: b }: CellState): boolean {
  if (!isTerm(a) || !isTerm(b) || a.kind !== "measured" || b.kind !== "measured") return a === b;
  return isSameClassical(a.expression, b.expression);
}

/** The content of a cell that two paths have left with different values. */
export const DIVERGED: Term = /* @__PURE__ */ opaque("branch");

/** What is known of a cell where two paths meet. */
export function meet(a: CellState, b: CellState): CellState {
  const inClbit = a.inClbit && b.inClbit;
  const content = isSameContent(a, b) ? a.content : inClbit ? undefined : DIVERGED;
  const [earlier, later] = a.since < b.since ? [a, b] : [b, a];
  return { content, inClbit, since: earlier.since, origin: later.origin ?? earlier.origin };
}

export function zeroOf({ kind }: Scalar): Data {
  if (kind === "duration" || kind === "stretch") return { value: 0, unit: "ns" };
  return kind === "float" ? 0 : kind === "complex" ? { re: 0, im: 0 } : 0n;
}
