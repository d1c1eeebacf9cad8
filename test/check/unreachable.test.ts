import { codesOf, QASM3 } from "./helpers";

const withSize = (size: number, text: string): string[] =>
  codesOf(`${QASM3}const int n = ${size}; qubit[n] w; ${text}`);

const FAULTS: string[][] = [
  ["index_out_of_range", "h w[1];"],
  ["repeated_qubit", "cx w[0], w[n - 1];"],
  ["division_by_zero", "const float f = pi / (n - 1); rx(f) a;"],
  ["domain_error", "rx(log(n - 1)) a;"],
  ["empty_slice", "h q[1:n - 1];"],
  ["zero_step", "h w[0:n - 1:0];"],
  ["negative_duration", "delay[(n - 2) * 1ns] a;"],
];

describe.each([
  "if (n > 1) { … }",
  "if (n == 1) {} else { … }",
  "if (b) {} else if (n == 1) {} else if (b) { … }",
  "while (n > 1) { … }",
  "for int i in [2:n] { if (b) { … } }",
  "switch (n) { case 2 { … } case 1 {} }",
  "switch (n) { case 0, 1 {} default { … } }",
])("%s", (guard) => {
  test.each(FAULTS)("excuses %s, and only inside itself", (code, statement) => {
    const guarded = guard.replace("…", statement);
    expect([withSize(1, guarded), withSize(2, guarded)]).toEqual([[], []]);
    expect(withSize(1, guarded + statement)).toEqual([code]);
  });

  test("excuses no fault of names or types", () => {
    expect(withSize(1, guard.replace("…", "h none; rx(1ns) a;"))).toEqual([
      "undeclared_name",
      "type_mismatch",
    ]);
  });
});

test.each([
  "if (n == 1) h w[1];",
  "if (n > 1) {} else h w[1];",
  "if (b) h w[1];",
  "if (false) h w[1];",
  "for int i in [1:n] h w[1];",
  "switch (n) { case 1 { h w[1]; } }",
  "switch (n) { case 2 {} default { h w[1]; } }",
  "switch (1) { case 2 { h w[1]; } }",
])("%s is refused", (text) => expect(withSize(1, text)).toEqual(["index_out_of_range"]));
