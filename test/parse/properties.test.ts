import fc from "fast-check";
import { lex, parse, parseStream, parseTokens, renderDiagnostics, stripSpans, unwrap } from "../../src";
import { saidBy } from "../helpers";
import { mutated, runs, sample, soup } from "./samples";

const options = fc.record({ strict: fc.boolean(), nestedComments: fc.boolean() }, { requiredKeys: [] });

function expectLocated(source, given) {
  for (const result of [parse(source, given), lex(source, given)]) {
    const diagnostics = saidBy(result);
    const outside = diagnostics.filter(
      ({ start, end, line, column }) =>
        !(0 <= start && start <= end && end <= source.length && line >= 1 && column >= 1),
    );
    expect(outside).toEqual([]);
    expect(renderDiagnostics(diagnostics)).not.toMatch(/(?!\n)\p{Cc}|undefined/u);
  }
}

test.each([
  ["text", fc.string({ unit: "binary" })],
  ["bytes", fc.uint8Array({ maxLength: 200 })],
  ["tokens", soup],
  ["mutated programs", mutated],
])("arbitrary %s never throw, and errors lie inside the source", (_, source) => {
  fc.assert(fc.property(source, options, expectLocated), runs(300));
});

test("trivia between any two tokens leaves the tree as it was", () => {
  const trivia = fc.array(
    fc.constantFrom(" ", "\t", "\n", "\r\n", "\r", "\f", "\u00a0", "/**/", "/* ; { \n */", "// ; /* \n"),
    { minLength: 1, maxLength: 3 },
  );
  fc.assert(
    fc.property(sample, fc.infiniteStream(trivia), (source, pieces) => {
      const tokens = unwrap(lex(source));
      const spaced = tokens.map(([kind, text], at) => {
        const next = tokens[at + 1]?.[0];
        // Inside a directive's line or a calibration's braces nothing is trivia.
        if (kind === "calibration" || next === "calibration") return text;
        return next === "line_text"
          ? `${text} `
          : `${text}${kind === "line_text" ? "\n" : " "}${pieces.next().value.join("")}`;
      });
      expect(stripSpans(unwrap(parse(spaced.join(""))))).toEqual(stripSpans(unwrap(parse(source))));
    }),
    runs(40),
  );
});

test("whatever parses also lexes, its tokens join to the source, and they parse to the same tree", () => {
  fc.assert(
    fc.property(fc.oneof(sample, mutated, soup), (source) => {
      const [parsed, lexed] = [parse(source), lex(source, { trivia: true })];
      if (lexed.ok) expect(lexed.value.map(([, text]) => text).join("")).toBe(source);
      if (parsed.ok) expect(unwrap(parseTokens(unwrap(lexed)))).toEqual(parsed.value);
      else if (lexed.ok) expect(parseTokens(lexed.value).ok).toBe(false);
    }),
    runs(300),
  );
});

test("a stream gives what parse gives, wherever its chunks are cut", async () => {
  const encodings = {
    text: (text) => text,
    utf8: (text) => Buffer.from(text),
    marked: (text) => Buffer.from(`\uFEFF${text}`),
    utf16: (text) => Buffer.from(text, "utf16le"),
    utf16be: (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
    latin1: (text) => Buffer.from(`// é\n${text.replace(/[^\0-ÿ]/gu, "ñ")}`, "latin1"),
  };
  const sizes = fc
    .array(fc.oneof(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 0, max: 90 })), { maxLength: 8 })
    .map((list) => [...list, 1]);
  await fc.assert(
    fc.asyncProperty(
      fc.oneof(sample, mutated, mutated, soup),
      fc.constantFrom(...Object.keys(encodings)),
      fc.constantFrom("\n", "\r\n", "\r"),
      sizes,
      options,
      async (text, encoding, lineEnd, cuts, given) => {
        const source = encodings[encoding](text.replaceAll("\n", lineEnd));
        const chunks = [];
        for (let at = 0; at < source.length; at += chunks.at(-1).length)
          chunks.push(source.slice(at, at + cuts[chunks.length % cuts.length]));
        const whole = parse(source, { nestedComments: false, ...given });
        const streamed = [];
        let errors = [];
        try {
          for await (const statement of parseStream(chunks, given)) streamed.push(statement);
        } catch (error) {
          errors = error.diagnostics;
        }
        expect(errors).toEqual(whole.ok ? [] : whole.error.diagnostics.slice(0, 1));
        if (whole.ok) expect(streamed).toEqual(whole.value[1]);
        else if (errors[0].code !== "markdown_fence")
          expect(streamed).toEqual(whole.partial.slice(0, streamed.length));
      },
    ),
    runs(150),
  );
});
