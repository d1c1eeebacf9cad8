import { createLocator, locate, nodeAt, parse, pathAt, unwrap } from "../../src";

const source = "qubit[2] q;\r\nif (a) {\r  h q[1];\n}";
const tree = unwrap(parse(source));

test("locates an offset, a span and a node, under every kind of line end", () => {
  expect(locate(source, source.indexOf("h q"))).toEqual({ line: 3, column: 3, endLine: 3, endColumn: 3 });
  expect(locate(source, { start: 6, end: 7 })).toEqual({ line: 1, column: 7, endLine: 1, endColumn: 8 });
  expect(locate(source, tree[1][1])).toEqual({ line: 2, column: 1, endLine: 4, endColumn: 2 });
});

test("an origin shifts all lines, and the columns of the first", () => {
  const place = createLocator(source, { origin: { line: 10, column: 5 } });
  expect([place(0), place(13)]).toMatchObject([
    { line: 10, column: 5 },
    { line: 11, column: 1 },
  ]);
});

test("refuses what has no place in the source", () => {
  expect(() => locate(source, source.length + 1)).toThrow(RangeError);
  expect(() => locate(source, NaN)).toThrow(RangeError);
  expect(() => locate(source, ["id", "q"])).toThrow("without a span");
});

test("finds the nodes at an offset", () => {
  const offset = source.indexOf("1]");
  expect(pathAt(tree, offset).map(([tag]) => tag)).toEqual(["program", "if", "gate_call", "index", "int"]);
  expect(nodeAt(tree, offset + 1)[0]).toBe("index");
  expect(nodeAt(tree, source.indexOf("\r"))[0]).toBe("program");
  expect(nodeAt(tree, source.length)).toBeUndefined();
});
