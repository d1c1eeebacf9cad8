import { readFileSync } from "node:fs";
import fc from "fast-check";
import { loadWASM, OnigScanner, OnigString } from "vscode-oniguruma";
import { INITIAL, Registry } from "vscode-textmate";
import { textMateGrammar } from "../../editors/textmate";
import { KEYWORDS } from "../../grammar/words";
import { lex, print, unwrap } from "../../src";
import { QASM2, QASM3, runs } from "../parse/samples";
import { programs } from "../print/trees";

const NUMBER = /^constant\.numeric/;
const STRING = /^string\.quoted/;
/** The scopes that suit each kind of token. What stands in a calibration's braces is coloured as code. */
const SCOPES = {
  keyword: /^(keyword\.(control|other)|storage|support\.function|constant\.language)/,
  identifier: /^(variable\.other|entity\.name\.function|support\.function|constant\.language)/,
  symbol: /^(keyword\.operator|punctuation)/,
  integer: NUMBER,
  float: NUMBER,
  imaginary: NUMBER,
  duration: NUMBER,
  version: NUMBER,
  bitstring: STRING,
  string: STRING,
  hardware_qubit: /^variable\.language/,
  annotation: /^entity\.name\.tag/,
  line_text: /^string\.unquoted/,
  line_comment: /^comment\.line/,
  block_comment: /^comment\.block/,
};

let grammar;
beforeAll(async () => {
  await loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")));
  const onigLib = Promise.resolve({
    createOnigScanner: (patterns) => new OnigScanner(patterns),
    createOnigString: (text) => new OnigString(text),
  });
  const registry = new Registry({ onigLib, loadGrammar: async () => structuredClone(textMateGrammar) });
  grammar = await registry.loadGrammar("source.openqasm");
});

/** The innermost scope of each character. */
function scopesOf(text) {
  let ruleStack = INITIAL;
  return text.split("\n").flatMap((line) => {
    const result = grammar.tokenizeLine(line, ruleStack);
    ruleStack = result.ruleStack;
    const at = (index) => result.tokens.findLast(({ startIndex }) => startIndex <= index).scopes.at(-1);
    return [...Array.from({ length: line.length }, (_, index) => at(index)), undefined];
  });
}

function disagreements(text) {
  const scopes = scopesOf(text);
  return unwrap(lex(text, { trivia: true })).flatMap(([kind, token, { start, end }]) => {
    const given = [...new Set(scopes.slice(start, end).filter(Boolean))];
    return !SCOPES[kind] || (given.length === 1 && SCOPES[kind].test(given[0]))
      ? []
      : [[token, kind, ...given]];
  });
}

const ALL_KEYWORDS = [...KEYWORDS[2], ...KEYWORDS[3]].filter((word) => word !== "OPENQASM").join(";\n");

test.each([
  ["version 3", QASM3],
  ["version 2", QASM2],
  ["the keywords of both versions, in version 3", `OPENQASM 3;\n${ALL_KEYWORDS}`],
  ["the keywords of both versions, in version 2", `OPENQASM 2.0;\n${ALL_KEYWORDS}`],
  ["version 2 without a header", 'include "qelib1.inc"; opaque box a; creg input[1];'],
  [
    "what only looks like a keyword",
    "int integer = if_ + θin + _end + in2; pragmatic q; defcal end(int for) $0 { }",
  ],
  ["annotations beside modifiers", "ctrl(n)@inv @x a, b;\n@a.b c // d\n#pragma e /* f\nx q;"],
  ["numbers", "a = 0xF_f + 0b1_0 + 0o17 + 1_0.5e-1_0 + .5 + 1. + 2 im + 3µs + 3μs + 4 dt;"],
])("the scopes agree with lex on %s", (_, text) => expect(disagreements(text)).toEqual([]));

test("the scopes agree with lex on generated programs", () => {
  const texts = [2, 3].map((version) =>
    programs[version].map(
      (program) => `OPENQASM ${version}.0;\n${print(program).replace(/^OPENQASM.*/, "")}`,
    ),
  );
  fc.assert(
    fc.property(fc.oneof(...texts), (text) => expect(disagreements(text)).toEqual([])),
    runs(150),
  );
});

test("a name has the scope of its part", () => {
  const text = "mine(t) q; h q; s = sin(pi);";
  const scopes = scopesOf(text);
  expect(
    ["mine", "t", "h", "s =", "sin", "pi"].map((name) => scopes[text.indexOf(name)].replace(".openqasm", "")),
  ).toEqual([
    "entity.name.function",
    "variable.other",
    "support.function",
    "variable.other",
    "support.function",
    "constant.language",
  ]);
});

test("the package ships it, and it never looks behind", () => {
  const shipped = readFileSync(require.resolve("../../dist/openqasm.tmLanguage.json"), "utf8");
  expect(JSON.parse(shipped)).toEqual(textMateGrammar);
  expect(shipped).not.toMatch(/\(\?<[=!]/);
});
