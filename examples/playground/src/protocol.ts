/** What the page and its worker say to each other. Nothing here nests deeply, so all of it can be cloned. */
import type { Diagnostic, Span, Version } from "qasm-combinators";
import type { EditorSettings } from "qasm-combinators/lsp";

export const PROGRAM: string = "program";

/** What a link holds. Without a version, the program's header decides. */
export interface Sketch {
  readonly source: string;
  readonly version?: Version;
  readonly production: string;
  readonly dialects?: readonly DialectName[];
}

export type DialectName = NonNullable<EditorSettings["dialects"]>[number];

export type Job =
  /** Without `pixels`, no circuit is made. */
  | { readonly kind: "analyse"; readonly sketch: Sketch; readonly pixels?: number }
  | {
      readonly kind: "run";
      readonly sketch: Sketch;
      readonly shots: number;
      readonly inputs: ReadonlyMap<string, string>;
    }
  | { readonly kind: "convert"; readonly sketch: Sketch; readonly to: Version };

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
  /** Of a production that is no program. */
  readonly diagnostics: readonly Diagnostic[];
  readonly rows: readonly TreeRow[];
  /** Whether the tree goes on past `rows`. */
  readonly isCut: boolean;
  readonly tuples: string;
  readonly version: Version;
  /** Those that were chosen, and those whose sign the program has. */
  readonly dialects: readonly string[];
  readonly inputs: readonly string[];
  readonly milliseconds: number;
}

export interface CircuitReport {
  /** Those of loading, which repeat those of checking. */
  readonly diagnostics: readonly Diagnostic[];
  readonly figures?: Readonly<Record<string, number>>;
  readonly operations?: readonly (readonly [name: string, count: number])[];
  readonly drawing?: { readonly svg: string; readonly text: string };
  /** Why there is no drawing. */
  readonly note?: string;
}

export interface Histogram {
  readonly outputs: readonly string[];
  /** The commonest outcomes, with a value for each output. */
  readonly rows: readonly { readonly values: readonly string[]; readonly count: number }[];
  /** How many outcomes there are beside those. */
  readonly others: number;
  readonly shots: number;
  readonly warnings: readonly string[];
}

/** An analysis reports in stages, so what is quick is shown even if the rest never ends. */
export type Report =
  | ({ readonly kind: "syntax" } & Syntax)
  | ({ readonly kind: "circuit" } & CircuitReport)
  | { readonly kind: "progress"; readonly shots: number; readonly gates: number }
  | ({ readonly kind: "histogram" } & Histogram)
  | { readonly kind: "rewritten"; readonly source: string; readonly warnings: readonly string[] }
  | { readonly kind: "failed"; readonly message: string };

/** The worker says `idle` once it has loaded, and after each job. */
export type Message = Report | { readonly kind: "idle" };
