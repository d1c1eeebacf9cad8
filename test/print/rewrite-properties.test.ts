import fc from "fast-check";
import {
  FIELDS,
  isExpression,
  isStatement,
  parse,
  print,
  rewrite,
  stripSpans,
  template,
  transform,
  unwrap,
  walk,
} from "../../src";
import { id, int, bareProgram as tree } from "../grammar/trees";
import { seededRuns } from "../helpers";
import { texts, tokensOf } from "./layouts";

const seeded = seededRuns(12, 100);

const editLists = (edit) => (node) =>
  node.map((field) => (Array.isArray(field) && Array.isArray(field[0]) ? edit(field) : field));

/** Each takes a node and one that was met before it. Most suit only some nodes. */
const EDITS = [
  () => null,
  (node) => [node, node],
  (node, other) => other,
  (node, other) => [other, node],
  (node) => stripSpans(node),
  (node) => (FIELDS[node[0]][0] === "name" ? node.with(1, "s") : undefined),
  (node) => (node[0] === "binary" ? node.with(1, node[1] === "+" ? "**" : "+") : undefined),
  (node) => (node[0] === "if" ? node.with(2, node[3]).with(3, node[2]) : undefined),
  (node) =>
    node[0] === "gate_call" ? node.with(2, [...node[2], int(7)]).with(3, [id("e"), ...node[3]]) : undefined,
  (node) => (isExpression(node) ? ["binary", "-", node, ["unary", "-", node]] : undefined),
  (node) => (isExpression(node) ? int(3) : undefined),
  (node) => (isStatement(node) ? template.statement`if (c) ${node}` : undefined),
  (node) => (isStatement(node) ? template.statement`pragma p` : undefined),
  (node) => (isStatement(node) ? template.statements`x a; y a;` : undefined),
  editLists((list) => list.toReversed()),
  editLists((list) => list.slice(1)),
];

/** A rewriter that makes each edit at one of `count` nodes. */
function rewriterOf(edits, count) {
  const met = [];
  return (node) => {
    const place = met.push(node) - 1;
    const edit = edits.find(([at]) => at % count === place);
    return edit && EDITS[edit[1]](node, met[edit[2] % met.length]);
  };
}

/** What `transform` gives, as the parser would shape it; nothing, if that is no program. */
function transformed(program, rewriter, version) {
  try {
    const result = transform(program, rewriter);
    return result[0] === "program" ? tree(print(result), version) : undefined;
  } catch {
    return undefined;
  }
}

const commentsOf = (text, version) =>
  tokensOf(text, version).flatMap(([kind, spelling]) => (kind.endsWith("comment") ? [spelling] : []));

describe.each([2, 3])("version %i", (version) => {
  test("parse(rewrite(text, f)) is transform(parse(text), f), and no comment is lost", () => {
    const edit = fc.tuple(fc.nat(), fc.nat(EDITS.length - 1), fc.nat());
    let changed = 0;
    fc.assert(
      fc.property(texts(version), fc.array(edit, { minLength: 8, maxLength: 16 }), (text, proposed) => {
        const program = unwrap(parse(text, { version }));
        let count = 0;
        walk(program, () => count++);
        const edits = [];
        for (const edit of proposed) {
          const result = transformed(program, rewriterOf([...edits, edit], count), version);
          if (result) edits.push(edit);
        }
        const written = unwrap(rewrite(text, rewriterOf(edits, count), { version }));
        expect(tree(written, version)).toEqual(transformed(program, rewriterOf(edits, count), version));
        const left = commentsOf(written, version);
        expect(
          commentsOf(text, version).filter(
            (comment) => !left.includes(comment) || !left.splice(left.indexOf(comment), 1),
          ),
        ).toEqual([]);
        if (written !== text) changed++;
      }),
      seeded,
    );
    expect(changed).toBeGreaterThan(seeded.numRuns / 2);
  });

  test("a change of names and numbers changes no other byte, and a copy of the tree none at all", () => {
    fc.assert(
      fc.property(texts(version), (text) => {
        const leaves = [];
        const leaf = (spelling) => (node) => (
          leaves.push([node.at(-1), spelling]),
          spelling === "7" ? int(7) : id(spelling)
        );
        const written = unwrap(rewrite(text, { id: leaf("other"), int: leaf("7") }, { version }));
        const expected = leaves
          .sort(([a], [b]) => b.start - a.start)
          .reduce(
            (edited, [{ start, end }, spelling]) => edited.slice(0, start) + spelling + edited.slice(end),
            text,
          );
        expect(written).toBe(expected);
        expect(unwrap(rewrite(text, { program: (node) => stripSpans(node) }, { version }))).toBe(text);
      }),
      { ...seeded, numRuns: seeded.numRuns / 2 },
    );
  });
});
