/** What the page and its worker say to each other. Nothing here nests deeply, so all of it can be cloned. */
import type { Diagnostic, Span, Version } from "qasm-combinators";

export const PROGRAM: string = "program";

/** What a link holds. Without a version, the program's header decides. */
export interface Sketch {
  readonly source: string;
  readonly version?: Version;
  readonly production: string;
}

export type Job =
  | { readonly kind: "analyse"; readonly sketch: Sketch; readonly pixels: number }
  | { readonly kind: "format"; readonly sketch: Sketch }
  | { readonly kind: "convert"; readonly sketch: Sketch; readonly to: Version };

export const STYLES = ["keyword", "type", "callee", "number", "string", "comment", "symbol"] as const;

/** A node of the tree, in a list that has each node before its children. */
export interface TreeRow {
  readonly depth: number;
  /** The field of its parent that holds it. */
  readonly field: string;
  readonly tag: string;
  /** Its fields that are not nodes. */
  readonly detail: string;
  readonly span?: Span;
}

export interface Syntax {
  readonly diagnostics: readonly Diagnostic[];
  readonly rows: readonly TreeRow[];
  /** Whether the tree goes on past `rows`. */
  readonly isCut: boolean;
  readonly tuples: string;
  readonly version: Version;
  readonly milliseconds: number;
}

export interface CircuitReport {
  /** What only loading finds. */
  readonly diagnostics: readonly Diagnostic[];
  readonly figures?: Readonly<Record<string, number>>;
  readonly operations?: readonly (readonly [name: string, count: number])[];
  readonly drawing?: { readonly svg: string; readonly text: string };
  /** Why there is no drawing. */
  readonly note?: string;
}

/** An analysis reports in stages, so what is quick is shown even if the rest never ends. */
export type Report =
  /** A start, an end and a place in `STYLES` for each token. */
  | { readonly kind: "tokens"; readonly tokens: Uint32Array }
  | ({ readonly kind: "syntax" } & Syntax)
  | ({ readonly kind: "circuit" } & CircuitReport)
  | { readonly kind: "rewritten"; readonly source: string; readonly warnings: readonly string[] }
  | { readonly kind: "failed"; readonly message: string };

/** The worker says `idle` once it has loaded, and after each job. */
export type Message = Report | { readonly kind: "idle" };
