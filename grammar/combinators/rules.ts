import type { Parser } from "parsimmon";
import { adopt, Production, type Step } from "./production";

/**
 * Builds rules that refer to each other. `define` gets a table of references, each of which stands for
 * whatever ends up under its name: that is what keeps recursion open to a dialect.
 */
export function defineRules<Rules extends object>(define: (rules: Rules) => Rules): Rules {
  const defined: Map<string, Production<unknown>> = new Map();
  const reference = (name: string, enter = (step: Step<unknown>) => step): Parser<unknown> => {
    const target = (): Production<unknown> => {
      const production = defined.get(name);
      if (!production) throw new TypeError(`the grammar has no production named '${name}'`);
      return production;
    };
    return new Production({
      link: () => enter(target().step),
      linkAt: (key) => enter(target().stepAt(key)),
      outlook: (key) => target().definition.outlook(key),
    });
  };
  const references = new Proxy({} as Rules, { get: (_, name) => reference(String(name)) });
  for (const [name, parser] of Object.entries(define(references))) {
    defined.set(name, adopt(parser as Parser<unknown>));
  }
  // A production that is called from outside signs in, since nothing else tells which grammar a composite uses.
  const signIn =
    (step: Step<unknown>): Step<unknown> =>
    (scanner) => {
      scanner.statement = rules.statement ?? scanner.statement;
      return step(scanner);
    };
  const rules: Record<string, Parser<unknown>> = Object.fromEntries(
    [...defined.keys()].map((name) => [name, reference(name, signIn)]),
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
