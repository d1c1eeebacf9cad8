import { hasTag, isExpression, isLiteral, isNode, isStatement, isType, spanOf } from "../../src";

const guards = { isNode, isStatement, isExpression, isLiteral, isType };
const span = { start: 0, end: 1 };

test.each([
  [["break", span], "isNode isStatement"],
  [["id", "q"], "isNode isExpression"],
  [["duration", 1, "ns", span], "isNode isExpression isLiteral"],
  [["scalar_type", "duration", null], "isNode isType"],
  [["range", null, null, null], "isNode"],
  [["id"], ""],
  [["constructor", "q"], ""],
  [[["id", "q"]], ""],
  [null, ""],
  ["id", ""],
])("%j passes '%s'", (value, passed) => {
  expect(
    Object.keys(guards)
      .filter((name) => guards[name](value))
      .join(" "),
  ).toBe(passed);
});

test("hasTag takes any number of tags", () => {
  const values = [["id", "q"], ["int", 1], ["bool", true], undefined];
  expect(values.map((value) => hasTag(value, "id", "int"))).toEqual([true, true, false, false]);
});

test("spanOf", () => {
  expect([spanOf(["id", "q", span]), spanOf(["id", "q"]), spanOf(["return", null])]).toEqual([
    span,
    undefined,
    undefined,
  ]);
});
