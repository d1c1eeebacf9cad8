import { createGrammar, keyword, node, parens } from "../../grammar";
import { rewrite, template, unwrap } from "../../src";
import { arithmetic, lab, repeats } from "../dialects/samples";
import { id, int } from "../grammar/trees";

const { statement, statements, expression } = template;
const gate = (name, replace) => ({ gate_call: (call) => (call[1] === name ? replace(call) : undefined) });
const name = (from, to) => ({ id: ([, text]) => (text === from ? to : undefined) });
const rename = (from, to) => (node) => (node[1] === from ? node.with(1, to) : undefined);
const swaps = gate("swap", ([, , , [a, b]]) => statements`cx ${a}, ${b}; cx ${b}, ${a};`);
const drop = gate("h", () => null);
const sum = expression`a + b`;

const cases = (rows) =>
  test.each(rows)("%j", (source, rewriter, expected, options = undefined) =>
    expect(unwrap(rewrite(source, rewriter, options))).toBe(expected),
  );

describe("only the text of what changed is changed", () =>
  cases([
    ["h  q ;// a\n", {}, "h  q ;// a\n"],
    ["\uFEFFrx( 0x10 /*a*/+(t) )  q [0] ;", rename("rx", "ry"), "\uFEFFry( 0x10 /*a*/+(t) )  q [0] ;"],
    ["rx( 0x10 /*a*/+(t) ) q;", name("t", int(1)), "rx( 0x10 /*a*/+(1) ) q;"],
    ["rx( 0x10 ) q;", gate("rx", ([, , , [q]]) => statement`rx(16) ${q};`), "rx( 0x10 ) q;"],
    [
      "qreg q [2]; creg  q[n]; measure q  ->  c;",
      rename("q", "r"),
      "qreg r [2]; creg  r[n]; measure r  ->  c;",
    ],
    [
      "OPENQASM 2.0; creg c [ 2 ] ;; U(+2^t,0,0) c;",
      rename("c", "d"),
      "OPENQASM 2.0; creg d [ 2 ] ;; U(+2^t,0,0) d;",
    ],
    ["gate g(a,b)  a,b{ }", { gate_def: (g) => g.with(3, ["a", "c"]) }, "gate g(a,b)  a,c{ }"],
    ["x  a ; // c", gate("x", (call) => statement`ctrl @ x c, ${call[3]};`), "ctrl @ x c,  a ; // c"],
    ["u(1 , 2,  3) q;", { int: ([, n]) => (n === 2 ? null : undefined) }, "u(1 ,  3) q;"],
    ["inv @ x  q;", { modifier: () => null }, "x  q;"],
    ["n=1+2;", { binary: (b) => b.with(1, "-") }, "n=1-2;"],
    ["#pragma  a b\nx q;", { pragma: (p) => p.with(1, "c") }, "#pragma  c\nx q;"],
    ["@a\n@b c\nx  q;", { annotation: () => null }, "x  q;"],
    ["defcal x(1)  $0 { it's // }\n", { int: () => int(2) }, "defcal x(2)  $0 { it's // }\n"],
  ]));

describe("new text gets the parentheses and spaces that it needs", () =>
  cases([
    ["t*2 + f(t) + (t)[0] - t;", name("t", sum), "(a + b)*2 + f(a + b) + (a + b)[0] - (a + b);"],
    ["a+b*c;", { binary: (b) => (b[1] === "*" ? b.with(1, "|") : undefined) }, "a+(b|c);"],
    ["t**2-t;", name("t", int(-1)), "(-1)**2- -1;"],
    ["x$0;", { hardware_qubit: () => id("q") }, "x q;"],
    ["rx(a +  b) q;", gate("rx", ([, , [t]]) => statement`rz(${t} / 2) q;`), "rz((a +  b) / 2) q;"],
    ["h q; x q;", gate("h", () => ["pragma", "a"]), "pragma a\nx q;"],
  ]));

describe("new statements take the layout of their place", () =>
  cases([
    ["box {\r\n\tswap a,b; // c\r\n}\r\n", swaps, "box {\r\n\tcx a, b;\r\n\tcx b, a; // c\r\n}\r\n"],
    ["x a; swap a,b; x a;", swaps, "x a; cx a, b; cx b, a; x a;"],
    ["  h q; // c\n  x q;", gate("h", (h) => [h, statement`barrier;`]), "  h q; // c\n  barrier;\n  x q;"],
    [
      "box {\n    h  q;\n}",
      gate("h", (h) => statement`if (c) { ${h} }`),
      "box {\n    if (c) {\n        h  q;\n    }\n}",
    ],
    [
      "box { } // c",
      { box: (box) => box.with(2, statements`x q;`) },
      "box {\n\tx q;\n} // c",
      { indent: "tab" },
    ],
    ["// c", { program: (p) => p.with(1, statements`x q;`) }, "// c\nx q;\n"],
    [
      "OPENQASM 3; // a\n\n// b\nh q;\n",
      { program: (p) => p.with(1, p[1].toSpliced(1, 0, statement`qubit q;`)) },
      "OPENQASM 3; // a\nqubit q;\n\n// b\nh q;\n",
    ],
    ["if (c) h q;", { if: (test) => test.with(3, statements`x q;`) }, "if (c) h q; else {\n  x q;\n}"],
  ]));

describe("a body gets braces where it needs them", () =>
  cases([
    ["if (c) swap a, b;\n", swaps, "if (c) {\n  cx a, b;\n  cx b, a;\n}\n"],
    ["if (c)\n   swap a, b;\nelse x a;", swaps, "if (c) {\n   cx a, b;\n   cx b, a;\n}\nelse x a;"],
    ["if (c) h q; else h q;", drop, "if (c) { }"],
    ["if (c) h q; else x q;", rename("h", "y"), "if (c) y q; else x q;"],
    ["if (a) if (b) x q; else h q; else y q;", drop, "if (a) {\n  if (b) x q;\n} else y q;"],
    ["for int i in 2 h q;", rename("h", "s"), "for int i in 2 {\n  s q;\n}"],
    ["for int i in [0:2] h q;", rename("h", "s"), "for int i in [0:2] s q;"],
  ]));

describe("no comment is lost", () =>
  cases([
    ["x q;\n  h q;\nh q; h q;\ny q; h q;\nh q;", drop, "x q;\ny q;\n"],
    ["// a\n  h q; // b\nx q;", drop, "// a\n  // b\nx q;"],
    ["box {\n  h /* a */ q // b\n  ;\n}", drop, "box {\n  /* a */\n  // b\n}"],
    ["box { // a\n  x q; // b\n}\ny q;", { box: () => null }, "// a\n// b\ny q;"],
    ["box {\n  // a\n  x q; // b\n  y q;\n}", { box: ([, , body]) => body }, "// a\nx q; // b\ny q;"],
    ["swap a, /* c */ b;", swaps, "/* c */\ncx a, b;\ncx b, a;"],
    ["x q; // x\ny q; // y\n", { program: (p) => p.with(1, p[1].toReversed()) }, "y q; // y\nx q; // x\n"],
    ["h q; /* a /* b */ c */ x q;", drop, "/* a /* b */ c */ x q;"],
  ]));

test("refuses what does not parse, and a tree that cannot be written, at its place", () => {
  expect(rewrite("h q", {})).toMatchObject({ error: { code: "missing_semicolon" } });
  expect(rewrite("h q;\nx q;", rename("x", "a b"))).toMatchObject({
    error: { code: "unprintable_name", line: 2 },
  });
  expect(rewrite("OPENQASM 2.0;\nif (c == 1) swap a, b;", swaps)).toMatchObject({
    error: { code: "inexpressible", line: 2 },
  });
  expect(rewrite("h q;", { program: () => null })).toMatchObject({ error: { code: "misplaced_node" } });
});

test.each([
  [{ gateCall: () => null }, "did you mean 'gate_call'?"],
  [{ enter: () => null }, "no 'enter' or 'leave'"],
  [{ gate_call: "x" }, "'gate_call' is no function"],
  [null, "no rewriter"],
  [{ gate_call: () => "x q;" }, "must return a node"],
  [{ gate_call: (call) => Object.assign(call, { 1: "x" }) }, "must not change a node"],
])("a rewriter that would be passed over in silence throws: %#", (rewriter, message) => {
  expect(() => rewrite("h q;", rewriter as never)).toThrow(message);
});

test("a grammar's own nodes need a printer only if their own text changes", () => {
  const grammar = createGrammar({
    keywords: ["repeat"],
    statements: (g) => [node("repeat", keyword("repeat").then(parens(g.expression)), g.body)],
  });
  const printers = {
    repeat: ([, count, body], { print, block }) => `repeat (${print(count)}) ${block(body)}`,
  };
  expect(unwrap(rewrite("repeat(t){h  q;}", rename("h", "x"), { grammar }))).toBe("repeat(t){x  q;}");
  expect(rewrite("repeat(t) swap a, b;", swaps, { grammar })).toMatchObject({
    error: { code: "unknown_tag" },
  });
  expect(unwrap(rewrite("repeat(t) swap a, b;", swaps, { grammar, printers }))).toBe(
    "repeat(t) {\n  cx a, b;\n  cx b, a;\n}",
  );
});

test("chains are rewritten at any length", () => {
  const [terms, rungs] = [`t${"+1".repeat(20_000)};`, `${"if (c) x q; else ".repeat(5_000)}x t;`];
  for (const text of [terms, rungs])
    expect(unwrap(rewrite(text, name("t", id("u"))))).toBe(text.replace("t", "u"));
});

describe("a dialect's nodes are rewritten like the standard ones", () => {
  const options = { dialects: [repeats, arithmetic, lab] };
  cases([
    ["repeat(t)  swap a, b;", swaps, "repeat(t)  {\n  cx a, b;\n  cx b, a;\n}", options],
    ["f(t  mod  2 <=> ?t);", name("t", expression`a | b`), "f((a | b)  mod  2 <=> ?t);", options],
    ["n = a*t;", name("t", ["modulo", id("b"), int(2)]), "n = a*(b mod 2);", options],
    ["word[ t ]  w;", name("t", int(2)), "word[ 2 ]  w;", options],
    [
      "#pragma lab  flip( t ) q // c\nh q;",
      name("t", sum),
      "#pragma lab  flip( a + b ) q // c\nh q;",
      options,
    ],
    ["cal {\n  h q; // a\n  fire( l );\n}", drop, "cal {\n  // a\n  fire( l );\n}", options],
    [
      "h q; x q;",
      gate("h", (h) => template(options).statement`repeat (2) ${h}`),
      "repeat (2) {\n  h q;\n} x q;",
      options,
    ],
  ]);
});

test("a program that is given another version is written anew where it must be, with its comments", () => {
  const source = "OPENQASM 2.0;\nqreg q[1];  // a\nU(2^t, 0,0) /* b */ q;\n";
  expect(unwrap(rewrite(source, { program: (p) => p.with(2, 3) }))).toBe(
    "OPENQASM 3.0;\nqreg q[1];  // a\n/* b */\nU(2 ** t, 0, 0) q;\n",
  );
});
