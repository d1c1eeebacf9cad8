import { optional, Parsimmon as P, parens, qasm2, qasm3 } from "../../grammar";
import { parse, run, stripSpans, unwrap } from "../../src";
import { gate, id, int } from "./trees";

const sum = ["binary", "+", int(1), id("a")];

test("every production is a Parsimmon parser", () => {
  for (const grammar of [qasm2, qasm3]) {
    expect(Object.keys(grammar)).toEqual(
      expect.arrayContaining(["program", "statement", "expression", "operand"]),
    );
    expect(Object.values(grammar).filter((production) => !P.isParser(production))).toEqual([]);
  }
});

test.each([" /* x */ 1 + // y\n a ", "/* x /* y */ z */ 1 + a", "1 /* x /* y */ + a"])(
  "a production alone skips the trivia of %j",
  (source) => {
    expect(stripSpans(qasm3.expression.tryParse(source))).toEqual(sum);
    expect(stripSpans(P.seq(qasm3.expression).tryParse(source)[0])).toEqual(sum);
  },
);

test("productions work in Parsimmon's combinators", () => {
  expect(qasm3.expression.sepBy(P.string("#")).tryParse("1 + a # 2#b ").map(stripSpans)).toEqual([
    sum,
    int(2),
    id("b"),
  ]);
  expect(qasm2.statement.many().tryParse("x a; y b;").map(stripSpans)).toEqual([
    gate("x", "a"),
    gate("y", "b"),
  ]);
  expect(
    stripSpans(
      P.lazy(() => qasm3.expression)
        .wrap(P.string("<|"), P.string("?>"))
        .tryParse("<| 1 + a ?>"),
    ),
  ).toEqual(sum);
  expect(qasm3.name.chain((name) => P.string(name.toUpperCase())).tryParse("a A")).toBe("A");
});

test("a foreign parser after a production keeps its own rules for white space", () => {
  expect(qasm3.name.then(P.string("#")).then(P.string("#")).parse("a # #").status).toBe(false);
});

test("a failed statement backtracks, however far it got", () => {
  const text = "if (a) { x q; oops( }";
  for (const parser of [P.alt(qasm3.statement, P.all), qasm3.statement.or(P.all)]) {
    expect(parser.tryParse(text)).toBe(text);
    expect(unwrap(run(parser, text))).toBe(text);
  }
});

test("a failure tells Parsimmon its place and what was expected", () => {
  const failure = { status: false, index: { offset: 7, line: 2, column: 3 }, expected: ["expression"] };
  expect(qasm3.statement.parse("x = \n1+;")).toEqual(failure);
  expect(P.seq(qasm3.statement).parse("x = \n1+;")).toEqual(failure);
});

test("run carries its options into productions inside foreign parsers", () => {
  const list = qasm2.statement.many();
  expect(run(list, "x a; x B;").ok).toBe(true);
  expect(run(list, "x a; x B;", { strict: true })).toMatchObject({
    error: { code: "strict_violation", column: 8 },
  });
  expect(run(qasm3.expression.many(), "((1))", { limits: { depth: 1 } })).toMatchObject({
    error: { code: "limit_exceeded" },
  });
});

test("run reports the furthest failure of a composite", () => {
  expect(run(qasm3.statement.many(), "x a;\nx b[;")).toMatchObject({ error: { line: 2, column: 5 } });
  expect(run(P.seq(qasm3.name, P.string("!")), "a ?")).toMatchObject({
    error: { message: "1:3: expected '!' but found '?'" },
  });
});

test("a parse started inside another shares nothing with it", () => {
  const source = "((1))";
  const inner = () => [
    parse("x A;", { version: 2 }).ok,
    P.seq(qasm3.expression).parse("(((2)))").status,
    qasm3.expression.parse(source).status,
  ];
  const options = { strict: true, limits: { depth: 2 } };
  expect(unwrap(run(qasm3.expression.map(inner), source, options))).toEqual([true, true, true]);
  expect(unwrap(run(P.seq(qasm3.expression).map(inner), source, options))).toEqual([true, true, true]);
});

test("a callback that throws leaves nothing behind", () => {
  const throwing = P.seq(qasm2.name).map(() => {
    throw new Error("mine");
  });
  expect(() => run(throwing, "a B", { strict: true })).toThrow("mine");
  expect(qasm2.name.many().tryParse("a B")).toEqual(["a", "B"]);
});

test("nesting past the limit is a failure, not a stack overflow", () => {
  expect(P.seq(qasm3.expression).parse("(".repeat(100_000)).status).toBe(false);
});

test("the text __proto__ leaves Object.prototype alone", () => {
  expect([
    parse("__proto__").ok,
    run(P.seq(qasm3.statement), "__proto__").ok,
    qasm3.statement.parse("__proto__").status,
  ]).toEqual([false, false, false]);
  expect(Object.keys(Object.prototype)).toEqual([]);
});

const words = (...texts) => P.alt(...texts.map((text) => P.string(text)));
const isEven = ([, value]) => value % 2 === 0;

test.each([
  [qasm3.expression.desc("an angle"), "?", "1:1: expected an angle but found '?'"],
  [qasm3.expression.desc("angle"), "1 +", "1:4: expected angle but found the end of the text"],
  [
    P.alt(qasm3.gateCall.desc("a gate"), qasm3.resetStatement.desc("a reset")),
    "h q r;",
    "expected a gate but",
  ],
  [P.alt(qasm3.integerLiteral, qasm3.name, P.string("!")), "?", "expected '!' or an integer or a name but"],
  [words("a", "b", "c", "d", "e", "f"), "?", "expected 'a' or 'b' or 'c' or 'd' or 'e' or 'f' but"],
  [qasm3.statement.many(), "x a; }", "1:6: expected a statement or the end of the text but found '}'"],
  [qasm3.integerLiteral.assert(isEven, "the count must be even"), "3", "1:2: the count must be even"],
  [qasm3.integerLiteral.assert(isEven, "even number"), "3", "1:2: expected even number but"],
  [P.notFollowedBy(qasm3.gateCall).then(P.string("!")), "h q r", "1:1: expected '!' but found 'h'"],
  [qasm3.expression.contramap((text) => text.trim()), "1 +", "1:4: expected expression but"],
  [P.string("a").then(P.string("b").contramap(String)), "ac", "1:"],
  [
    qasm2.statement.many(),
    "x q; if (c == 1) { }",
    "'{' belongs to OpenQASM 3, but this program is read as OpenQASM 2",
  ],
  [qasm2.statements.map(String), "qreg pi[1];", "'pi' is a keyword of OpenQASM 2"],
])("run keeps Parsimmon's contract, case %#", (parser, text, message) => {
  expect(run(parser, text).error.message).toContain(message);
});

test("a contramap that succeeds gives its value", () => {
  expect(unwrap(run(P.string("!").then(qasm3.name.contramap((text) => text.toLowerCase())), "!AB"))).toBe(
    "ab",
  );
});

test.each([
  [qasm3.statement, "h q r", 4, ["','", "';'"]],
  [qasm3.statements, "h q; }", 5, ["EOF", "statement"]],
  [parens(words("a", "b")), "(c)", 1, ["'a'", "'b'"]],
  [parens(P.fail("this or that")), "(c)", 1, ["this or that"]],
  [optional(P.seq(words("a"), words("b"))), "ac", 1, ["'b'"]],
  [P.seq(optional(P.seq(words("a"), words("b"))), P.string("x")), "ac", 1, ["'b'"]],
  [qasm3.statement, "x /* /* */ a, b // */ ?\n c", 25, ["','", "';'"]],
])("parse gives the furthest offset and each expectation, case %#", (parser, text, offset, expected) => {
  expect(parser.parse(text)).toMatchObject({ index: { offset }, expected });
});
