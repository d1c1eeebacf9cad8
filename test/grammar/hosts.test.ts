import { parse, parsePrefix, parseStream, run, stripSpans, unwrap } from "../../src";
import {
  createGrammar,
  qasm3 as g,
  keyword,
  node,
  Parsimmon as P,
  precedence,
  qasm2,
  symbol,
  tight,
  until,
  within,
} from "../../src/grammars";
import { expression, gate, int, statements } from "./trees";

const LINE = /[^\n]*/;
const fenced = (parser) =>
  P.string("<<")
    .then(within(/[^]*?(?=>>)/, parser))
    .skip(P.string(">>"));
const prose = P.regexp(/[^<]*/);
const document = (block) => prose.then(block.skip(prose).many());

/** The value, which must be the same under Parsimmon and under `run`. */
function valueOf(parser, text) {
  const value = parser.tryParse(text);
  expect(unwrap(run(parser, text))).toEqual(value);
  return value;
}

const errorsOf = (result) =>
  result.error.diagnostics.map(({ line, column, code }) => `${line}:${column} ${code}`);
const messageOf = (parser, text) => run(parser, text).error.message;

describe("within", () => {
  test("the host's lines and comments hold", () => {
    const lines = within(LINE, g.expression).sepBy(P.newline);
    expect(stripSpans(valueOf(lines, "1\n-2 // c"))).toEqual([int(1), expression("-2")]);
    const floor = P.seq(within(/[^/]*/, g.expression), P.string("//").then(g.expression));
    expect(valueOf(floor, "7 // 2")).toEqual([
      ["int", 7, { start: 0, end: 1 }],
      ["int", 2, { start: 5, end: 6 }],
    ]);
  });

  test("the parser must read exactly the region, which a parser can fix", () => {
    const digits = within(P.digits, g.expression);
    expect(stripSpans(valueOf(digits.skip(P.string("e3")), "12e3"))).toEqual(int(12));
    expect(within(LINE, g.expression).parse("1 2")).toMatchObject({ index: { offset: 2 } });
    expect(run(within(LINE, P.string("a")), "a ").ok).toBe(false);
    expect(messageOf(within(/\d+/, g.expression), "a")).toBe("1:1: expected /\\d+/ but found 'a'");
    expect(valueOf(within(/a./, P.all).skip(P.all), "abc")).toBe("ab");
  });

  test("a comment or a bracket cannot run on past the region", () => {
    expect(errorsOf(run(document(fenced(g.program)), "<<h q; /* >> */ <<f(1>>);"))).toEqual([
      "1:8 unclosed_comment",
      "1:20 unclosed_bracket",
    ]);
    expect(messageOf(within(LINE, g.expression).skip(P.all), "1 +\n2")).toBe(
      "1:4: expected an expression but found the end of the line",
    );
  });

  test("every error of every region is reported", () => {
    const text = "it's <<a = ;\nh q;\nb = ;>> fine <<x q;>>\n<<h q>>";
    expect(errorsOf(run(document(fenced(g.statements)), text))).toEqual([
      "1:12 bad_expression",
      "3:5 bad_expression",
      "4:6 missing_semicolon",
    ]);
    expect(errorsOf(run(document(fenced(g.statements)), text, { limits: { errors: 2 } })).at(-1)).toBe(
      "4:6 limit_exceeded",
    );
    expect(errorsOf(parsePrefix(fenced(g.statements), text, { offset: 5 }))).toEqual(["1:12 bad_expression"]);
  });

  test("a region that another alternative reads is no error", () => {
    const line = P.alt(within(LINE, g.statement), P.regexp(/shots \d+/));
    const lines = line.sepBy(P.newline);
    expect(errorsOf(run(lines, "shots 1\nh q\nshots 2\nrx(1 +) q;"))).toEqual([
      "2:4 missing_semicolon",
      "4:7 bad_expression",
    ]);
    expect(errorsOf(run(document(fenced(lines)), "<<h q\nh q>><<h q>>"))).toHaveLength(3);
  });

  test("a region that is made as the host is read is recovered from too", () => {
    const quoted = P.any.chain((mark) => within(new RegExp(`[^${mark}]*`), g.statement).skip(P.string(mark)));
    expect(errorsOf(run(quoted.many(), "|h q||x q;|!h q!"))).toEqual([
      "1:5 missing_semicolon",
      "1:16 missing_semicolon",
    ]);
  });

  test("a callback that cannot do without a faulty region ends the list of errors", () => {
    const names = within(LINE, g.gateCall).map((call) => call[1].toUpperCase());
    expect(errorsOf(run(names.sepBy(P.newline), "h q\nx q;"))).toEqual(["1:4 missing_semicolon"]);
  });

  test("options reach it, and each region is explained by its own version", () => {
    const both = P.seq(fenced(g.statements), fenced(qasm2.statements));
    expect(errorsOf(run(both, "<<opaque g a;>><<x A; if (c == 1) { }>>", { strict: true }))).toEqual([
      "1:3 other_version",
      "1:20 strict_violation",
      "1:35 other_version",
    ]);
  });

  test("marks inside it are the host's", () => {
    const [, { start, end }] = valueOf(within(LINE, P.seq(g.name).mark()).sepBy(P.newline), "a\nbc");
    expect([start, end.offset]).toEqual([{ offset: 2, line: 2, column: 1 }, 4]);
  });

  test("gives a dialect's statement a language of its own, with recovery", async () => {
    const grammar = createGrammar({
      keywords: ["note", "raw"],
      statements: (g) => [
        node("note", keyword("note").then(within(LINE, g.expression))),
        node("raw", keyword("raw").then(symbol("{")).then(within(/[^}]*/, g.statements)).skip(symbol("}"))),
      ],
    });
    expect(statements("note 1\n-a; raw { x q; }", { grammar })).toEqual([
      ["note", int(1)],
      ["expr_stmt", expression("-a")],
      ["raw", [gate("x", "q")]],
    ]);
    const result = parse("note 1 +\nx a;\nraw { a = ; b = ; }\ny a;", { grammar });
    expect(errorsOf(result)).toEqual(["1:9 bad_expression", "3:11 bad_expression", "3:17 bad_expression"]);
    expect(stripSpans(result.partial)).toEqual([gate("x", "a"), gate("y", "a")]);

    const [text, streamed] = ["note 1 + 2\nraw { x q; } note 3", []];
    for await (const statement of parseStream([...text], { grammar })) streamed.push(statement);
    expect(streamed).toEqual(unwrap(parse(text, { grammar }))[1]);
  });
});

describe("tight", () => {
  test("leaves what follows its last token to the host", () => {
    expect(stripSpans(valueOf(tight(g.statement).sepBy(P.newline), "h q;\n  x q;"))).toEqual(
      statements("h q; x q;"),
    );
    expect(valueOf(tight(g.expression).then(P.all), "7 // 2")).toBe(" // 2");
    expect(valueOf(tight(g.statement.many()).then(P.all), "h q; x q; // c\n a b c")).toBe(" // c\n a b c");
    expect(valueOf(tight(g.statement).mark().skip(P.all), "h q; // c").end.offset).toBe(4);
    expect(messageOf(tight(g.expression), "7 // 2")).toMatch(
      /^1:3: expected the end of the text but found '\/\/'/,
    );
  });

  test("blanks that the host does not take are blamed, not the next line", () => {
    expect(messageOf(tight(g.statement).sepBy(P.newline), "h q;  \nx q;")).toMatch(/^1:5: expected newline/);
  });

  test("goes on after a faulty statement, and blames the host for nothing after it", () => {
    const lines = tight(g.statement).sepBy(P.newline);
    expect(errorsOf(run(lines, "h q;\nx q\ny q;\nrx(1 +) q;\nif (c) {\n a = ;\n}\nb = ;"))).toEqual([
      "2:4 missing_semicolon",
      "4:7 bad_expression",
      "6:6 bad_expression",
      "8:5 bad_expression",
    ]);
    const row = P.seq(tight(g.statement), P.string(" | "), tight(g.statement), P.string(" |"));
    expect(errorsOf(run(row, "h q q | x q; |"))).toHaveLength(1);
  });

  test("recovers inside blocks and lists", () => {
    expect(errorsOf(run(tight(g.scope).sepBy(P.string("|")), "{ a = ; b = ; }|{ c = ; }"))).toHaveLength(3);
    expect(errorsOf(run(tight(g.statements).skip(P.string(" ?!")), "a = ; b = ; ?!"))).toHaveLength(2);
  });
});

describe("until", () => {
  test.each([["done"], [/done\b/], [keyword("done")]])(
    "stops at the mark %p where a statement could begin",
    (mark) => {
      const text = "done_at = 1; x done; // done\n{ done q; } done;";
      const [body, rest] = valueOf(P.seq(until(mark, g.statements), P.all), text);
      expect([stripSpans(body), rest]).toEqual([statements(text.slice(0, -5)), ";"]);
    },
  );

  test("reads a program up to a fence, or up to a mark that is trivia to OpenQASM", () => {
    expect(valueOf(until("```", qasm2.program), "OPENQASM 2.0; x q;;\n```")[1]).toHaveLength(2);
    expect(valueOf(until("\n\n", g.statements).then(P.all), "h q;\n\nx q;")).toBe("x q;");
    expect(valueOf(until("//end", g.statements).then(P.all), "h q; //end!")).toBe("!");
  });

  test("stops a parser that is no list of statements at the first mark", () => {
    const block = until("done", g.statement.many());
    expect(valueOf(block.then(P.all), "h q; done x; done")).toBe(" x; done");
    expect(valueOf(block.many(), "h q; done x q; y q; done").map(({ length }) => length)).toEqual([1, 2]);
  });

  test("recovers up to the mark", () => {
    const blocks = P.string("do")
      .then(until("done", g.statements))
      .sepBy(P.regexp(/ it's /));
    expect(errorsOf(run(blocks, "do a = ; h q done it's do ? done"))).toEqual([
      "1:8 bad_expression",
      "1:13 missing_semicolon",
      "1:27 unexpected_character",
    ]);
    expect(messageOf(blocks, "do h q;")).toBe("1:8: expected 'done' but found the end of the text");
  });
});

test.each([
  "h q; /* a /* b */ x q; // */\ny q;",
  "/* /* */ reset q; pragma */\nh q;",
  "cx /* /* */ a, // */\n b;",
  "h q; /* /* */ x q; /* */ y q;",
  "h q; /* a /* b */ x q; */ y q;",
  "h q; /* a /* b */ see http://c */ y q;",
  "cx /* /* */ c */ a, b; /* /* */ */",
])("the comments of %j are read as parse reads them", (text) => {
  const tree = unwrap(parse(text))[1];
  for (const parser of [
    g.statement.many(),
    P.alt(g.gateCall, g.statement).many(),
    P.seq(g.statements).map(([all]) => all),
    within(P.all, g.statements),
  ]) {
    expect(valueOf(parser, text)).toEqual(tree);
  }
});

test.each(["no h here", "angle out of range", "Try again."])("the assertion %j is its error", (message) => {
  expect(
    messageOf(
      g.statement.assert(() => false, message),
      "h q;",
    ),
  ).toBe(`1:5: ${message}`);
});

test.each([
  { fixity: "left", operators: ["//"] },
  { fixity: "left", operators: ["not in"] },
  { fixity: "prefix", operators: [""] },
  { fixity: "postfix", operators: ["!"] },
])("precedence refuses %j, which it could not read", (level) => {
  expect(() => precedence([level as never], g.identifier)).toThrow(TypeError);
});

test("each region's comments are read as they are alone, whatever another's need", () => {
  const texts = ["h q; /* a /* b */ c */", "/* a /* b */ x q; // */", "y q; /* a /* b */"];
  const lines = within(LINE, g.statements).sepBy(P.newline);
  expect(stripSpans(valueOf(lines, texts.join("\n")).flat())).toEqual(statements("h q; x q; y q;"));
  expect(run(lines, texts.slice(0, 2).join("\n"), { nestedComments: true }).value[1]).toEqual([]);
});
