import { dumps } from "../../src/circuits";
import { unwrap } from "../../src/diagnostics";
import { circuitOf, listings, QASM3, refusals } from "./helpers";

listings(QASM3, [
  ["if (c[0]) x q[1]; else { for int i in [2:3] z q[i]; }", "if_else {x 1} {z 2; z 3}"],
  [
    "while (c != 0) { c = measure q[0:1]; if (c[1]) break; continue; }",
    "while_loop {measure 0->0; measure 1->1; if_else {break_loop}; continue_loop}",
  ],
  ["switch (int(c)) { case 1, 2 { x q[0]; } default { z q[0]; } }", "switch_case {x 0} {z 0}"],
  ["c[0] = 1; while (c[0]) c[0] = measure q[0];", "measure 0->0; while_loop {measure 0->0}"],
  [
    "while (true) { c[0] = measure q[0]; if (c[0]) break; }",
    "while_loop {measure 0->0; if_else {break_loop}}",
  ],
  [
    "for int i in [0:1] { if (c[i]) break; x q[i]; }",
    "for_loop {if_else {break_loop}; x 0; if_else {break_loop}; x 1}",
  ],
  [
    "for int i in [0:1] { if (c[i]) continue; x q[i]; }",
    "for_loop {if_else {continue_loop}; x 0}; for_loop {if_else {continue_loop}; x 1}",
  ],
  [
    "def fix(qubit w) { bit k = measure w; if (k) x w; } fix(q[0]); fix(q[1]);",
    "measure 0->2; if_else {x 0}; measure 1->3; if_else {x 1}",
  ],
  ["bool k = measure q[0]; if (!k) x q[0];", "measure 0->2; if_else {x 0}"],
  ["int n = 0; if (c[0]) { n = 2; x q[n]; } n = 1; x q[n];", "if_else {x 2}; x 1"],
  [
    "bit k = 0; while (c[0]) { if (k) x q[0]; k = measure q[0]; }",
    "while_loop {if_else {x 0}; measure 0->2}",
  ],
  ["int n = 0; if (c[0]) n = 1; else x q[n];", "if_else {} {x 0}"],
  ["int n; if (c[0]) n = 2; else n = 2; x q[n];", "if_else {} {}; x 2"],
  ["int n = 1; while (c[0]) { n += 1; x q[n]; n -= 1; } z q[n];", "while_loop {x 2}; z 1"],
  ["if (c[0] && false) x q; if (c[0] || true) z q[0];", "z 0"],
  [
    "bool done = false; while (!done) { c[0] = measure q[0]; done = c[0]; }",
    "measure 0->0; while_loop {measure 0->0}",
  ],
  [
    "int n = 0; while (!c[0] && n < 2) { c[0] = measure q[n]; n += 1; }",
    "for_loop {if_else {break_loop}; measure 0->0; if_else {break_loop}; measure 1->0}",
  ],
  [
    "int n = 0; while (true) { c[0] = measure q[n]; if (c[0]) break; n += 1; if (n == 2) break; }",
    "for_loop {measure 0->0; if_else {break_loop}; measure 1->0; if_else {break_loop}}",
  ],
  [
    "def m(qubit w) -> bit { return measure w; } while (m(q[0])) x q[0];",
    "for_loop {measure 0->2; if_else {break_loop}; x 0; while_loop {measure 0->3; if_else {break_loop}; x 0}}",
  ],
  [
    "for int i in [0:0] { if (c[0]) continue; if (c[1]) break; x q[i]; }",
    "for_loop {if_else {} {if_else {break_loop}; x 0}}",
  ],
  [
    "def m(qubit w) -> bit { bit k = 0; k = measure w; return k; } while (c[0]) c[0] = m(q[1]);",
    "while_loop {measure 1->0}",
  ],
  ["def m(qubit w, bit k) -> bit { k = measure w; return k; } c[0] = m(q[1], c[1]);", "measure 1->0"],
]);

// prettier-ignore
test.each([
  ["c == 2", ["binary", "==", ["clbits", [0, 1]], ["int", 2]]],
  ["1 == int[2](c)", ["binary", "==", ["clbits", [0, 1]], ["int", 1]]],
  ["int[2](c) == -1", ["binary", "==", ["cast", "int", 2, ["clbits", [0, 1]]], ["int", -1]]],
  ["c[0] && !c[1]", ["binary", "&&", ["clbit", 0], ["unary", "!", ["clbit", 1]]]],
  ["popcount(c) > 3 - 2", ["binary", ">", ["call", "popcount", [["clbits", [0, 1]]]], ["int", 1]]],
])("the condition %s", (text, condition) => {
  expect(circuitOf(`${QASM3}if (${text}) x q[0];`).instructions[0].operation).toMatchObject({ condition });
});

refusals(QASM3, [
  ["rx(c[0] * pi) q;", "unsupported", "c[0] * pi"],
  ["x q[int(c)];", "unsupported", "int(c)"],
  ["int n = 0; if (c[0]) n = 1; x q[n];", "unsupported", "n"],
  ["int n = 0; for int i in [0:1] { if (c[i]) break; n += 1; } x q[n];", "unsupported", "n"],
  ["int n = 0; while (c[0]) { x q[n]; n += 1; }", "unsupported", "n"],
  ["float n = 0; while (c[0]) { rx(n) q; n += 1; }", "unsupported", "n += 1;"],
  ["if (c[0]) end;", "unsupported", "end;"],
  ["def f(bit k) { if (k) return; } f(c[0]);", "unsupported", "return;"],
  ["def m(qubit w) -> bit { return measure w; } if (c[0] && m(q[0])) x q;", "unsupported", "m(q[0])"],
  ["for int i in [0:1] { if (c[0]) break; box { if (c[1]) continue; } }", "unsupported"],
]);

describe("a condition means the same on measured bits as on known ones", () => {
  const prelude = "qubit q; uint[2] u = 3; int[2] m = -2;";
  test.each([
    "if (uint[2](c) + u == 1)",
    "if (int[2](c) + m > 0)",
    "if (~(u & uint[2](c)) == 1)",
    "uint[2] n = uint[2](c); if (n[1])",
    "bit[2] k = bit[2](int[2](c)); if (k[0])",
  ])("%s", (test) => {
    const program = `${prelude} bit[2] c; { ${test} U(0, 0, 0) q; }`;
    const sizes = (source) =>
      ["00", "01", "10", "11"].map((bits) =>
        circuitOf(source.replace("bit[2] c;", `const bit[2] c = "${bits}";`)).size(),
      );
    expect(sizes(unwrap(dumps(circuitOf(program))))).toEqual(sizes(program));
  });
});

test("known bits beside measured ones are masked", () => {
  const [, test] = circuitOf(
    `${QASM3}{ bit[2] k = "10"; k[0] = measure q[0]; if (k == 3) x q[0]; }`,
  ).instructions;
  const masked = ["binary", "&", ["clbits", [0, 1]], ["bitstring", "01"]];
  expect(test.operation).toMatchObject({
    condition: ["binary", "==", ["binary", "|", masked, ["bitstring", "10"]], ["int", 3]],
  });
});
