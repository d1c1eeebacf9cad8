import { createGrammar, keyword, node, precedence, qasm3, symbol } from "../../grammar";
import { format, lex, parse, parseExpression, parseStream, print, run, stripSpans, unwrap } from "../../src";
import { defineDialect } from "../../src/dialects/define";
import { expression, gate, id, int, statements } from "../grammar/trees";
import { arithmetic, lab, repeats } from "./samples";

const options = { dialects: [repeats, arithmetic, lab] };
const [a, b, c] = ["a", "b", "c"].map(id);
const linesOf = (result) => result.error.diagnostics.map(({ line, column }) => `${line}:${column}`);

describe("syntax", () => {
  test("dialects stack, and each reaches into the others", () => {
    expect(statements("repeat (a mod 2) word[1] w;", options)).toEqual([
      ["repeat", ["modulo", a, int(2)], [["var_decl", "w", ["word_type", int(1)], null]]],
    ]);
  });

  test.each([
    ["a mod b * c", ["modulo", a, ["binary", "*", b, c]]],
    ["a <=> b <= c", ["binary", "<=", ["order", a, b], c]],
    ["not a == b && c", ["binary", "&&", ["negation", ["binary", "==", a, b]], c]],
    ["a => b => c", ["implies", a, ["implies", b, c]]],
    ["√a * mode", ["binary", "*", ["root", a], id("mode")]],
  ])("%s", (text, tree) => expect(expression(text, options)).toEqual(tree));

  test("precedence reads exactly an operator that it does not know", () => {
    const sum = precedence([{ fixity: "left", operators: ["??", "or"] }], qasm3.identifier);
    expect(stripSpans(unwrap(run(sum, "a ?? b or c")))).toEqual(["binary", "or", ["binary", "??", a, b], c]);
    for (const text of ["a ?! b", "a `` b", "a orb"]) expect(run(sum, text).ok).toBe(false);
  });

  test("a word for a type need not be reserved", () => {
    expect(statements("laser l; int laser; laser = 1;", options).map(([tag]) => tag)).toEqual([
      "var_decl",
      "var_decl",
      "assign",
    ]);
  });

  test("a pragma has a grammar by its first word, and ends with its line", () => {
    expect(statements("#pragma lab flip(1) a // why\n-b;\npragma label (", options)).toEqual([
      ["parsed_pragma", "lab", ["flip", int(1), [a]]],
      ["expr_stmt", ["unary", "-", b]],
      ["pragma", "label ("],
    ]);
  });

  test("errors in pragmas and calibrations have their own places, and reading goes on", () => {
    const source = "#pragma lab flip(,) a\nx = ;\n#pragma lab flip(1)\nh q;\ncal {\n a = ;\n b = ;\n}\nx q;";
    const result = parse(source, options);
    expect(linesOf(result)).toEqual(["1:18", "2:5", "3:20", "6:6", "7:6"]);
    expect(stripSpans(result.partial)).toEqual([gate("h", "q"), gate("x", "q")]);
  });

  test("lex knows the new symbols, and looks into calibrations", () => {
    const tokens = unwrap(lex("cal { a<=>?b<=√c; }", options)).map(([, text]) => text);
    expect(tokens.join(" ")).toBe("cal { a <=> ? b <= √ c ; }");
  });

  test("a stream gives the statements of parse", async () => {
    const source = "repeat (2) if (a) x q; else y q;\n#pragma lab flip(1) a, b\ncal { a = b <=> c; }";
    const streamed = [];
    for await (const statement of parseStream([...source], options)) streamed.push(statement);
    expect(streamed).toEqual(unwrap(parse(source, options))[1]);
  });

  test("a dialect is for one version, and says which where the text does not", () => {
    const old = defineDialect({
      name: "old",
      version: 2,
      includes: { "old.inc": {} },
      statements: (g) => [node("snap", keyword("snap").then(g.integerLiteral).skip(symbol(";")))],
    });
    const both = { dialects: [defineDialect({ name: "both", extends: [old, repeats] })] };
    expect(unwrap(parse("snap 1;", { dialects: [old] }))[2]).toBe(2);
    expect(unwrap(parse('include "old.inc"; snap 1; qreg repeat[1];', both))[2]).toBe(2);
    expect(unwrap(parse("repeat (1) { }", both))[2]).toBe(3);
  });

  test("dialects stack on a grammar", () => {
    const grammar = createGrammar({ primaries: () => [node("now", keyword("now"))] });
    expect(expression("now mod 2", { grammar, ...options })).toEqual(["modulo", ["now", "now"], int(2)]);
  });

  test.each([
    [{ lowers: {} }, "did you mean 'lower'?"],
    [{ gates: { aliasses: {} } }, "did you mean 'aliases'?"],
    [{ includes: { "a.inc": { instructions: [{ name: "g", numQubits: 1 }] } } }, "'numParams' is missing"],
    [{ functions: [{ name: "f", arity: 1 }] }, "'implementation' is missing"],
    [{ measurements: [{ name: "m", numParams: 0, numQubits: 1 }] }, "'result' is missing"],
    [{ operators: { o: { symbol: "??", like: "+", fixity: "postfix" } } }, "the fixity is"],
    [{ lower: { o: "text" } }, "lower.o must be a function"],
    [{ extends: ["braket"] }, "a value of defineDialect"],
    [{ statements: [] }, "'statements' must be a function"],
    [{ version: 2, opaqueTypes: ["a"] }, "needs version 3"],
    [{ operators: { o: { symbol: "??" } } }, "one of like"],
    [{ operators: { o: { symbol: "??", like: "???" } } }, "no operator '???'"],
    [{ operators: { o: { symbol: "+", like: "*" } } }, "an operator already"],
  ])("%j is refused", (fields, message) => {
    expect(() => parse("", { dialects: [defineDialect({ name: "bad", ...fields })] })).toThrow(message);
  });
});

describe("print", () => {
  test.each([
    "(a mod b) * 2",
    "a mod (b + c)",
    "(a => b) => c",
    "a + (not b) == c",
    "(not a) == b",
    "not not a",
    "√(a + b) * - √c",
    "(a <=> b)[0]",
    `a${" mod a".repeat(1000)}`,
  ])("keeps the grouping of expression %#", (text) => {
    expect(print(unwrap(parseExpression(text, options)), options)).toBe(text);
  });

  test("a primary may have a precedence", () => {
    const dialects = [
      defineDialect({
        name: "twice",
        precedence: { twice: "*" },
        print: { twice: ([, value], { operand }) => `2 * ${operand(value)}` },
      }),
    ];
    const tree = ["binary", "**", ["twice", ["binary", "+", a, b]], c];
    expect(print(tree, { dialects })).toBe("(2 * (a + b)) ** c");
  });

  test("version 2 can borrow the text of version 3", () => {
    const rules = { assign: (node, { asVersion3 }) => asVersion3(node) };
    const dialects = [defineDialect({ name: "sums", version: 2, print: rules })];
    expect(print(["assign", "=", id("input"), ["binary", "^", a, b]], { dialects })).toBe("input = a ^ b;");
  });
});

const TIDY = `def f(word[2] w, laser l) -> word[1] {
  repeat (w <=> 2) {
    #pragma lab flip(0.5) $0
  }
}
array[laser, 2] pair;
cal {
  laser l = tune(?a mod 2);
}
defcal rx(angle t, 2) $0, q -> laser {
  if (not t) {
    fire(l);
  }
}
`;

test("a program comes back from print", () => {
  expect(print(stripSpans(unwrap(parse(TIDY, options))), options)).toBe(TIDY);
});

describe("format", () => {
  test("lays out all that dialects add", () => {
    const untidy = `def f(word[2] w,laser l)->word[1]{repeat (w<=>2){
#pragma lab flip(0.5) $0
}}array[laser,2]pair;cal{laser l=tune(?a   mod 2);}defcal rx(angle t,2)$0,q->laser{if(not t){fire(l);}}`;
    expect(unwrap(format(untidy, options))).toBe(TIDY);
    expect(unwrap(format(TIDY, options))).toBe(TIDY);
  });

  test("spaces the operands of an added operator, and keeps a prefix by its own", () => {
    expect(unwrap(format("f(1+2<=>3*4,√2);", options))).toBe("f(1 + 2 <=> 3 * 4, √2);\n");
  });

  test("leaves alone the body of a cal that a grammar has added", () => {
    const grammar = createGrammar({ statements: (g) => [node("my_cal", keyword("cal").then(g.scope))] });
    expect(unwrap(format("cal { x=1; }", { grammar }))).toBe("cal { x=1; }\n");
  });

  test("takes braces that hold no statement for a value's", () => {
    const sets = defineDialect({
      name: "sets",
      replace: (g) => ({ arrayLiteral: g.set.map(([, items, span]) => ["concat", items, span]) }),
    });
    expect(unwrap(format("int a={1,2};", { dialects: [sets] }))).toBe("int a = {1, 2};\n");
  });
});
