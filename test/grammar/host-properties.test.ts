import fc from "fast-check";
import { Parsimmon as P, qasm2, qasm3, tight, until, within } from "../../grammar";
import { parse, run, unwrap } from "../../src";
import { seededRuns } from "../helpers";
import { texts } from "../print/layouts";

const seeded = seededRuns(12, 30);
const CLOSER = "\n¶";

/** Text that would derail OpenQASM's own reading. */
const prose = fc
  .array(fc.constantFrom("/*", "*/", "//", "'", '"', "-1", " ", "\n", "else", "{", "é"))
  .map((parts) => parts.join(""));

const shifted = (tree, by) =>
  JSON.parse(JSON.stringify(tree), (key, value) => (key === "start" || key === "end" ? value + by : value));

describe.each([qasm2, qasm3])("version $version", ({ version, program }) => {
  test.each([
    ["within", within(/[^]*?(?=\n¶)/, program).skip(P.string(CLOSER))],
    ["until", until(CLOSER, program)],
    ["tight", tight(program).skip(P.regexp(/[^]*?\n¶/))],
  ])("a program embedded by %s gives the tree that it gives alone", (_, embedded) => {
    const others = P.regexp(/[^§]*/);
    const host = others.then(P.string("§").then(embedded).skip(others).many());
    fc.assert(
      fc.property(prose, fc.array(fc.tuple(texts(version), prose), { maxLength: 3 }), (opening, blocks) => {
        let text = opening;
        const expected = blocks.map(([block, after]) => {
          const alone = shifted(unwrap(parse(block, { version })), text.length + 1);
          text += `§${block}${CLOSER}${after}`;
          return alone;
        });
        expect(host.tryParse(text)).toEqual(expected);
        expect(unwrap(run(host, text))).toEqual(expected);
      }),
      seeded,
    );
  });
});
