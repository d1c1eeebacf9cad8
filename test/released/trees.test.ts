/** Trees that release 0.1.0 saved as JSON, with what it printed and loaded. Never write the file again. */
import { readFileSync } from "node:fs";
import { check, fromObject, parse, print, stripSpans, toObject, transform, unwrap, walk } from "../../src";
import { loads } from "../../src/circuits";
import { FIELDS } from "../../src/tree/fields";

const saved = JSON.parse(readFileSync("test/released/trees-0.1.0.json", "utf8"));

const tagsIn = (x) =>
  Array.isArray(x) ? [...(x.at(-1)?.start >= 0 ? [x[0]] : []), ...x.flatMap(tagsIn)] : [];
const walked = (root) => {
  const tags = [];
  walk(root, ([tag]) => void tags.push(tag));
  return tags;
};

test("the saved trees have every kind of node", () => {
  expect(new Set(saved.flatMap(({ tree }) => tagsIn(tree)))).toEqual(new Set(Object.keys(FIELDS)));
});

describe.each(saved)("$name", ({ source, printed, operations, tree, bare, object }) => {
  test("is what its text still parses to", () => {
    expect(unwrap(parse(source))).toEqual(tree);
    expect([stripSpans(tree), fromObject(object), toObject(bare)]).toEqual([bare, bare, object]);
  });

  describe.each([
    ["with spans", tree],
    ["without", bare],
  ])("%s", (_, root) => {
    test("prints as it did", () => expect(print(root)).toBe(printed));

    test("is walked and transformed whole", () => {
      expect(walked(root).sort()).toEqual(tagsIn(tree).sort());
      expect(transform(root, (node) => [...node])).toEqual(root);
    });

    test("checks as its text does", () => {
      const symbolsOf = (input) => unwrap(check(input)).symbols.map(({ name, type }) => `${type} ${name}`);
      expect(symbolsOf(root)).toEqual(symbolsOf(source));
    });

    test("loads as it did", () => {
      const result = loads(root);
      if (!operations) return expect(result).toMatchObject({ error: { code: "unsupported" } });
      expect(
        unwrap(result).instructions.map(({ operation, qubits }) => `${operation.name} ${qubits}`),
      ).toEqual(operations);
    });
  });
});
