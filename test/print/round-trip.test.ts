import fc from "fast-check";
import { FIELDS, fromObject, parse, print, stripSpans, toObject, unwrap, walk } from "../../src";
import { bareProgram as tree } from "../grammar/trees";
import { programs } from "./trees";

const seeded = { seed: 6, numRuns: 600 };

test("the generated trees hold every tag", () => {
  const tags = new Set();
  for (const version of [2, 3]) {
    for (const program of fc.sample(programs[version], seeded))
      walk(program, { enter: ([tag]) => tags.add(tag) });
  }
  expect([...tags].sort()).toEqual(Object.keys(FIELDS).sort());
});

describe.each([2, 3])("version %i", (version) => {
  test("parse(print(tree)) is the tree", () => {
    fc.assert(
      fc.property(programs[version], (program) => {
        expect(tree(print(program), version)).toEqual(program);
      }),
      seeded,
    );
  });

  test("fromObject(toObject(tree)) is the tree, with spans and without", () => {
    fc.assert(
      fc.property(programs[version], (program) => {
        const parsed = unwrap(parse(print(program), { version }));
        expect(fromObject(toObject(program))).toEqual(program);
        expect(fromObject(toObject(parsed))).toEqual(parsed);
      }),
      { ...seeded, numRuns: 100 },
    );
  });

  test("no pair of parentheses can be left out", () => {
    let pairs = 0;
    fc.assert(
      fc.property(programs[version], (program) => {
        const text = print(program);
        const open = [];
        for (const { 0: bracket, index } of text.matchAll(/[()]/g)) {
          if (bracket === "(") open.push(index);
          else {
            const start = open.pop();
            const result = parse(
              `${text.slice(0, start)} ${text.slice(start + 1, index)} ${text.slice(index + 1)}`,
              { version },
            );
            if (result.ok) expect(stripSpans(result.value)).not.toEqual(program);
            pairs++;
          }
        }
      }),
      { ...seeded, numRuns: 150 },
    );
    expect(pairs).toBeGreaterThan(100);
  });
});
