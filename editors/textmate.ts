/** The TextMate grammar. Its words and operators are those of the parser's own tables. */
import type { Version } from "../grammar/ast";
import { ASSIGN_OPERATORS, OPERATORS } from "../grammar/operators";
import { DEFCAL_KEYWORDS, KEYWORDS, MODIFIERS, WORD } from "../grammar/words";
import { builtInGates, libraryGates, libraryOf } from "../src/check/library";
import { isTypeWord } from "../src/editor/words";
import { builtInConstants } from "../src/evaluate/evaluator";
import { functionTable } from "../src/evaluate/functions";

interface Rule {
  readonly name?: string;
  readonly match?: string;
  readonly begin?: string;
  readonly end?: string;
  readonly include?: string;
  readonly captures?: Readonly<Record<number, { readonly name: string }>>;
  readonly beginCaptures?: Rule["captures"];
  readonly endCaptures?: Rule["captures"];
  readonly patterns?: readonly Rule[];
}

const raw = String.raw;

// Every name is consumed whole by some rule, so a word needs no look behind it.
const END: string = raw`(?![\p{L}\p{Nl}_0-9])`;
const NEVER: string = "(?!)";
const CONTROL: RegExp = /^(if|else|for|while|in|switch|case|default|break|continue|return|end|include)$/;
const DECLARING: RegExp = /^(gate|opaque|def|defcal|cal|extern|let|const|input|output|readonly|mutable)$/;

const DIGITS: string = raw`\d(?:_?\d)*`;
const DECIMAL: Readonly<Record<Version, string>> = {
  2: raw`(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?`,
  3: raw`(?:${DIGITS}(?:\.(?:${DIGITS})?)?|\.${DIGITS})(?:[eE][+-]?${DIGITS})?(?:[ \t]*(?:im|dt|ns|us|[µμ]s|ms|s))?`,
};

const scope = (name: string): { name: string } => ({ name: `${name}.openqasm` });
const token = (name: string, match: string): Rule => ({ ...scope(name), match });
const groups = (...names: string[]): Rule["captures"] =>
  Object.fromEntries(names.map((name, at) => [at + 1, scope(name)]));
const use = (...names: string[]): Rule[] => names.map((name) => ({ include: `#${name}` }));

const BRACE: Rule = { begin: raw`(\{)`, beginCaptures: groups("punctuation") };

/** The longest first, so that `**` is not read as two `*`. */
function anyOf(texts: Iterable<string>): string {
  const sorted = [...new Set(texts)].sort((a, b) => b.length - a.length);
  return `(?:${sorted.map((text) => text.replace(/[|^*+]/g, "\\$&")).join("|")})`;
}

function keywords(words: Iterable<string>, version: Version): Rule[] {
  const scopeOf = (word: string): string => {
    if (builtInConstants(version).has(word) || word === "true" || word === "false")
      return "constant.language";
    if (functionTable(version, true, []).has(word) || builtInGates(version).some(({ name }) => name === word))
      return "support.function";
    if (isTypeWord(word)) return "storage.type";
    return DECLARING.test(word)
      ? "storage.modifier"
      : CONTROL.test(word)
        ? "keyword.control"
        : "keyword.other";
  };
  const all = [...words];
  return [...new Set(all.map(scopeOf))].map((name) =>
    token(name, anyOf(all.filter((word) => scopeOf(word) === name)) + END),
  );
}

function names(version: Version): Rule[] {
  const gates = [...builtInGates(version), ...libraryGates(libraryOf(version), false)].map(
    ({ name }) => name,
  );
  const isCalled = raw`(?=\s*\(|\s+(?!in${END})[\p{L}\p{Nl}_$])`;
  return [
    token("constant.language", anyOf(builtInConstants(version).keys()) + END),
    token(
      "support.function",
      anyOf([...gates, ...functionTable(version, false, []).keys()]) + END + isCalled,
    ),
    token("entity.name.function", WORD + END + isCalled),
    token("variable.other", WORD),
  ];
}

function symbols(version: Version): Rule[] {
  const ofLevels = OPERATORS[version].flatMap((level) =>
    level.operators.map(
      (operator) => (level.fixity === "prefix" ? undefined : level.spelling?.[operator as "**"]) ?? operator,
    ),
  );
  const others = version === 2 ? ["->", "=="] : [...ASSIGN_OPERATORS, "->", "++", "@", ":"];
  return [
    token("keyword.operator", anyOf([...ofLevels, ...others])),
    token("punctuation", raw`[;,()\[\]{}]`),
  ];
}

/** A header, or the library of version 2, decides how the rest of the file is read. */
function rest(version: Version, begin: string, ...captures: string[]): Rule {
  return { begin, beginCaptures: groups(...captures), end: NEVER, patterns: use(`qasm${version}`) };
}

const repository: Readonly<Record<string, Rule>> = {
  common: {
    patterns: [
      token("comment.line.double-slash", "//.*"),
      { ...scope("comment.block"), begin: raw`/\*`, end: raw`\*/` },
      token("string.quoted.double", '"[^"]*"?'),
      token("string.quoted.single", "'[^']*'?"),
    ],
  },

  qasm2: {
    patterns: [
      ...use("common"),
      token("constant.numeric", DECIMAL[2]),
      ...keywords(KEYWORDS[2], 2),
      ...names(2),
      ...symbols(2),
    ],
  },

  qasm3: {
    patterns: [
      {
        match: raw`(#pragma|pragma${END})\s*(.*)`,
        captures: groups("keyword.control.directive", "string.unquoted"),
      },
      { match: raw`(@${WORD}(?:\.${WORD})*)\s*(.*)`, captures: groups("entity.name.tag", "string.unquoted") },
      // The `@` of a modifier opens no annotation.
      {
        begin: `(${anyOf(MODIFIERS)})${END}`,
        beginCaptures: groups("keyword.other"),
        end: "(@)|(?=[;{}])",
        endCaptures: groups("keyword.operator"),
        patterns: use("words3"),
      },
      {
        begin: `(defcal|cal)${END}`,
        beginCaptures: groups("storage.modifier"),
        end: "([;}])",
        endCaptures: groups("punctuation"),
        patterns: [
          { ...BRACE, end: raw`(?=\})`, patterns: use("calibration") },
          ...use("literals3"),
          ...keywords(DEFCAL_KEYWORDS, 3),
          ...use("names3"),
        ],
      },
      ...use("words3"),
    ],
  },
  // It is coloured as code, but ends where its braces balance, even inside a comment or a string.
  calibration: {
    patterns: [
      { ...BRACE, end: raw`(\})`, endCaptures: groups("punctuation"), patterns: use("calibration") },
      token("comment.line.double-slash", "//[^{}]*"),
      { ...scope("comment.block"), begin: raw`/\*`, end: raw`\*/|(?=[{}])` },
      token("string.quoted", `"[^"{}]*"?|'[^'{}]*'?`),
      ...use("words3"),
    ],
  },
  words3: {
    patterns: [
      ...use("literals3"),
      token("keyword.other", "#dim"),
      ...keywords(KEYWORDS[3], 3),
      ...use("names3"),
    ],
  },
  names3: { patterns: [...names(3), ...symbols(3)] },
  literals3: {
    patterns: [
      ...use("common"),
      token("constant.numeric", raw`0[bB][01](?:_?[01])*|0o[0-7](?:_?[0-7])*|0[xX]\h(?:_?\h)*`),
      token("constant.numeric", DECIMAL[3]),
      token("variable.language", raw`\$\d+`),
    ],
  },
};

export const textMateGrammar = {
  name: "openqasm",
  displayName: "OpenQASM",
  aliases: ["qasm"],
  scopeName: "source.openqasm",
  fileTypes: ["qasm"],
  patterns: [
    rest(2, raw`(OPENQASM)\s+(2[\d.]*)`, "keyword.other", "constant.numeric"),
    rest(3, raw`(OPENQASM)\s+(3[\d.]*)`, "keyword.other", "constant.numeric"),
    rest(2, raw`(include)\s*("qelib1\.inc"|'qelib1\.inc')`, "keyword.control", "string.quoted"),
    ...use("qasm3"),
  ],
  repository,
};
