import { createGrammar, keyword, node, parens, Parsimmon as P, qasm3, symbol, token } from "../../grammar";
import { lex, parse, parseStream, unwrap } from "../../src";
import { errorOf, expression, gate, id, int, statements } from "./trees";

const grammar = createGrammar({
  keywords: ["repeat"],
  statements: (g) => [node("repeat", keyword("repeat").then(parens(g.expression)), g.body)],
  primaries: (g) => [node("slot", symbol("?").then(g.name))],
});
const x = gate("x", "q");

test("an added statement works wherever a statement can stand", () => {
  expect(statements("if (a) repeat (2) { @b\n repeat (3) x q; }", { grammar })).toEqual([
    [
      "if",
      id("a"),
      [["repeat", int(2), [["annotated", [["annotation", "b", null]], ["repeat", int(3), [x]]]]]],
      [],
    ],
  ]);
});

test("an added primary works inside gate arguments and under operators", () => {
  expect(statements("rx(-?t[0]) q;", { grammar })).toEqual([
    ["gate_call", "rx", [["unary", "-", ["index", ["slot", "t"], int(0)]]], [id("q")], [], null],
  ]);
});

test("a reserved word is no name in the dialect, and stays one in the standard", () => {
  expect(errorOf("int repeat;", { grammar })).toBe("keyword_as_name");
  expect(unwrap(lex("repeat", { grammar }))[0][0]).toBe("keyword");
  expect(statements("repeat q;")).toEqual([gate("repeat", "q")]);
  expect(errorOf("rx(?t) q;")).toBe("unexpected_character");
});

test("an added statement that does not match leaves the standard ones their turn", () => {
  const labels = createGrammar({
    statements: (g) => [node("label", g.name.skip(symbol(":"))), P.seq(P.string("x!"), g.name)],
  });
  expect(parse("top: x q; x! y", { grammar: labels })).toMatchObject({
    value: [
      "program",
      [
        ["label", "top", {}],
        [...x.slice(0, 3), expect.anything(), [], null, {}],
        ["x!", "y"],
      ],
      3,
      {},
    ],
  });
});

test("a replaced production takes effect inside the others, and can use the original", () => {
  const lowered = createGrammar({
    replace: (_, original) => ({ name: original.name.map((name) => name.toLowerCase()) }),
  });
  expect(statements("box { X Q; }", { grammar: lowered })).toEqual([["box", null, [x]]]);
  const halves = createGrammar({
    replace: (_, original) => ({
      floatLiteral: P.alt(node("float", token("half", /½/).result(0.5)), original.floatLiteral),
    }),
  });
  expect(expression("½ + 1.5", { grammar: halves })).toEqual(["binary", "+", ["float", 0.5], ["float", 1.5]]);
  expect(qasm3.expression.parse("½").status).toBe(false);
});

test("replacing a production that does not exist is an error", () => {
  expect(() => createGrammar({ replace: (g) => ({ expresion: g.expression }) })).toThrow(
    "no production named 'expresion'",
  );
});

test("a dialect of version 2 adds to conditions and gate bodies too", () => {
  const snapshots = createGrammar({
    version: 2,
    statements: (g) => [node("snap", keyword("snap").then(g.integerLiteral).skip(symbol(";")))],
  });
  const snap = ["snap", int(1)];
  expect(
    statements("snap 1; if (c == 0) snap 1; gate g a { snap 1; } snap q;", { grammar: snapshots }),
  ).toEqual([
    snap,
    ["if", ["binary", "==", id("c"), int(0)], [snap], []],
    ["gate_def", "g", [], ["a"], [snap]],
    gate("snap", "q"),
  ]);
  expect(errorOf("OPENQASM 3;", { grammar: snapshots })).toBe("version_mismatch");
});

test("errors in an added statement name it, and recovery goes on inside it", () => {
  const result = parse("repeat 2 { }\nrepeat (2) { a = ; b = ; }", { grammar });
  expect(result.error.diagnostics.map(({ line }) => line)).toEqual([1, 2, 2]);
  expect(result.error.diagnostics[0].message).toBe("in a 'repeat', expected '(' but found '2'");
});

test("a dialect streams", async () => {
  const source = "repeat (2) if (a) x q; else y q; rx(?t) q;";
  const streamed = [];
  for await (const statement of parseStream([...source], { grammar })) streamed.push(statement);
  expect(streamed).toEqual(unwrap(parse(source, { grammar }))[1]);
});
