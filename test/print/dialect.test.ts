import { createGrammar, keyword, node, symbol, token } from "../../grammar";
import { format, parse, print, stripSpans, unwrap } from "../../src";

const grammar = createGrammar({
  keywords: ["repeat", "send"],
  statements: (g) => [
    node("repeat", keyword("repeat").then(g.expression), g.scope),
    node(
      "send",
      keyword("send").then(g.identifier),
      symbol(":").then(symbol("=")).then(g.expression).skip(symbol(";")),
    ),
  ],
});

const printers = {
  repeat: ([, count, body], { print, block }) => `repeat ${print(count)} ${block(body)}`,
  send: ([, target, value], { print }) => `send ${print(target)} := ${print(value)};`,
};

const TIDY = "repeat n + 1 {\n  send a := 2 * b;\n  if (a) {\n    repeat 2 { }\n  }\n}\n";

test("a dialect's program comes back from print", () => {
  const tree = stripSpans(unwrap(parse(TIDY, { grammar })));
  expect(print(tree, { grammar, printers })).toBe(TIDY);
});

test("format refuses a dialect's text that it cannot split into tokens", () => {
  const asking = createGrammar({ primaries: () => [node("unknown", token("question mark", /\?/, "?"))] });
  expect(parse("a = ?;", { grammar: asking }).ok).toBe(true);
  expect(format("a = ?;", { grammar: asking }).error).toMatchObject({ line: 1, column: 5 });
});

test("a dialect's keyword is no name", () => {
  expect(() => print(["id", "repeat"], { grammar })).toThrow("'repeat' is a keyword");
});

test("format lays out a dialect's statements, and keeps their own tokens together", () => {
  expect(unwrap(format("repeat  n+1{send a   := 2*b;if(a){repeat 2{}}}", { grammar }))).toBe(TIDY);
});
