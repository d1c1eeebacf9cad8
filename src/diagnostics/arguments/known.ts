/** The one table of options: every name that any public function knows, and what its value may be. */

/** Names, with spaces between, by the `typeof` of their values. The function that takes one of `any` checks it. */
export type Table = Readonly<Record<string, string>>;

/** One object may serve many calls, so each function passes over the options of the others. */
export const OPTIONS = {
  boolean:
    "nestedComments strict trivia symbols color cregbundle idleWires initialState plotBarriers reverseBits addBits",
  number: "offset version floatWidth intWidth seed shots to fold scale width",
  string: "file source name format justify",
  list: "dialects customFunctions customInstructions includePath wireOrder",
  object: "grammar limits origin bindings externs inputs printers metadata",
  function: "onProgress resolveInclude",
  any: "indent globalPhase style",
} as const;

/** The keys of the option `limits`. */
export const LIMITS = {
  number:
    "bits callDepth cells depth errors includeDepth includedSize instructions matrixQubits sourceSize stateQubits steps synthesisQubits",
} as const;

/** These change what a circuit's operation is, so a method that does not take one may not pass over it. */
export const KEYWORDS = {
  boolean: "front insertBarriers matrixPower normalize unitaryOnly wrap",
  number: "numCtrlQubits numQubits reps",
  string: "label mode unit",
  function: "filterFunction",
  any: "ancillaQubits clbits ctrlState duration gatesToDecompose parameterMap qubits",
} as const;

type Words<Text, Found = never> = Text extends `${infer Word} ${infer Rest}`
  ? Words<Rest, Found | Word>
  : Found | Text;
type NamesIn<T> = Words<T[keyof T]>;

/** The options and limits of the type `O` that the tables lack. */
export type Unlisted<O> = O extends unknown
  ? | Exclude<keyof O, NamesIn<typeof OPTIONS> | NamesIn<typeof KEYWORDS>>
    | Exclude<O extends { limits?: infer L } ? keyof NonNullable<L> : never, NamesIn<typeof LIMITS>>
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
