import { lex, parse, parseTokens, stripSpans, unwrap } from "../../src";

const tokens = (source, options?) => unwrap(lex(source, options)).map(([kind, text]) => `${kind} ${text}`);

describe("lex", () => {
  test("gives kinds, texts and spans", () => {
    expect(unwrap(lex("x $0;"))).toEqual([
      ["identifier", "x", { start: 0, end: 1 }],
      ["hardware_qubit", "$0", { start: 2, end: 4 }],
      ["symbol", ";", { start: 4, end: 5 }],
    ]);
    expect(tokens('OPENQASM 3.0 include "01" "01" 0x1 1. 2 im 3ns **= #dim')).toEqual([
      "keyword OPENQASM",
      "version 3.0",
      "keyword include",
      'string "01"',
      'bitstring "01"',
      "integer 0x1",
      "float 1.",
      "imaginary 2 im",
      "duration 3ns",
      "symbol **=",
      "keyword #dim",
    ]);
  });

  test("follows the version", () => {
    expect(tokens("opaque qubit 3ns ++", { version: 2 })).toEqual([
      "keyword opaque",
      "identifier qubit",
      "integer 3",
      "identifier ns",
      "symbol +",
      "symbol +",
    ]);
  });

  test("keeps raw text whole, and tells a modifier from an annotation", () => {
    expect(tokens("pragma a // b \nif (c) @d e\npow(2)@x cal { // }")).toEqual([
      "keyword pragma",
      "line_text a // b",
      "keyword if",
      "symbol (",
      "identifier c",
      "symbol )",
      "annotation @d",
      "line_text e",
      "keyword pow",
      "symbol (",
      "integer 2",
      "symbol )",
      "symbol @",
      "identifier x",
      "keyword cal",
      "symbol {",
      "calibration  // ",
      "symbol }",
    ]);
  });

  test("gives trivia on request, with comments read as parse reads them", () => {
    expect(tokens("/* /* */ */ a;// b", { trivia: true })).toEqual([
      "block_comment /* /* */ */",
      "whitespace  ",
      "identifier a",
      "symbol ;",
      "line_comment // b",
    ]);
  });

  test("reports each piece that is no token", () => {
    expect(lex('a ? "b\n− /*').error.diagnostics.map(({ code }) => code)).toEqual([
      "unexpected_character",
      "unclosed_string",
      "typographic_minus",
      "unclosed_comment",
    ]);
  });
});

describe("parseTokens", () => {
  const source = "h q;\n\nrx(2) q;";
  const lexed = unwrap(lex(source, { trivia: true }));
  const replacing = (old, ...added) => lexed.flatMap((token) => (token[1] === old ? added : [token]));

  test("takes edited tokens, which keep their spans or need none", () => {
    const renamed = lexed.map(([kind, text, span]) => [kind, text === "q" ? "longer" : text, span]);
    expect(unwrap(parseTokens(renamed))[1][0][3]).toEqual([["id", "longer", { start: 2, end: 3 }]]);
    const tree = unwrap(parseTokens(replacing("2", ["symbol", "-"], ["identifier", "pi"])));
    expect(stripSpans(tree)).toEqual(stripSpans(unwrap(parse("h q; rx(-pi) q;"))));
  });

  test("does not let neighbours merge", () => {
    expect(stripSpans(unwrap(parseTokens(unwrap(lex("for int i in 2\ns q;")))))[1][0][3]).toEqual(["int", 2]);
  });

  test("places an error at its token in the original text", () => {
    expect(
      parseTokens(lexed.map((token) => (token[1] === "2" ? ["symbol", "*", token[2]] : token))).error,
    ).toMatchObject({ line: 3, column: 4, diagnostics: [{ start: 9 }] });
  });

  test.each(["q; reset q", "q //", ""])("refuses the name %j", (text) => {
    expect(parseTokens(replacing("q", ["identifier", text])).error.code).toBe("bad_token");
  });
});
