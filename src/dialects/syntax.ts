// Turns what dialects say of their syntax into one grammar.
import type { Parser } from "parsimmon";
import { choice, keyword, node } from "../../grammar";
import type { Tagged, Version } from "../../grammar/ast";
import {
  buildGrammar,
  extendRecipe,
  type Dialect as Extension,
  type Grammar,
  type Productions,
} from "../../grammar/create-grammar";
import type { Level } from "../../grammar/operators";
import { parsedCalibration, parsedPragma } from "../../grammar/qasm3/parsed";
import {
  type DialectOptions,
  hasInclude,
  type Layer,
  layersOf,
  type Stacking,
  usualVersion,
} from "../parse/dialects";
import { recoverInHosts } from "../parse/errors/hosts";

/** An operator, placed beside one that is there already: by `like`, `tighterThan` or `looserThan`. */
export interface Operator {
  /** Punctuation, or a word, which is then reserved. */
  readonly symbol: string;
  /** `"left"` unless given, or as the operator that it is `like`. */
  readonly fixity?: "left" | "right" | "prefix";
  readonly like?: string;
  readonly tighterThan?: string;
  readonly looserThan?: string;
}

export type Operators = Readonly<Record<string, Operator>>;

/** Each function gets the productions of the finished grammar, with all dialects in it. */
export interface Syntax<
  V extends Version = Version,
  S extends Parser<Tagged> = Parser<Tagged>,
  E extends Parser<Tagged> = Parser<Tagged>,
  T extends Parser<Tagged> = Parser<Tagged>,
  O extends Operators = Operators,
  P = Record<string, Parser<Tagged>>,
  Opaque extends string = string,
  C extends Parser<Tagged> = Parser<Tagged>,
> extends Extension<V, S, E> {
  /** Punctuation that OpenQASM lacks, so that `lex` and `format` know it. That of `operators` is known. */
  readonly symbols?: readonly string[];
  /** Types to try before the standard ones. The tag of each ends in `_type`. */
  readonly types?: (grammar: Productions<3>) => readonly T[];
  /** Words for types that no operator takes. */
  readonly opaqueTypes?: readonly Opaque[];
  /** By the tag of their nodes, which are `[tag, left, right, span]` or `[tag, operand, span]`. */
  readonly operators?: O;
  /** By a pragma's first word, what reads the rest of its line. Other pragmas stay text. */
  readonly pragmas?: (grammar: Productions<3>) => P;
  /** What reads each statement of a `cal` or `defcal` body. */
  readonly calibration?: (grammar: Productions<3>) => C;
}

export type SyntaxLayer = Layer & Syntax;

const grammars: WeakMap<Grammar, WeakMap<Layer, Grammar>> = new WeakMap();

export const STACKING: Stacking = { usualVersion, hasInclude, stack };

function stack(base: Grammar, options: DialectOptions): Grammar {
  recoverInHosts();
  return layersOf(options, base.version).reduce((below, layer) => {
    if (!grammars.has(below)) grammars.set(below, new WeakMap());
    const above = grammars.get(below)!;
    if (!above.has(layer)) above.set(layer, extend(below, layer));
    return above.get(layer)!;
  }, base);
}

function extend({ version, recipe }: Grammar, layer: SyntaxLayer): Grammar {
  const { symbols = [], operators = {} } = layer;
  const spellings = Object.values(operators).map(({ symbol }) => symbol);
  // Were it a name, `x = a mod b;` would begin as the call of `a` on the qubit `mod`.
  const keywords = spellings.filter((symbol) => /^[\p{L}_]/u.test(symbol));
  const punctuation = spellings.filter((symbol) => !keywords.includes(symbol));
  return buildGrammar(version, {
    ...extendRecipe(version, recipe, [
      { keywords, replace: (g, below) => replacements(layer, g, below) },
      layer,
    ]),
    operators: Object.entries(operators).reduce(withOperator, recipe.operators),
    symbols: [...recipe.symbols, ...symbols, ...punctuation].sort((a, b) => b.length - a.length),
    readsCalibration: recipe.readsCalibration || layer.calibration !== undefined,
  });
}

function replacements(layer: SyntaxLayer, grammar: object, original: object): object {
  const [g, below] = [grammar, original] as Productions<3>[];
  const { opaqueTypes = [], pragmas, calibration } = layer;
  const types = [
    ...(layer.types?.(g) ?? []),
    ...opaqueTypes.map((name) => node("opaque_type", keyword(name))),
  ];
  const words = Object.entries(pragmas?.(g) ?? {});
  return {
    ...(types.length > 0 && {
      valueType: choice("type", ...types, below.valueType),
      // Where its word is not reserved, `port p;` would be the call of a gate.
      plainStatement: choice("statement", g.variableDeclaration, below.plainStatement),
    }),
    ...(words.length > 0 && {
      pragma: words.reduce<Parser<Tagged>>(
        (otherwise, [word, content]) => parsedPragma(word, content, otherwise),
        below.pragma,
      ),
    }),
    ...(calibration && parsedCalibration(g, calibration(g))),
  };
}

function withOperator(levels: readonly Level[], [tag, operator]: [string, Operator]): readonly Level[] {
  const { symbol, like, tighterThan, looserThan } = operator;
  const places = [like, tighterThan, looserThan].filter((place) => place !== undefined);
  if (typeof symbol !== "string" || !/^\S+$/.test(symbol) || places.length !== 1)
    throw new TypeError(`the operator '${tag}' needs a symbol, and one of like, tighterThan and looserThan`);
  const isPrefix = operator.fixity === "prefix";
  const holds = ({ operators, spelling }: Level, text: string): boolean =>
    operators.some((name) => (spelling?.[name] ?? name) === text);
  const isAlike = ({ fixity }: Level): boolean => (fixity === "prefix") === isPrefix;
  if (levels.some((level) => isAlike(level) && holds(level, symbol)))
    throw new TypeError(`'${symbol}' is an operator already: to give it another meaning, lower its nodes`);

  // `-` stands on two levels.
  const named = levels.filter((level) => holds(level, places[0]));
  const beside = named.find(isAlike) ?? named[0];
  if (!beside) throw new TypeError(`there is no operator '${places[0]}' to place '${symbol}' by`);
  const at = levels.indexOf(beside);
  // It goes by its tag, since its symbol may be the tree's name for another: `**` in version 2.
  const joined = (level: Level): Level => ({
    ...level,
    operators: [...level.operators, tag],
    spelling: { ...level.spelling, [tag]: symbol },
    tags: { ...level.tags, [tag]: tag },
  });
  if (like === undefined) {
    const level = joined({ fixity: operator.fixity ?? "left", operators: [] });
    return levels.toSpliced(tighterThan === undefined ? at : at + 1, 0, level);
  }
  if (!isAlike(beside) || (operator.fixity ?? beside.fixity) !== beside.fixity)
    throw new TypeError(`'${symbol}' cannot be like '${like}', whose fixity is "${beside.fixity}"`);
  return levels.with(at, joined(beside));
}
