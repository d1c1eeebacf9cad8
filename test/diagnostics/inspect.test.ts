import { inspect } from "node:util";
import { parse, parseExpression } from "../../src";

test("Node shows a result's whole tree, with short spans", () => {
  expect(inspect(parseExpression("-f(1)")).replace(/\s+/g, " ")).toContain(
    "[ 'unary', '-', [ 'call', 'f', [ [ 'int', 1, 3..4 ] ], 1..5 ], 0..5 ]",
  );
});

test("Node shows an error's diagnostics, not its stack", () => {
  expect(inspect(parse("a = ;").error)).toMatch(
    /^QasmError \{\n {2}1:5 error\[bad_expression\]: .*\n {4}hint: .*\n\}$/,
  );
});

test("a result is still a plain object", () => {
  expect(parseExpression("1")).toStrictEqual({
    ok: true,
    value: ["int", 1, { start: 0, end: 1 }],
    warnings: [],
  });
});
