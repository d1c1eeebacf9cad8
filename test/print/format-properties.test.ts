import fc from "fast-check";
import { format, print, unwrap } from "../../src";
import { bareProgram as tree } from "../grammar/trees";
import { COMMENTS, scatter, SPACES, tokensOf, unbrace } from "./layouts";
import { programs } from "./trees";

/** Each token that is not white space; a comment also tells whether it begins its line. */
function content(text, version) {
  return tokensOf(text, version).flatMap(([kind, spelling, { start }]) => {
    if (kind === "whitespace") return [];
    return [kind.endsWith("comment") ? [spelling, /(^|\n)[ \t]*$/.test(text.slice(0, start))] : spelling];
  });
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
