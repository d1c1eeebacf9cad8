/** The one table of options: every name that any public function knows, and what its value may be. */

/** In the words of a message, which hold the value's `typeof`, or `list`. */
export type Kind = string;

const FLAG: Kind = "a boolean";
const NUMBER: Kind = "a number";
const TEXT: Kind = "a string";
const LIST: Kind = "a list";
const OBJECT: Kind = "an object";
const FUNCTION: Kind = "a function";
/** The function that takes it checks it. */
const ANY: Kind = "";

/** These change what an operation is, so a method that does not take one may not pass over it. */
export const KEYWORDS = {
  addBits: FLAG,
  ancillaQubits: ANY,
  clbits: ANY,
  ctrlState: ANY,
  duration: ANY,
  filterFunction: FUNCTION,
  front: FLAG,
  gatesToDecompose: ANY,
  insertBarriers: FLAG,
  label: TEXT,
  matrixPower: FLAG,
  mode: TEXT,
  normalize: FLAG,
  numCtrlQubits: NUMBER,
  numQubits: NUMBER,
  parameterMap: ANY,
  qubits: ANY,
  reps: NUMBER,
  unit: TEXT,
  unitaryOnly: FLAG,
  wrap: FLAG,
};

/** One object may serve many calls, so each function passes over the options of the others. */
export const OPTIONS = {
  // Reading
  dialects: LIST,
  file: TEXT,
  grammar: OBJECT,
  limits: OBJECT,
  nestedComments: FLAG,
  offset: NUMBER,
  origin: OBJECT,
  strict: FLAG,
  trivia: FLAG,
  version: NUMBER,
  // Checking and running
  bindings: OBJECT,
  customFunctions: LIST,
  customInstructions: LIST,
  externs: OBJECT,
  floatWidth: NUMBER,
  includePath: LIST,
  inputs: OBJECT,
  intWidth: NUMBER,
  onProgress: FUNCTION,
  resolveInclude: FUNCTION,
  seed: NUMBER,
  shots: NUMBER,
  symbols: FLAG,
  // Writing
  color: FLAG,
  indent: ANY,
  printers: OBJECT,
  source: TEXT,
  to: NUMBER,
  // Circuits
  globalPhase: ANY,
  metadata: OBJECT,
  name: TEXT,
  // Drawing
  cregbundle: FLAG,
  fold: NUMBER,
  format: TEXT,
  idleWires: FLAG,
  initialState: FLAG,
  justify: TEXT,
  plotBarriers: FLAG,
  reverseBits: FLAG,
  scale: NUMBER,
  style: ANY,
  width: NUMBER,
  wireOrder: LIST,
};

/** The keys of the option `limits`. */
export const LIMITS = {
  bits: NUMBER,
  callDepth: NUMBER,
  cells: NUMBER,
  depth: NUMBER,
  errors: NUMBER,
  includeDepth: NUMBER,
  includedSize: NUMBER,
  instructions: NUMBER,
  matrixQubits: NUMBER,
  sourceSize: NUMBER,
  stateQubits: NUMBER,
  steps: NUMBER,
  synthesisQubits: NUMBER,
};

/** The options and limits of the type `O` that the tables lack. */
export type Unlisted<O> = O extends unknown
  ? | Exclude<keyof O, keyof typeof OPTIONS | keyof typeof KEYWORDS>
    | Exclude<O extends { limits?: infer L } ? keyof NonNullable<L> : never, keyof typeof LIMITS>
  : never;

export type AnyFunction = (...given: never[]) => unknown;

/** A parameter is an options object if all its fields may be left out, or if it has `limits`; but not a record or a circuit. */
type OptionsAmong<P> = P extends unknown
  ? string extends keyof P
    ? never
    : Record<never, never> extends P
      ? P
      : "limits" extends keyof P
        ? P extends { numQubits: number }
          ? never
          : P
        : never
  : never;

type UnlistedBy<F> = F extends (...given: infer P) => unknown
  ? Unlisted<OptionsAmong<NonNullable<P[number]>>>
  : never;

/** A text that has each of these words. */
type Naming<Words> = (Words extends string ? (text: `${string} ${Words}${string}`) => void : never) extends (
  text: infer All,
) => void
  ? All
  : never;

/**
 * How a function is called, as the text that a message shows. If the function has an option that the tables lack,
 * the compiler names it. The fields of a description, such as a grammar's, may be listed in the text instead, and
 * the keys of a visitor or a rewriter are tags.
 */
export type Usage<F> = [UnlistedBy<F>] extends [never]
  ? string
  : | { addToTheTableOfOptions: UnlistedBy<F> }
    | Naming<UnlistedBy<F>>
    | `${string}${"visitor" | "rewriter" | "rewriter, options"})`;
