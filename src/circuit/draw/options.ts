/** What `draw` takes, checked and with its defaults. */
import { isGiven } from "../../diagnostics/arguments/faults";
import { refuseArgument, requireCount } from "../error";
import type { DrawStyle, StyleName } from "./svg/style";

const FORMATS = ["text", "svg", "latex"] as const;
export const JUSTIFICATIONS = ["left", "right", "none"] as const;

type Format = (typeof FORMATS)[number];
export type Justification = (typeof JUSTIFICATIONS)[number];

export interface DrawLimits {
  /** Wires times columns; a long label counts as several columns. 200,000 by default. */
  readonly cells?: number;
}

export interface DrawOptions {
  /** `"text"` unless given. */
  readonly format?: Format;
  /** Where the drawing folds: 80 characters of text or 960 pixels of SVG unless given. `Infinity` never folds. */
  readonly width?: number;
  /** Qiskit's way to fold: characters of text, or columns of SVG and LaTeX. -1 never folds. */
  readonly fold?: number;
  /** Puts the last qubit, and the last clbit, on top. */
  readonly reverseBits?: boolean;
  /** The qubits' numbers from the top; or those and the clbits', which count on from the last qubit. */
  readonly wireOrder?: readonly number[];
  /** `false` leaves out the wires that hold nothing but barriers and delays. */
  readonly idleWires?: boolean;
  /** `false` hides barriers, which still keep gates apart. */
  readonly plotBarriers?: boolean;
  /** Writes |0⟩ before each qubit and 0 before each classical wire. */
  readonly initialState?: boolean;
  /** One wire for a classical register, rather than for each bit. By default, wherever that is possible. */
  readonly cregbundle?: boolean;
  /** Gates go as far `"left"` or `"right"` as they can; with `"none"` each has a column of its own. */
  readonly justify?: Justification;
  /** Multiplies the size of an SVG. */
  readonly scale?: number;
  /** The colours and type of an SVG. */
  readonly style?: StyleName | DrawStyle;
  readonly limits?: DrawLimits;
}

export const DEFAULT_DRAW_LIMITS: Required<DrawLimits> = { cells: 200_000 };

/** What the layout depends on, whatever the format. */
export interface View {
  readonly reverseBits: boolean;
  readonly wireOrder?: readonly number[];
  readonly idleWires: boolean;
  readonly plotBarriers: boolean;
  readonly initialState: boolean;
  readonly cregbundle?: boolean;
  readonly justify: Justification;
  readonly mostCells: number;
}

/** The most that goes on a page: in the format's own unit, and in columns. */
export interface Folding {
  readonly width: number;
  readonly columns: number;
}

const DEFAULT_FOLDING: Readonly<Record<Format, Folding>> = {
  text: { width: 80, columns: Infinity },
  svg: { width: 960, columns: Infinity },
  latex: { width: Infinity, columns: 25 },
};

/** The options that only some formats can honour. */
const FORMATS_WITH: readonly (readonly [option: keyof DrawOptions, formats: readonly Format[]])[] = [
  ["width", ["text", "svg"]],
  ["scale", ["svg"]],
  ["style", ["svg"]],
];

const listed = (words: readonly string[]): string =>
  words
    .map((word) => `"${word}"`)
    .join(", ")
    .replace(/, (?=[^,]*$)/, " or ");

export function requireOneOf<Word extends string>(what: string, words: readonly Word[], given: Word): Word {
  return words.includes(given) ? given : refuseArgument(what, listed(words), given);
}

export function requireBoolean(what: string, given: boolean): boolean {
  return typeof given === "boolean" ? given : refuseArgument(what, "true or false", given);
}

/** The range of a scale, and of a size of type. */
export const SIZES: { readonly least: number; readonly most: number } = { least: 0.01, most: 100 };

export function requireSize(what: string, given: number): number {
  const isSound = typeof given === "number" && given >= SIZES.least && given <= SIZES.most;
  return isSound ? given : refuseArgument(what, `a number from ${SIZES.least} to ${SIZES.most}`, given);
}

export function formatOf(options: DrawOptions): Format {
  const format = requireOneOf("the format", FORMATS, options.format ?? "text");
  for (const [option, formats] of FORMATS_WITH) {
    if (isGiven(options[option])) requireOneOf(`with ${option}, the format`, formats, format);
  }
  return format;
}

/** Given both `width` and `fold`, a page ends at whichever comes first. */
export function foldingOf(options: DrawOptions, format: Format): Folding {
  if (!isGiven(options.width) && !isGiven(options.fold)) return DEFAULT_FOLDING[format];
  const width = options.width ?? Infinity;
  const fold = options.fold === -1 ? Infinity : (options.fold ?? Infinity);
  if (width !== Infinity) requireCount("the width", width, 1);
  if (fold !== Infinity && !(Number.isSafeInteger(fold) && fold > 0))
    refuseArgument("fold", "a whole number from 1 up, or -1 for none", fold);
  return format === "text" ? { width: Math.min(width, fold), columns: Infinity } : { width, columns: fold };
}

export function viewOf(options: DrawOptions): View {
  const flag = (name: keyof View & keyof DrawOptions, otherwise: boolean): boolean =>
    requireBoolean(name, (options[name] ?? otherwise) as boolean);
  const mostCells = options.limits?.cells ?? DEFAULT_DRAW_LIMITS.cells;
  if (mostCells !== Infinity) requireCount("the limit on cells", mostCells);
  const view: View = {
    reverseBits: flag("reverseBits", false),
    wireOrder: options.wireOrder ?? undefined,
    idleWires: flag("idleWires", true),
    plotBarriers: flag("plotBarriers", true),
    initialState: flag("initialState", false),
    cregbundle: isGiven(options.cregbundle) ? flag("cregbundle", true) : undefined,
    justify: requireOneOf("justify", JUSTIFICATIONS, options.justify ?? "left"),
    mostCells,
  };
  if (view.reverseBits && view.wireOrder !== undefined)
    refuseArgument("with wireOrder, reverseBits", "false", true);
  return view;
}
