import { check } from "../../src";
import { Circuit, sample } from "../../src/circuits";
import { quantinuum } from "../../src/dialects";
import { unwrap } from "../../src/diagnostics";
import { expectClose } from "../circuit/helpers";
import { listing } from "../interpret/helpers";
import { testsOf } from "./vendors";

const PRELUDE = 'OPENQASM 2.0; include "hqslib1_dev.inc"; qreg q[2]; creg a[4]; creg b[3]; creg wide[70];\n';
const { accepts, faults, circuit, converted, options } = testsOf(quantinuum, PRELUDE);

accepts([
  "a = 5; b = a; a[0] = 1; b[1] = a[0] ^ ~a[2] | b[0]; a = (a << 1) | b & 3; a = -(a - b) * (b ** 2) / 3;",
  "if (a != 1) x q; if (a < 2) b = 1; if (a[1] >= 1) barrier q, a; if (b == 0) measure q[0] -> a[0];",
  "extern [32], [32] = split([32]); a, b = split(a); a = decode(a, b) + 1; if (a == 1) forget(b);",
  "barrier a[0], q[1], b; barrier a; sleep(0.1) q[0]; order2 q[0], q[1]; group2 q[1], q[0]; ZZ() q[0], q[1];",
  'include "qelib1.inc"; include "hqslib1.inc"; gate rzz(t) l, r { cx l, r; } rx(2 ^ 3) q;',
  "gate g(t) r { rz((t ** 2) * pi) r; rz((2 * t) ** (1 / 2)) r; }",
  "Rxxyyzz_zphase(1, 2, 3, 4, 5) q[0], q[1];",
]);

faults([
  ["a = b + e;", "e", "undeclared_name"],
  ["barrier q, a[4];", "4", "index_out_of_range"],
  ["a[4] = 1;", "4", "index_out_of_range"],
  ["a = q + 1;", "q + 1", "qubit"],
  ["a, b = 3;", "3", "only an external call"],
  ["a = 2 ** b ** 2;", "2 ** b ** 2", "groups"],
  ["rz(2 * 3 ** 2) q[0];", "3 ** 2", "takes this power last"],
  ["a = f(a); a = f(a, b);", "f(a, b)", "wrong_argument_count"],
]);

test("each library declares its own gates", () => {
  const program = (library, call) => `OPENQASM 2.0; include "${library}.inc"; qreg q[1]; ${call}`;
  for (const library of ["hqslib1", "qelib1"])
    expect(check(program(library, "U1q(1, 2) q; h q;"), options).ok).toBe(true);
  expect(check(program("hqslib1", "sleep(1) q;"), options).error.code).toBe("unknown_gate");
  expect(check(program("hqslib1", "")).error.code).toBe("include_not_found");
});

test.each([
  ["U1q(0.7, 0.2) q[1];", new Circuit(2).rz(-0.2, 1).rx(0.7, 1).rz(0.2, 1)],
  ["rx((1 / 2) ** 2) q[1];", new Circuit(2).rx(0.25, 1)],
  ["ZZ q[0], q[1];", new Circuit(2).cz(0, 1).s(0).s(1)],
  ["RZZ(0.7) q[0], q[1];", new Circuit(2).cx(0, 1).rz(0.7, 1).cx(0, 1)],
  ["Rxxyyzz(pi / 2, pi / 2, pi / 2) q[0], q[1];", new Circuit(2).swap(0, 1)],
  ["Rxxyyzz(0, 0.7, 0) q[0], q[1]; order2 q[0], q[1];", new Circuit(2).ryy(0.7, 0, 1)],
])("%s has its matrix, in either standard version too", (program, expected) => {
  for (const loaded of [circuit(program), converted(program, 2), converted(program, 3)])
    expectClose(loaded.toMatrix(), expected.toMatrix(), { upToPhase: true });
});

test("a barrier keeps its qubits alone", () => {
  expect(listing(circuit("barrier a, q[1]; barrier b;"))).toBe("barrier 1");
  expect(
    unwrap(check(`${PRELUDE}barrier a, q;`, options)).symbols.find(({ name }) => name === "a").uses,
  ).toHaveLength(1);
});

describe("running", () => {
  const run = (program, more?) =>
    unwrap(sample(PRELUDE + program, { ...options, shots: 1, ...more })).outcomes[0].values;

  test.each([
    ["a = 6 ^ 3;", "0101"],
    ["a = 21;", "0101"],
    ["b = 7; a = b + 2;", "1001"],
    ["b = 1; a = b - 2;", "1111"],
    ["b = 7; a = b / 2;", "0011"],
    ["b = 5; a = b << 1;", "1010"],
    ["b = 5; a = ~b;", "1010"],
    ["b = 3; a = -b ** 2;", "0111"],
    ["a = 15; b = 2; a = b;", "0010"],
    ["b = 1; a = 8; a[1] = b[0] + ~b[2]; a[2] = ~b[1];", "1100"],
    ["a = 15; b = 0; a = ~b[0];", "0001"],
    ["wide = 1; wide = wide << 68; a = wide >> 66;", "0100"],
    ["a = 0; b = 3; if (b > 2) a[0] = 1; if (b <= 2) a[1] = 1; if (b[2] != 1) a[3] = 1;", "1001"],
    ["x q; measure q[0] -> b[0]; measure q[1] -> b[2]; b[1] = 0; a = b * 3;", "1111"],
  ])("%s", (program, a) => expect(run(program).a).toBe(a));

  test("external calls reach JavaScript", () => {
    const seen = [];
    const externs = { split: (n) => n * 9, note: (n) => void seen.push(n) };
    expect(run("a = 10; a, b = split(a); note(b);", { externs })).toMatchObject({ a: "1010", b: "101" });
    expect(seen).toEqual([5]);
  });

  test("arithmetic on measured bits loads as a store", () => {
    const program = "measure q[0] -> a[0]; measure q[1] -> a[1]; b[0] = a[0] ^ a[1];";
    for (const read of [circuit, converted])
      expect(read(program).countOps()).toEqual({ measure: 2, store: 1 });
  });
});
