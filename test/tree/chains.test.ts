import {
  format,
  fromObject,
  parse,
  pathAt,
  print,
  stripSpans,
  toObject,
  transform,
  unwrap,
  walk,
} from "../../src";

const LENGTH = 10_000;

describe.each([
  ["a sum", `a${" + 1".repeat(LENGTH)};\n`],
  ["a run of subscripts", `h a${"[1]".repeat(LENGTH)};\n`],
  ["an else-if ladder", `${"if (1) { } else ".repeat(LENGTH)}{\n  a;\n}\n`],
])("%s of 10,000 links", (_, source) => {
  const tree = unwrap(parse(source));

  test("is walked", () => {
    let count = 0;
    walk(tree, { int: { leave: () => count++ } });
    expect(count).toBe(LENGTH);
    expect(pathAt(tree, source.lastIndexOf("a")).length).toBeGreaterThan(LENGTH);
  });

  test("is rebuilt and printed", () => {
    expect(print(transform(tree, { int: () => ["int", 2] }))).toBe(source.replaceAll("1", "2"));
    expect(print(fromObject(toObject(stripSpans(tree))))).toBe(source);
  });

  test("is formatted", () => {
    expect(unwrap(format(source))).toBe(source);
  });
});
