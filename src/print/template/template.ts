import type * as Ast from "../../../grammar/ast";
import { parseExpression, parseStatement, parseType, run } from "../../parse/fragments";
import type { ParseOptions } from "../../parse/options";
import { parse } from "../../parse/parse";
import { grammarFor } from "../../parse/version";
import type { HasSpan } from "../../tree/typing";
import type { Hole } from "./holes";
import { type Form, Site } from "./site";

export type TemplateOptions<X extends Ast.Extras = Ast.Standard> = Omit<
  ParseOptions<X>,
  "file" | "origin" | "limits"
>;

type Placed = HasSpan | string | number | bigint | boolean;

/** A tag that gives an `N`. All its nodes have spans, unless a hole is given one that may lack its own. */
export interface TemplateTag<N> {
  (text: TemplateStringsArray, ...holes: readonly (Placed | readonly Placed[])[]): N;
  (text: TemplateStringsArray, ...holes: readonly Hole[]): Ast.Bare<N>;
}

export interface Templates<X extends Ast.Extras = Ast.Standard> {
  readonly expression: TemplateTag<Ast.Expression<X>>;
  readonly statement: TemplateTag<Ast.Statement<X>>;
  readonly statements: TemplateTag<Ast.Body<X>>;
  readonly type: TemplateTag<Ast.Type<X>>;
  readonly program: TemplateTag<Ast.Program<X>>;
}

/** The tags for version 3, and the function that gives them for a version, a grammar or dialects. */
export interface Template extends Templates {
  <X extends Ast.Extras = Ast.Standard>(options: TemplateOptions<X>): Templates<X>;
}

const FORMS: Readonly<Record<keyof Templates, Form>> = {
  expression: { role: "expression", read: parseExpression },
  statement: { role: "statement", read: parseStatement },
  statements: {
    role: "statement",
    read: (text, options) => run(grammarFor(options).statements, text, options),
  },
  type: { role: "type", read: parseType },
  program: { role: "statement", read: parse },
};

/** By a template's strings, which are one object for each call site; then by grammar; then by tag and options. */
const sites: WeakMap<
  TemplateStringsArray,
  WeakMap<object, Map<string, Site>>
> = /* @__PURE__ */ new WeakMap();

function sitesOf(text: TemplateStringsArray, grammar: object): Map<string, Site> {
  if (!sites.has(text)) sites.set(text, new WeakMap());
  const byGrammar = sites.get(text)!;
  if (!byGrammar.has(grammar)) byGrammar.set(grammar, new Map());
  return byGrammar.get(grammar)!;
}

function tagOf(name: keyof Templates, options: TemplateOptions<Ast.Extras>): TemplateTag<never> {
  const key = [name, options.version, options.strict, options.nestedComments].join();
  return (text: TemplateStringsArray, ...values: readonly unknown[]) => {
    if (!Array.isArray(text?.raw)) {
      throw new TypeError(
        `template.${name} is a tag: write template.${name}\`…\`, or template(options).${name}\`…\``,
      );
    }
    const known = sitesOf(text, grammarFor(options));
    if (!known.has(key)) {
      // A part with an escape that JavaScript does not know has only its raw text.
      const parts = text.map((part, at) => part ?? text.raw[at]);
      known.set(key, new Site(parts, FORMS[name], options));
    }
    return known.get(key)!.fill(values) as never;
  };
}

function templatesFor<X extends Ast.Extras>(options: TemplateOptions<X>): Templates<X> {
  const names = Object.keys(FORMS) as (keyof Templates)[];
  return Object.fromEntries(
    names.map((name) => [name, tagOf(name, { ...options })]),
  ) as unknown as Templates<X>;
}

/**
 * Builds nodes from OpenQASM text with holes. A node in a hole keeps its span; the template's own nodes have the
 * empty span at 0. Throws a `QasmError` for a syntax error, or for a hole that cannot take its value.
 *
 * @example template.statement`rx(${angle} / 2) ${qubit};`
 * @example template({ version: 2 }).statement`qreg ${name}[${size}];`
 */
export const template: Template = /* @__PURE__ */ Object.assign(
  templatesFor,
  /* @__PURE__ */ templatesFor<Ast.Standard>({}),
);
