import type { Parser } from "parsimmon";
import type { Extras, Standard, Tagged, Version } from "./ast";
import { choice } from "./combinators";
import { defineRules, named } from "./combinators/rules";
import { type Level, OPERATORS } from "./operators";
import { qasm2Rules } from "./qasm2";
import type { Qasm2Productions } from "./qasm2/productions";
import { qasm3Rules } from "./qasm3";
import type { Qasm3Productions } from "./qasm3/productions";
import { KEYWORDS, LATE_KEYWORDS } from "./words";

/** The productions of a version, by name. */
export type Productions<V extends Version, X extends Extras = Standard> = V extends 2
  ? Qasm2Productions<X>
  : Qasm3Productions<X>;

/** What a grammar tells beside its productions. These are not enumerable, so its entries are all parsers. */
export interface Language<V extends Version = Version, X extends Extras = Standard> {
  readonly version: V;
  /** The words that cannot be names. */
  readonly keywords: ReadonlySet<string>;
  /** Never set: it lets a result's type learn what the grammar adds. */
  readonly extras?: X;
}

/** A whole language: its productions by name. */
export type Grammar<V extends Version = Version, X extends Extras = Standard> = Productions<V, X> &
  Language<V, X> & { readonly recipe: Recipe };

type Extension = Dialect<Version, Parser<Tagged>, Parser<Tagged>>;

/** What a grammar was built from, for the tools that must read as it does, and for stacking more on it. */
export interface Recipe {
  /** The words that it reserves. */
  readonly keywords: readonly string[];
  /** What is done to the standard rules, in order. */
  readonly changes: readonly ((rules: Rules, references: Productions<Version>) => void)[];
  readonly operators: readonly Level[];
  /** Punctuation beside OpenQASM's own, the longest first. */
  readonly symbols: readonly string[];
  /** Whether the bodies of `cal` and `defcal` are statements, and not text. */
  readonly readsCalibration: boolean;
  /** Whether the `LATE_KEYWORDS` may be names. */
  readonly isEarly?: boolean;
}

/** How a dialect differs from the standard. Each function gets the dialect's own productions to build on. */
export interface Dialect<V extends Version, S extends Parser<Tagged>, E extends Parser<Tagged>> {
  /** The version to start from: 3 unless given. */
  readonly version?: V;
  /** Words to reserve. */
  readonly keywords?: readonly string[];
  /** Statements to try before the standard ones, wherever a statement can stand. */
  readonly statements?: (grammar: Productions<V>) => readonly S[];
  /** Primary expressions to try before the standard ones. */
  readonly primaries?: (grammar: Productions<V>) => readonly E[];
  /** Productions to put in place of those of the same name, which `original` holds. */
  readonly replace?: (grammar: Productions<V>, original: Productions<V>) => Partial<Productions<V>>;
}

type NodeOf<P> = P extends Parser<infer N extends Tagged> ? N : never;

type Rules = Record<string, Parser<unknown>>;

/** The rules that an added statement joins, and how each is labelled. */
const STATEMENT_RULES: Readonly<Record<Version, Readonly<Record<string, string>>>> = {
  2: { operation: "operation", gateOperation: "gate operation" },
  3: { plainStatement: "statement" },
};

/**
 * Builds a dialect of OpenQASM. Recursion is open: what is added or replaced takes effect inside every other
 * production. Pass the result to `parse` as `grammar`, or use its productions directly.
 */
export function createGrammar<
  V extends Version = 3,
  S extends Parser<Tagged> = never,
  E extends Parser<Tagged> = never,
>(dialect: Dialect<V, S, E> = {}): Grammar<V, { statement: NodeOf<S>; expression: NodeOf<E> }> {
  const version: Version = dialect.version ?? 3;
  const addsNothing = Object.keys(dialect).every((field) => field === "version");
  const extensions = addsNothing ? [] : [dialect as Extension];
  return buildGrammar(version, extendRecipe(version, standardRecipe(version), extensions)) as never;
}

function standardRecipe(version: Version): Recipe {
  const keywords = [...KEYWORDS[version]];
  return { keywords, changes: [], operators: OPERATORS[version], symbols: [], readsCalibration: false };
}

export function extendRecipe(version: Version, recipe: Recipe, extensions: readonly Extension[]): Recipe {
  const changes: Recipe["changes"] = extensions.map(
    (extension) => (rules, references) => extend(rules, references, version, extension),
  );
  return {
    ...recipe,
    keywords: [...recipe.keywords, ...extensions.flatMap(({ keywords }) => keywords ?? [])],
    changes: [...recipe.changes, ...changes],
  };
}

export function buildGrammar(version: Version, recipe: Recipe): Grammar {
  const keywords = new Set(recipe.keywords);
  const reserved = new Set(
    recipe.keywords.filter((word) => !recipe.isEarly || !LATE_KEYWORDS.includes(word)),
  );
  const productions = defineRules<Rules>((references) => {
    const standard = (version === 2 ? qasm2Rules : qasm3Rules)(
      references as never,
      reserved,
      recipe.operators as never,
    );
    const rules = named(standard) as unknown as Rules;
    for (const change of recipe.changes) change(rules, references as never);
    return rules;
  });
  const grammar = Object.defineProperties(productions, {
    version: { value: version },
    keywords: { value: keywords },
    recipe: { value: recipe },
  }) as unknown as Grammar;
  for (const production of Object.values(productions)) owners.set(production, grammar);
  return Object.freeze(grammar);
}

const standards: Partial<Record<Version | "early", Grammar>> = {};

/** Most programs need only one of these, so each is built when it is asked for. */
export function standardGrammar<V extends Version>(version: V): Grammar<V> {
  return (standards[version] ??= buildGrammar(version, standardRecipe(version))) as never;
}

/** Version 3 as it is under a header of 3.0 or 3.1. */
export function earlyGrammar(): Grammar {
  return (standards.early ??= buildGrammar(3, { ...standardRecipe(3), isEarly: true }));
}

export function isStandard({ recipe }: Grammar): boolean {
  return recipe.changes.length === 0;
}

function extend(rules: Rules, grammar: Productions<Version>, version: Version, extension: Extension): void {
  const add = (rule: string, label: string, added: readonly Parser<unknown>[] = []): void => {
    if (added.length) rules[rule] = choice(label, ...added, rules[rule]);
  };
  const statements = extension.statements?.(grammar);
  for (const [rule, label] of Object.entries(STATEMENT_RULES[version])) add(rule, label, statements);
  add("primary", "expression", extension.primaries?.(grammar));
  const replaced = extension.replace?.(grammar, { ...rules } as never) ?? {};
  const unknown = Object.keys(replaced).find((name) => !Object.hasOwn(rules, name));
  if (unknown) throw new TypeError(`OpenQASM ${version} has no production named '${unknown}' to replace`);
  Object.assign(rules, named(replaced));
}

const owners: WeakMap<Parser<unknown>, Grammar> = new WeakMap();

/** The grammar that a production belongs to. A composite of productions has none. */
export function grammarOf(parser: Parser<unknown>): Grammar | undefined {
  return owners.get(parser);
}
