import { check } from "../../src";
import { standardGate } from "../../src/circuits";
import { qiskit } from "../../src/dialects";
import { expectClose } from "../circuit/helpers";
import { listing } from "../interpret/helpers";
import { testsOf } from "./vendors";

const DRAFT =
  "switch (n) { case 0: { x q[0]; } break; case 1: case 3: { z q[1]; } break; case 4: default: { h q[0]; } break; }";

describe("version 3", () => {
  const { accepts, faults, circuit, converted } = testsOf(qiskit, "qubit[2] q;\n");

  accepts([
    `int n = 1; ${DRAFT}`,
    "int n = 1; switch (n) { case 0, 1 { x q; } default { } }",
    "for k in [0:1] { x q[k]; } for _ in {0, 3} h q; for int j in [0:1] { }",
    "qubit a; qubit b; let r = {a, b}; let one = {a}; cx r[1], one;",
    'include "stdgates.inc"; gate ecr a, b { cx a, b; } ecr q[0], q[1]; xx_plus_yy(1, 2) q[0], q[1];',
  ]);

  faults([
    ["for k in [0:1] { x r[k]; }", "r", ""],
    ["switch (1) { case 0: { nope q; } break; }", "nope", "unknown_gate"],
    ["let pair = {q[0], w};", "w", "undeclared_name"],
  ]);

  test.each([
    [`int n = 3; ${DRAFT}`, "z 1"],
    [`int n = 4; ${DRAFT}`, "h 0"],
    ["for k in [1:-1:0] { x q[k]; }", "x 1; x 0"],
    ["let pair = {q[1], q[0]}; cx pair[0], pair[1];", "cx 1,0"],
    ['const bit[2] a = "11"; if (uint[8](a) == 3 && uint[1](a) == 1 && float[64](a) > 2.5) x q[0];', "x 0"],
    ["let one = {q[1]}; x one[0];", "x 1"],
    [
      "bit a; bit b; let both = {b, a}; both[0] = measure q[0]; let one = {a}; one = measure q[1];",
      "measure 0->1; measure 1->0",
    ],
  ])("%s loads, and converts", (program, expected) => {
    expect([listing(circuit(program)), listing(converted(program))]).toEqual([expected, expected]);
  });

  test("a controlled U has no phase", () => {
    const program = "gate link a, b { ctrl @ U(pi, 0, pi) a, b; } link q[0], q[1];";
    for (const read of [circuit, converted])
      expectClose(read(program).toMatrix(), standardGate("cx").toMatrix());
  });

  test("none of it leaks into the standard reading", () => {
    const programs = [
      `int n; qubit[2] q; ${DRAFT}`,
      "for k in [0:1] { }",
      "qubit a; let r = {a};",
      "qubit a; h a;",
    ];
    expect(programs.filter((program) => check(program).ok)).toEqual([]);
  });
});

describe("version 2", () => {
  const { accepts, faults, circuit, converted } = testsOf(qiskit, "OPENQASM 2.0; qreg q[2];\n");

  accepts([
    "u(1, 2, 3) q[0]; u0(1) q; ryy(1) q[0], q[1];",
    "opaque delay(time) a; delay(10) q[0];",
    "delay(3) q;",
  ]);
  faults([["delay(1.5) q;", "delay(1.5) q;", "whole number"]]);

  test("delay counts dt, unless the program gives it another meaning", () => {
    for (const read of [circuit, converted])
      expect(listing(read("opaque delay(t) a; delay(10) q[1];"))).toBe("delay(10dt) 1");
    expect(listing(circuit("gate delay(t) a { x a; } delay(0.5) q[1];").decompose())).toBe("x 1");
  });
});
