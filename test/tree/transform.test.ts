import { parseExpression, print, stripSpans, transform, unwrap } from "../../src";
import { program } from "../grammar/trees";

const rewritten = (source, rewriter) => print(transform(program(source), rewriter));
const call = (name, operands) => ["gate_call", name, [], operands, [], null];

test("returns the very tree if nothing changes", () => {
  const tree = program("h q; if (a) { x q[0]; }");
  expect(transform(tree, {})).toBe(tree);
  expect(transform(tree, (node) => node)).toBe(tree);
  expect(transform(tree[1], {})).toBe(tree[1]);
});

test("shares what did not change, and leaves the original alone", () => {
  const tree = program("h q; rx(1) q;");
  const before = JSON.stringify(tree);
  const result = transform(tree, { int: ([, value]) => ["float", value] });
  expect(print(result)).toBe("h q;\nrx(1.0) q;\n");
  expect(result[1][0]).toBe(tree[1][0]);
  expect(result[1][1][3]).toBe(tree[1][1][3]);
  expect(JSON.stringify(tree)).toBe(before);
});

test("works from the leaves up", () => {
  const add = ([, , left, right]) =>
    left[0] === "int" && right[0] === "int" ? ["int", left[1] + right[1]] : undefined;
  expect(transform(unwrap(parseExpression("1 + 2 + (3 + 4)")), { binary: add })).toEqual(["int", 10]);
});

test("splices several nodes into a list, and does not offer them again", () => {
  expect(rewritten("while (a) h q;", { gate_call: (node) => [node, node] })).toBe(
    "while (a) {\n  h q;\n  h q;\n}\n",
  );
});

test("null removes a node from a list and empties a field", () => {
  expect(rewritten("barrier q; qubit[2] r;", { barrier: () => null, int: () => null })).toBe("qubit r;\n");
  expect(transform(program("barrier q; end;")[1], { barrier: () => [] })).toHaveLength(1);
});

test("refuses several nodes where one must stand", () => {
  expect(() => rewritten("reset q;", { id: (node) => [node, node] })).toThrow(/'id' is not in a list/);
});

test("annotations go with a removed statement, and stay on the first of several", () => {
  const source = "@note\ncz a, b;\n";
  expect(rewritten(source, { gate_call: () => null })).toBe("");
  expect(rewritten(source, { gate_call: (node) => [call("h", [node[3][1]]), call("cx", node[3])] })).toBe(
    "@note\nh b;\ncx a, b;\n",
  );
});

test("gives the place in the original tree", () => {
  const inIndex = (node, { parent }) => (parent[0] === "index" ? ["int", node[1] + 1] : undefined);
  expect(rewritten("rx(1) q[1];", { int: inIndex })).toBe("rx(1) q[2];\n");
});

test("stripSpans takes nodes, lists, stripped trees and a dialect's nodes", () => {
  const bare = ["program", [["gate_def", "g", [], ["a"], [["reset", ["id", "a"]]]]], 3];
  const tree = program("gate g a { reset a; }");
  expect(stripSpans(tree)).toEqual(bare);
  expect(stripSpans(tree[1])).toEqual(bare[1]);
  expect(stripSpans(bare)).toBe(bare);
  expect(stripSpans(["twice", tree[1], { start: 0, end: 1 }])).toEqual(["twice", bare[1]]);
});

test("a statement that loses all its annotations stands alone", () => {
  expect(rewritten("@a\n@b\nh q;", { annotation: () => null })).toBe("h q;\n");
});

test.each([["x q;"], [false], [Promise.resolve()], [[null]]])("refuses %p as a replacement", (value) => {
  expect(() => rewritten("h q;", { gate_call: () => value })).toThrow(/for 'gate_call', a rewriter must/);
});
