import type { Parser } from "parsimmon";
import { adopt, Production, type Step } from "./production";

type Enter = (step: Step<unknown>) => Step<unknown>;

/** Stands for the rule of this name in a table that need not exist yet. */
function reference(table: () => object, name: string, enter: Enter = (step) => step): Parser<unknown> {
  let production: Production<unknown> | undefined;
  const target = (): Production<unknown> => {
    if (!Object.hasOwn(table(), name)) throw new TypeError(`the grammar has no production named '${name}'`);
    return (production ??= adopt((table() as Record<string, Parser<unknown>>)[name]));
  };
  return new Production({
    link: () => enter(target().step),
    linkAt: (key) => enter(target().stepAt(key)),
    outlook: (key) => target().definition.outlook(key),
  });
}

function referencesTo<Rules extends object>(table: () => Rules): Rules {
  return new Proxy({} as Rules, { get: (_, name) => reference(table, String(name)) });
}

/** `defineRules` for rules that few programs reach: they are built when one is first used. */
export function deferRules<Rules extends object>(define: (rules: Rules) => Rules): Rules {
  let defined: Rules | undefined;
  const references: Rules = referencesTo(() => (defined ??= define(references)));
  return references;
}

/**
 * Builds rules that refer to each other. `define` gets a table of references, each of which stands for
 * whatever ends up under its name: that is what keeps recursion open to a dialect.
 */
export function defineRules<Rules extends object>(define: (rules: Rules) => Rules): Rules {
  const table = (): Rules => defined;
  const defined: Rules = define(referencesTo(table));
  // A rule that is no parser is refused now, and not by the first text to reach it.
  Object.values(defined).forEach(adopt);
  // A production that is called from outside signs in, since nothing else tells which grammar a composite uses.
  const signIn: Enter = (step) => (scanner) => {
    scanner.statement = rules.statement ?? scanner.statement;
    return step(scanner);
  };
  const rules: Record<string, Parser<unknown>> = Object.fromEntries(
    Object.keys(defined).map((name) => [name, reference(table, name, signIn)]),
  );
  return rules as Rules;
}

function name(production: Production<unknown>, rule: string): void {
  production.rule ??= rule;
  for (const alternative of production.definition.alternatives ?? []) name(alternative, rule);
}

/** Gives each production its name, for errors to tell what was being read. */
export function named<Rules extends object>(rules: Rules): Rules {
  for (const [rule, parser] of Object.entries(rules)) if (parser instanceof Production) name(parser, rule);
  return rules;
}
