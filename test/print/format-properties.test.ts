import fc from "fast-check";
import { format, lex, parse, print, stripSpans, unwrap, walk } from "../../src";
import { programs } from "./trees";

const SPACES = [" ", "  ", "\t", "\n", "\r\n", "\n\n\n", " \n  "];
const COMMENTS = ["/* a */", " /* b\n  c */ ", " // d; {\n", "\n// e\n", "\n\n  /* f */ ", " /**/ /* g */\n"];

const isTrivia = ([kind]) => /whitespace|comment/.test(kind);
const tokensOf = (text, version) => unwrap(lex(text, { version, trivia: true }));
const tree = (text, version) => stripSpans(unwrap(parse(text, { version })));

/** Each token that is not white space; a comment also tells whether it begins its line. */
function content(text, version) {
  return tokensOf(text, version).flatMap(([kind, spelling, { start }]) => {
    if (kind === "whitespace") return [];
    return [kind.endsWith("comment") ? [spelling, /(^|\n)[ \t]*$/.test(text.slice(0, start))] : spelling];
  });
}

/** Puts trivia between all tokens, but where it would become part of a line of text or a calibration. */
function scatter(text, version, trivia) {
  const closers = new Set();
  const calibrated = (node) => closers.add(node.at(-1).end - 1);
  walk(unwrap(parse(text, { version })), { cal: calibrated, defcal: calibrated });
  let previous = "";
  let scattered = "";
  tokensOf(text, version).forEach((token, at) => {
    const [kind, spelling, { start }] = token;
    const isFixed = ["line_text", "calibration"].includes(kind) || closers.has(start);
    if (!isTrivia(token) && !isFixed) scattered += (previous === "/" ? " " : "") + trivia[at % trivia.length];
    scattered += spelling;
    previous = spelling;
  });
  return scattered + trivia[0];
}

/** Takes the braces off each body that the tree does not need them for. */
function unbrace(text, version) {
  const expected = JSON.stringify(tree(text, version));
  const open = [];
  for (const [kind, spelling, { start }] of tokensOf(text, version)) {
    if (kind !== "symbol" || !"{}".includes(spelling)) continue;
    if (spelling === "{") open.push(start);
    else {
      const from = open.pop();
      const bare = `${text.slice(0, from)} ${text.slice(from + 1, start)} ${text.slice(start + 1)}`;
      const result = parse(bare, { version });
      if (result.ok && JSON.stringify(stripSpans(result.value)) === expected) text = bare;
    }
  }
  return text;
}

describe.each([2, 3])("version %i", (version) => {
  const formatted = (text) => unwrap(format(text, { version }));

  test("format keeps the tree, the tokens and the comments, with trivia put anywhere", () => {
    const trivia = fc.array(fc.constantFrom("", "", "", "", ...SPACES, ...COMMENTS), {
      minLength: 1,
      maxLength: 30,
    });
    fc.assert(
      fc.property(programs[version], trivia, fc.boolean(), (program, pieces, braced) => {
        const plain = braced ? print(program) : unbrace(print(program), version);
        const source = scatter(plain, version, pieces);
        const result = formatted(source);
        expect(tree(result, version)).toEqual(program);
        expect(content(result, version)).toEqual(content(source, version));
        expect(formatted(result)).toBe(result);
      }),
      { seed: 6, numRuns: 200 },
    );
  });

  test("what print writes is already formatted", () => {
    fc.assert(
      fc.property(programs[version], (program) => {
        expect(formatted(print(program))).toBe(print(program));
      }),
      { seed: 6, numRuns: 300 },
    );
  });
});
