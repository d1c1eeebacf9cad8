import { createGrammar, keyword, node, parens, symbol } from "../../grammar";
import {
  parseExpression,
  parseStatement,
  print,
  QasmError,
  spanOf,
  stripSpans,
  template,
  unwrap,
} from "../../src";
import { isPlaced } from "../../src/tree/unplaced";
import { at, expression, id, statement, statements, type } from "../grammar/trees";

const { statement: one, statements: many, expression: term } = template;
const two = template({ version: 2 });
const [hq, xq] = statements("h q; x q;");
const sum = expression("a + b");
const range = expression("q[0:2]")[2];
const modifiers = statement("inv @ ctrl @ x a, b;")[4];
const params = statement("def f(int a, qubit b) { }")[2];
const arms = statement("switch (n) { case 1 { } default { } }")[2];
const annotations = statement("@a b\n@c\nx q;")[1];

test.each([
  ["rx((a + b) / 2) q[0];", () => one`rx(${sum} / 2) ${at("q", 0)};`],
  ["u(1, -0.5, t) a, b, c;", () => one`${"u"}(${[1, -0.5, "t"]}) ${["a", "b"]}, ${id("c")};`],
  ["u(t, 1) a;", () => one`u(${["t", 1]}) a;`],
  ["barrier;", () => one`barrier ${[]};`],
  ["gphase(1e21);", () => one`gphase(${1e21});`],
  ["n = 18446744073709551616;", () => one`n = ${2n ** 64n};`],
  ["bool b = true;", () => one`${type("bool")} ${"b"} = ${true};`],
  ["qubit[2] q;", () => one`${type("qubit[2]")} q;`],
  ["int[8](x);", () => one`${type("int[8]")}(x);`],
  ["for int i in [1:3] { h q; x q; }", () => one`for int ${"i"} in [1:${3}] { ${[hq, xq]} }`],
  ["for int i in [0:2] { }", () => one`for int i in [${range}] { ${[]} }`],
  ["for int i in [0:2] h q;", () => one`for int i in ${range} ${hq}`],
  ["if (c) { h q; x q; } else x q;", () => one`if (c) ${[hq, xq]} else ${xq}`],
  ["x q[0:2], r[1, 2];", () => one`x q[${range}], ${"r"}[${[1, 2]}];`],
  ["inv @ ctrl @ x a, b;", () => one`${modifiers} x a, b;`],
  ["x a;", () => one`${[]} x a;`],
  ["gate g(t) a, b { }", () => one`gate ${"g"}(${["t"]}) ${["a", "b"]} { }`],
  ["def f(int a, qubit b) -> bit { }", () => one`def f(${params}) -> ${type("bit")} { }`],
  ["switch (n) { case 1 { } default { } }", () => one`switch (n) { ${arms} }`],
  ["@a b\n@c\nh q;", () => one`${annotations} ${hq}`],
  ["delay[2.5ns] $3;", () => one`delay[${2.5}ns] $${3};`],
  ["c = measure q;", () => one`c = ${["measure_expr", id("q")]};`],
  ["hole1 hole;", () => one`hole1 ${"hole"};`],
])("builds %j", (text, build) => expect(stripSpans(build())).toEqual(statement(text)));

test("each tag has its production", () => {
  expect(print(term`${sum} * ${-2} ** 2`)).toBe("(a + b) * (-2) ** 2");
  expect(stripSpans(template.type`array[${type("int")}, ${[2, 3]}]`)).toEqual(type("array[int, 2, 3]"));
  expect(stripSpans(many`${hq}${[]} y q; ${[xq]}`)).toEqual(statements("h q; y q; x q;"));
  expect(stripSpans(many`${hq} q;`)).toEqual(statements("h q; q;"));
  expect(print(template.program`OPENQASM 2.0; qreg q[${2}]; ${[hq]}`)).toBe(
    "OPENQASM 2.0;\nqreg q[2];\nh q;\n",
  );
  expect(print(template.program`${hq}`)).toBe("h q;\n");
});

test("takes a version", () => {
  const built = two.statement`if (${"c"} == ${1}) ${"U"}(${"pi"} ^ 2, ${[0, 0]}) ${"q"}[${1}];`;
  expect(print(built, { version: 2 })).toBe("if (c == 1) U(pi ^ 2, 0, 0) q[1];");
});

test("takes a grammar, and parses a call site once", () => {
  let parses = 0;
  const grammar = createGrammar({
    keywords: ["repeat"],
    statements: (g) => [
      node(
        "repeat",
        keyword("repeat")
          .map(() => parses++)
          .then(parens(g.expression)),
        g.scope,
      ),
    ],
    primaries: (g) => [node("slot", symbol("?").then(g.name))],
  });
  const repeat = (count, body) => template({ grammar }).statement`repeat (${count} + ?${"n"}) { ${body} }`;
  const inner = repeat(2, [hq]);
  const count = ["binary", "+", ["int", 2], ["slot", "n"]];
  expect(stripSpans(inner)).toEqual(["repeat", count, [hq]]);
  expect([repeat("k", []), repeat(sum, xq)].map(([, , body]) => body)).toEqual([[], [xq]]);
  expect(parses).toBe(1);
  expect(many`${inner} x = ${inner[1][3]};`[0]).toBe(inner);
});

test("a node in a hole keeps its span, and the template's own nodes are fresh and have no place", () => {
  const angle = unwrap(parseExpression("  theta"));
  const build = () => one`rx(${angle}) q;`;
  const [call, again] = [build(), build()];
  expect(call[2][0]).toBe(angle);
  expect([call, call[3][0], angle].map(isPlaced)).toEqual([false, false, true]);
  expect(spanOf(call)).toEqual({ start: 0, end: 0 });
  expect(call[3][0]).not.toBe(again[3][0]);
  expect(one`${unwrap(parseStatement("x q;"))}`.at(-1)).toEqual({ start: 0, end: 4 });
});

test.each([
  ["1:3: hole 1 takes one name, and 'q; reset r' is none", () => one`h ${"q; reset r"};`],
  ["1:5: hole 1 takes one name, and 'if' is a keyword", () => one`int ${"if"};`],
  ["1:10: hole 2 takes a name, a subscripted name or a hardware qubit, but got 1", () => one`rx(${1}) ${1};`],
  ["1:3: hole 1 takes a name, with or without subscripts, but got a 'binary' node", () => one`h ${sum}[0];`],
  ["1:4: hole 1 takes an expression, but got a 'gate_call' node", () => one`rx(${hq}) q;`],
  ["1:4: hole 1 takes an expression, but got NaN", () => one`rx(${NaN}) q;`],
  ["1:4: hole 1 takes an expression, but got undefined", () => one`rx(${undefined}) q;`],
  ["1:8: hole 1 takes a statement, but got 'h q;'", () => one`if (c) ${"h q;"}`],
  ["1:1: hole 1 takes an expression, but got a list", () => term`${[sum, sum]} + 1`],
  [
    "1:3: hole 1 takes a name, a subscripted name or a hardware qubit, but got an empty list",
    () => one`h ${[]};`,
  ],
  ["1:8: hole 1 takes an integer literal, but got 0.5", () => two.statement`qreg q[${0.5}];`],
  ["1:1: hole 1 got a malformed 'binary' node: see its 'right'", () => term`${["binary", "+", sum]}`],
  ["1:4: hole 1 is inside a word, a string, a comment or a line of text", () => one`h q${1};`],
  ["1:10: hole 1 is inside a word, a string, a comment or a line of text", () => one`include "${"a"}";`],
  ["1:8: hole 1 is inside a word, a string, a comment or a line of text", () => one`pragma ${"a"}`],
  ["1:9: hole 1 is inside a word, a string, a comment or a line of text", () => one`h q; // ${"a"}`],
  ["1:4: hole 1 takes an expression, but got a list", () => one`rx(${[["a"], ["b"]]}) q;`],
  ["1:1: hole 1 got the header of version '2.0'", () => template.program`${[["version", "2.0"], hq]}`],
  ["1:9: in an include, expected a quoted string but found '${1}'", () => one`include ${"a"};`],
  ["1:3: this '(' in a gate call is never closed", () => one`rx(${1} q;`],
  ["1:10: in a gate call, expected an expression but found ')'", () => one`rx(${1} +) q;`],
  ["1:7: expected ';' to end a gate call but found the end of the text", () => one`h ${"q"}`],
])("refuses with %s", (message, build) => {
  expect(build).toThrow(QasmError);
  expect(build).toThrow(message);
});

test("is a tag, not a function of text", () => expect(() => one("h q;" as never)).toThrow(TypeError));
