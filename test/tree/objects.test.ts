import { fromObject, parseStatement, stripSpans, toObject, unwrap } from "../../src";

const statement = (source) => unwrap(parseStatement(source));

test("names the fields", () => {
  expect(toObject(stripSpans(statement("inv @ h q[0];")))).toStrictEqual({
    type: "gate_call",
    name: "h",
    arguments: [],
    operands: [{ type: "index", target: { type: "id", name: "q" }, index: { type: "int", value: 0 } }],
    modifiers: [{ type: "modifier", kind: "inv", argument: null }],
    duration: null,
  });
});

test("keeps spans, and keeps a declared type apart from the tag", () => {
  expect(toObject(statement("bit c;"))).toStrictEqual({
    type: "var_decl",
    name: "c",
    dataType: { type: "scalar_type", kind: "bit", size: null, span: { start: 0, end: 3 } },
    initialiser: null,
    span: { start: 0, end: 6 },
  });
});

test("a dialect's node has a list of fields", () => {
  const node = ["repeat", ["int", 2], [["break"]], { start: 0, end: 9 }];
  const object = { type: "repeat", fields: [{ type: "int", value: 2 }, [{ type: "break" }]], span: node[3] };
  expect(toObject(node)).toStrictEqual(object);
  expect(fromObject(object)).toStrictEqual(node);
});

test("the order of an object's keys does not matter", () => {
  const object = {
    right: { value: 2, type: "int" },
    left: { type: "int", value: 1 },
    operator: "-",
    type: "binary",
  };
  expect(fromObject(object)).toEqual(["binary", "-", ["int", 1], ["int", 2]]);
});

test("says what an object lacks", () => {
  expect(() => fromObject({ type: "reset" })).toThrow("this 'reset' has no field 'operand'");
  expect(() => fromObject({ type: "constructor" })).toThrow("'constructor' is no standard node");
});
