/**
 * For functions that have no `Result` to warn in. A usage reads as the call does: `name?` may be left out,
 * `...name` takes any number, and last may come `options`, or the keywords in braces: `x(qubit, { label })`.
 */
import type { Wording } from "../problem";
import { quote } from "../text";
import { findFaults, fits, hintAmong, isGiven, kindsOf, type Options } from "./faults";
import { type AnyFunction, KEYWORDS, OPTIONS, type Table, type Usage } from "./known";

export type Refusal = (fault: Wording) => never;

/** What a parameter must be, beyond those that are named after an option. Its function checks any other. */
const PARAMETERS: Table = {
  "number or list or object": "at",
  object: "diagnostic host object pattern result span",
  list: "diagnostics levels node parts root",
  function: "hostFor make",
  string: "liberty opensWith tag text trailingComma",
  "function or object": "rewriter visitor",
};

const NAMED: Table = /* @__PURE__ */ Object.fromEntries(
  /* @__PURE__ */ Object.entries(OPTIONS).map(([kind, names]) => [
    kind,
    `${names} ${(KEYWORDS as Table)[kind] ?? ""}`.trim(),
  ]),
);

/** Qiskit's keywords that stay out, and why. */
const LEFT_OUT: Readonly<Record<string, string>> = {
  inplace: "a building method always changes the circuit, and a transformation always gives a new one",
  annotated: "every derived gate is lazy, and knows its base",
  output: "did you mean 'format'?",
};

interface Signature {
  /** One for each parameter before the options. */
  readonly parameters: readonly { readonly name: string; readonly kind: string }[];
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
    return { name, kind: kindsOf(PARAMETERS).get(name) ?? kindsOf(NAMED).get(name) ?? "any" };
  });
  const required = words.filter((word) => /^\w+$/.test(word)).length;
  const signature = {
    parameters,
    required,
    unchecked: parameters.some(({ kind }) => kind !== "any") ? -1 : hasOptions ? required : parameters.length,
    hasRest: list.includes("..."),
    hasOptions,
    keywords: braced?.match(/\w+/g) ?? undefined,
  };
  signatures.set(usage, signature);
  return signature;
}

/** An object literal, and so not a bit, a register, a gate or a list. */
export function isPlainObject(value: unknown): value is Options {
  if (typeof value !== "object" || value === null || Symbol.iterator in value) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** How many arguments there are, up to the last that is given. */
export function countGiven(given: readonly unknown[]): number {
  return given.findLastIndex(isGiven) + 1;
}

function faultOfOptions(options: Options, keywords: readonly string[] | undefined): Wording | undefined {
  let first: Wording | undefined;
  findFaults(options, NAMED, (message, hint, key = "") => {
    const isOwn = keywords?.includes(key);
    // The fields of a description, such as a grammar's, are known by its usage alone.
    if (isOwn && !kindsOf(NAMED).has(key)) return;
    const own = keywords && !isOwn ? hintAmong(key, keywords) : undefined;
    first ??= { message, hint: Object.hasOwn(LEFT_OUT, key) ? LEFT_OUT[key] : (own ?? hint) };
  });
  if (first || !keywords) return first;
  const foreign = Object.keys(options).find(
    (key) => kindsOf(KEYWORDS).has(key) && isGiven(options[key]) && !keywords.includes(key),
  );
  return foreign === undefined ? undefined : { message: `the option ${quote(foreign)} has no meaning here` };
}

function faultOf(given: readonly unknown[], signature: Signature): Wording | undefined {
  const { parameters, required, hasRest, hasOptions, keywords } = signature;
  let count = countGiven(given);
  const most = parameters.length + Number(hasOptions);
  if (count > most && !hasRest) return { message: `too many arguments: the most is ${most}` };
  if (hasOptions && count > required) {
    const last = given[count - 1];
    // Keywords may come in place of the parameters that are left out.
    if (keywords ? isPlainObject(last) : count === most && fits(last, "object")) {
      const fault = faultOfOptions(last as Options, keywords);
      if (fault) return fault;
      count--;
    } else if (count === most && !hasRest)
      return { message: "the last argument must be an object of options" };
  }
  for (let at = 0; at < parameters.length; at++) {
    const { name, kind } = parameters[at];
    if (kind === "any" || (at >= required && (at >= count || !isGiven(given[at])))) continue;
    if (given[at] === null || !kind.split(" or ").some((one) => fits(given[at], one)))
      return { message: `the argument '${name}' must be of type ${kind}` };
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

/** `guarded`, with the name and any other properties of `work`. */
function standingFor<F>(work: F, guarded: object): F {
  const { name, length } = work as () => void;
  return Object.defineProperties(Object.assign(guarded, work), {
    name: { value: name },
    length: { value: length },
  }) as F;
}

/** For constructors, which no guard can stand before. */
export function requireUsage(
  usage: string,
  given: readonly unknown[],
  refuse: Refusal = throwTypeError,
): void {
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
  refuse: Refusal = throwTypeError,
): void {
  for (const [name, parameters] of Object.entries<unknown>(usages)) {
    const method = prototype[name as keyof C] as () => unknown;
    const value = refusing(method, `${name}(${parameters})`, refuse);
    Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
  }
}
