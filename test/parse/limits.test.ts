import { lex, parse, unwrap } from "../../src";
import { errorOf } from "../grammar/trees";

describe("nesting", () => {
  test.each([
    "(",
    "{",
    "-",
    "a[",
    "if(a)",
    "2**",
    "f(",
    "int[",
    "durationof({",
    "box{",
    "while(a)",
    "complex[",
    "switch(a){default{",
  ])("100,000 times %s is refused, and the next parse is unharmed", (opener) => {
    expect(parse(`x q;${opener.repeat(100_000)}`)).toMatchObject({
      error: { diagnostics: [{ code: "limit_exceeded" }] },
      partial: [expect.anything()],
    });
    expect(parse("x = ((1));").ok).toBe(true);
  });

  test.each(["(", "-", "+", "2^", "sin("])("so is %s in version 2", (opener) => {
    expect(errorOf(`OPENQASM 2.0; rx(${opener.repeat(100_000)}`)).toBe("limit_exceeded");
  });

  test("the limit is 256 levels, and adjustable", () => {
    const ifs = (depth) => "if (a) {".repeat(depth) + "}".repeat(depth);
    expect([errorOf(ifs(256)), errorOf(ifs(257)), errorOf(ifs(300), { limits: { depth: 300 } })]).toEqual([
      undefined,
      "limit_exceeded",
      undefined,
    ]);
  });

  test("a limit beyond the stack still gives an error", () => {
    expect(errorOf("(".repeat(1e6), { limits: { depth: Infinity } })).toBe("limit_exceeded");
  });

  test.each([
    ["a sum", `x = ${"1 + ".repeat(10_000)}1;`],
    ["a ladder", `${"if (a) x q; else ".repeat(10_000)}{}`],
    ["subscripts", `a${"[0]".repeat(10_000)};`],
  ])("%s is flat, whatever its length", (_, source) => expect(errorOf(source)).toBeUndefined());
});

describe("no text is read again and again", () => {
  // With a retry at each level these would take 2^80 steps, so finishing at all is the proof.
  test.each([
    "a[",
    "int[",
    "f(",
    "a[1:",
    "f(durationof({",
    "x = f(durationof({",
    "int[durationof({",
    "for int i in a-a-durationof({",
    "if (a) {",
  ])("%s nested before an error", (opener) =>
    expect(errorOf(`${opener.repeat(80)} 1 1`)).toMatch(/^(bad|unclosed|missing)_/),
  );

  test.each([
    ["/* ", "unclosed_comment"],
    ["/* /* */", undefined],
    ["pragma /*\n", undefined],
    ["cal{", "missing_brace"],
  ])("100,000 times %j", (text, code) => {
    expect(errorOf(text.repeat(100_000))).toBe(code);
  });

  test("a token of millions of characters exhausts no stack", () => {
    const name = "量".repeat(1e7);
    expect(unwrap(lex(`@a${".b".repeat(1e6)}\n${name};`)).map(([kind]) => kind)).toEqual([
      "annotation",
      "identifier",
      "symbol",
    ]);
  });
});

describe("size", () => {
  test("a source over 32 MiB is refused, with a hint to stream it", () => {
    const { error } = parse(new Uint8Array(32 * 1024 * 1024 + 1));
    expect(error.diagnostics).toMatchObject([
      { code: "limit_exceeded", line: 1, hint: expect.stringContaining("parseStream") },
    ]);
  });

  test("the limit is adjustable", () => {
    expect([3, 4].map((sourceSize) => errorOf("x q;", { limits: { sourceSize } }))).toEqual([
      "limit_exceeded",
      undefined,
    ]);
  });
});

describe("errors", () => {
  test("a run stops after 100, and says so", () => {
    const { diagnostics } = parse("a = ;".repeat(100_000)).error;
    expect(diagnostics).toHaveLength(101);
    expect(diagnostics.at(-1)).toMatchObject({ code: "limit_exceeded", message: "stopped after 100 errors" });
  });

  test("exactly as many as the limit is no stop", () => {
    const codes = (source) =>
      parse(source, { limits: { errors: 2 } }).error.diagnostics.map(({ code }) => code);
    expect(codes("a = ;a = ;")).toEqual(["bad_expression", "bad_expression"]);
    expect(codes("{a = ;a = ;a = ;a = ;}")).toEqual(["bad_expression", "bad_expression", "limit_exceeded"]);
  });
});
