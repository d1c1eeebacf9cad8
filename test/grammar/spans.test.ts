import { parse, unwrap, walk } from "../../src";

function texts(source) {
  const found = [];
  walk(unwrap(parse(source)), {
    enter: (node) => void found.push(`${node[0]} ${source.slice(node.at(-1).start, node.at(-1).end)}`),
  });
  return found;
}

test("a span covers a node's own text, without the trivia or the parentheses round it", () => {
  expect(texts(" /* a */ x = (1 + b) * /* c */ f( 2 ) [ 0 ] ; // d\n")).toEqual([
    "program x = (1 + b) * /* c */ f( 2 ) [ 0 ] ;",
    "assign x = (1 + b) * /* c */ f( 2 ) [ 0 ] ;",
    "id x",
    "binary (1 + b) * /* c */ f( 2 ) [ 0 ]",
    "binary 1 + b",
    "int 1",
    "id b",
    "index f( 2 ) [ 0 ]",
    "call f( 2 )",
    "int 2",
    "int 0",
  ]);
});

test("each rung of a ladder reaches to its end", () => {
  const ifs = texts("if (a) {} else if (b) {} else {} ").filter((text) => text.startsWith("if"));
  expect(ifs).toEqual(["if if (a) {} else if (b) {} else {}", "if if (b) {} else {}"]);
});

test("a directive ends with its text", () => {
  expect(texts("pragma a b  \n@c  \nend;").slice(1)).toEqual([
    "pragma pragma a b",
    "annotated @c  \nend;",
    "annotation @c",
    "end end;",
  ]);
});

test("an empty program has an empty span", () => {
  expect(unwrap(parse(" // nothing"))).toEqual(["program", [], 3, { start: 0, end: 0 }]);
});

test("a tree is plain JSON", () => {
  const tree = unwrap(parse("OPENQASM 3; def f() { x[1ns] $0; } 99999999999999999999;"));
  expect(JSON.parse(JSON.stringify(tree))).toEqual(tree);
});
