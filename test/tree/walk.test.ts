import { parseExpression, unwrap, walk } from "../../src";
import { program } from "../grammar/trees";

const expression = (source) => unwrap(parseExpression(source));

function trace(root, extra = {}) {
  const events = [];
  walk(root, {
    enter: ([tag]) => events.push(`>${tag}`),
    leave: ([tag]) => events.push(`<${tag}`),
    ...extra,
  });
  return events.join(" ");
}

test("enters parents first and leaves them last", () => {
  expect(trace(expression("-a + 1"))).toBe(">binary >unary >id <id <unary >int <int <binary");
});

test("a lone function enters every node", () => {
  const tags = [];
  walk(expression("-a"), ([tag]) => tags.push(tag));
  expect(tags).toEqual(["unary", "id"]);
});

test("walks a list of statements", () => {
  expect(trace(program("break; end;")[1])).toBe(">break <break >end <end");
  expect(trace([])).toBe("");
});

test("a tag's entry runs inside the general ones", () => {
  const events = [];
  const note = (event) => () => events.push(event);
  walk(expression("a"), { enter: note(1), id: { enter: note(2), leave: note(3) }, leave: note(4) });
  expect(events).toEqual([1, 2, 3, 4]);
});

test("skip passes over the children only", () => {
  expect(trace(expression("-a + 1"), { unary: (_, { skip }) => skip() })).toBe(
    ">binary >unary <unary >int <int <binary",
  );
});

test("stop ends the walk", () => {
  expect(trace(expression("-a + 1"), { id: (_, { stop }) => stop() })).toBe(">binary >unary >id");
});

test("gives the parent and the ancestors", () => {
  const places = [];
  const note = (_, { parent, ancestors }) => places.push([parent?.[0], ancestors.map(([tag]) => tag)]);
  walk(program("reset q;"), { program: note, id: { enter: note, leave: note } });
  const inReset = ["reset", ["program", "reset"]];
  expect(places).toEqual([[undefined, []], inReset, inReset]);
});

test("a gate's lists of names are not nodes, even when they look like one", () => {
  expect(trace(program("gate g(id, a) id, b { }")[1])).toBe(">gate_def <gate_def");
  expect(trace(["opaque", "g", ["int"], ["id", "q"]])).toBe(">opaque <opaque");
});

test("goes into a dialect's nodes, and past their lists of words", () => {
  const node = ["repeat", ["a", "b", "c"], ["id", "n"], [[["break"]], [["constructor", 1]]]];
  expect(trace(node)).toBe(">repeat >id <id >break <break >constructor <constructor <repeat");
});
