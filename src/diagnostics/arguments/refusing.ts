/**
 * For functions that have no `Result` to warn in. A usage reads as the call does: `name?` may be left out,
 * `...name` takes any number, and last may come `options`, or the keywords in braces: `x(qubit, { label })`.
 */
import type { Wording } from "../problem";
import { quote } from "../text";
import {
  countGiven,
  findFaults,
  fits,
  isGiven,
  kindIn,
  kindOf,
  nearest,
  type Options,
  standingFor,
  tooMany,
  wrongKind,
} from "./faults";
import { type AnyFunction, KEYWORDS, type Kind, OPTIONS, type Usage } from "./known";

export type Refusal = (fault: Wording) => never;

/** What a parameter must be, beyond those that are named after an option. Its function checks any other. */
const PARAMETERS: Readonly<Record<string, Kind>> = {
  at: "a number, a list or an object",
  diagnostic: "an object",
  diagnostics: "a list",
  levels: "a list",
  liberty: "a string",
  make: "a function",
  node: "a list",
  object: "an object",
  opensWith: "a string",
  parts: "a list",
  pattern: "an object",
  result: "an object",
  rewriter: "a function or an object",
  root: "a list",
  tag: "a string",
  text: "a string",
  trailingComma: "a string",
  visitor: "a function or an object",
};

/** Qiskit's keywords that stay out, and why. */
const LEFT_OUT: Readonly<Record<string, string>> = {
  inplace: "a building method always changes the circuit, and a transformation always gives a new one",
  annotated: "every derived gate is lazy, and knows its base",
  output: "did you mean 'format'?",
};

interface Signature {
  /** One for each parameter before the options. */
  readonly parameters: readonly { readonly name: string; readonly kind: Kind }[];
  readonly required: number;
  /** A call with up to this many arguments needs no look at them. */
  readonly unchecked: number;
  readonly hasRest: boolean;
  readonly hasOptions: boolean;
  readonly keywords: readonly string[] | undefined;
}

const signatures: Map<string, Signature> = /* @__PURE__ */ new Map();

function signatureOf(usage: string): Signature {
  const known = signatures.get(usage);
  if (known) return known;
  const [, list, braced] = /\(([^{]*)(?:\{(.*)\})?\)/.exec(usage)!;
  const words: string[] = list.match(/[\w.?]+/g) ?? [];
  const hasOptions = braced !== undefined || words.at(-1) === "options";
  if (words.at(-1) === "options") words.pop();
  const parameters = words.map((word) => {
    const name = word.replace("?", "");
    return { name, kind: kindIn(PARAMETERS, name) ?? kindIn(KEYWORDS, name) ?? kindIn(OPTIONS, name) ?? "" };
  });
  const required = words.filter((word) => /^\w+$/.test(word)).length;
  const signature = {
    parameters,
    required,
    unchecked: parameters.some(({ kind }) => kind !== "") ? -1 : hasOptions ? required : parameters.length,
    hasRest: list.includes("..."),
    hasOptions,
    keywords: braced?.match(/\w+/g) ?? undefined,
  };
  signatures.set(usage, signature);
  return signature;
}

/** An object literal, and so not a bit, a register, a gate or a list. */
export function isPlainObject(value: unknown): value is Options {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function faultOfOptions(options: Options, keywords: readonly string[] | undefined): Wording | undefined {
  let first: Wording | undefined;
  findFaults(options, (fault, key) => {
    const isOwn = keywords?.includes(key);
    // The fields of a description, such as a dialect's, are known by its usage alone.
    if (isOwn && (kindIn(KEYWORDS, key) ?? kindIn(OPTIONS, key)) === undefined) return;
    const near = keywords && !isOwn && nearest(key, keywords);
    first ??= { ...fault, hint: kindIn(LEFT_OUT, key) ?? (near ? `did you mean '${near}'?` : fault.hint) };
  });
  if (first || !keywords) return first;
  const foreign = Object.keys(options).find(
    (key) => Object.hasOwn(KEYWORDS, key) && isGiven(options[key]) && !keywords.includes(key),
  );
  return foreign === undefined ? undefined : { message: `the option ${quote(foreign)} has no meaning here` };
}

function faultOf(given: readonly unknown[], signature: Signature): Wording | undefined {
  const { parameters, required, hasRest, hasOptions, keywords } = signature;
  let count = countGiven(given);
  const most = parameters.length + Number(hasOptions);
  if (count > most && !hasRest) return tooMany(most);
  if (hasOptions && count > required) {
    const last = given[count - 1];
    // Keywords may come in place of the parameters that are left out.
    if (keywords ? isPlainObject(last) : count === most && kindOf(last) === "object") {
      const fault = faultOfOptions(last as Options, keywords);
      if (fault) return fault;
      count--;
    } else if (count === most && !hasRest) return wrongKind("the last argument", "an object of options");
  }
  for (let at = 0; at < parameters.length; at++) {
    const { name, kind } = parameters[at];
    if (kind === "" || (at >= required && (at >= count || !isGiven(given[at])))) continue;
    if (given[at] === null || !fits(given[at], kind)) return wrongKind(`the argument '${name}'`, kind);
  }
  return undefined;
}

/** Whether the arguments are those that `map`, `filter` or `forEach` give: an item, its key, and the collection. */
function isIteration(given: readonly unknown[], { parameters, required }: Signature): boolean {
  const [item, key, collection] = given;
  if (required > 1 || given.length > 3) return false;
  if (collection instanceof Map) return collection.get(key) === item;
  if (collection instanceof Set) return key === item;
  if (given.length === 3)
    return (
      typeof key === "number" && Object(collection) === collection && (collection as unknown[])[key] === item
    );
  // `Array.from` gives just an index, and `walk` a place. After a bit or a text, a number more likely means something.
  const takesOne = parameters.length === 1 && /^(result|root|node|object|value)$/.test(parameters[0].name);
  return takesOne && (typeof key === "number" || "ancestors" in Object(key));
}

function throwTypeError({ message }: Wording): never {
  throw new TypeError(message);
}

function refuseCall({ message, hint }: Wording, usage: string, refuse: Refusal): never {
  // Many a caller shows an error's message and nothing else.
  refuse({ message: `${message}; ${hint ?? `the call is ${usage}`}` });
}

/** For constructors, which no guard can stand before. */
export function requireUsage(usage: string, given: readonly unknown[], refuse: Refusal): void {
  const fault = faultOf(given, signatureOf(usage));
  if (fault) refuseCall(fault, usage, refuse);
}

/** A function or method, made to refuse each argument that it cannot use. It may still be given to `map`. */
export function refusing<F extends AnyFunction>(
  work: F,
  usage: Usage<F>,
  refuse: Refusal = throwTypeError,
): F {
  let signature: Signature | undefined;
  return standingFor(work, function (this: unknown, ...given: unknown[]): unknown {
    signature ??= signatureOf(usage as string);
    if (given.length <= signature.unchecked) return work.apply(this, given as never[]);
    const fault = faultOf(given, signature);
    if (fault) {
      if (!isIteration(given, signature) || faultOf([given[0]], signature))
        refuseCall(fault, usage as string, refuse);
      given.length = 1;
    }
    // A default parameter fills in only for `undefined`.
    if (signature.hasOptions && given[signature.parameters.length] === null && !signature.hasRest) {
      given[signature.parameters.length] = undefined;
    }
    return work.apply(this, given as never[]);
  });
}

/** The parameters of each method of `C`. The compiler asks for a row when a method is added. */
export type Usages<C> = {
  readonly [Name in keyof C & string as C[Name] extends AnyFunction ? Name : never]: Usage<C[Name]>;
};

/** Puts `refusing` before the methods of a class, inherited ones too. */
export function refusingMethods<C extends object>(
  prototype: C,
  usages: NoInfer<Usages<C>>,
  refuse: Refusal,
): void {
  for (const [name, parameters] of Object.entries<unknown>(usages)) {
    const method = prototype[name as keyof C] as () => unknown;
    const value = refusing(method, `${name}(${parameters})`, refuse);
    Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
  }
}
