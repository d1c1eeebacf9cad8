import fc from "fast-check";
import {
  Circuit,
  ClassicalRegister,
  dumps,
  hamiltonianGate,
  loads,
  Parameter,
  QuantumRegister,
  Qubit,
  standardGate,
  unitaryGate,
} from "../../src/circuits";
import { libraryDefinition } from "../../src/export/library";
import { libraryGates, libraryOf } from "../../src/check/library";
import { unwrap } from "../../src/diagnostics/result";
import { print } from "../../src/print";
import { circuit, holds, scrambled } from "./arbitraries";
import { alone, expectClose, listing, range, sample, STANDARD_NAMES } from "./helpers";

const again = (original, version) => unwrap(loads(unwrap(dumps(original, { version })), { strict: true }));

function expectSameMatrix(original, version) {
  expectClose(again(original, version).toMatrix(), original.toMatrix(), { upToPhase: version === 2 });
}

describe.each([2, 3])("version %d", (version) => {
  test("export keeps the matrix of a random circuit", () => {
    holds(
      fc.property(circuit(4), (c) => expectSameMatrix(c, version)),
      100,
    );
  });

  test("so does a second export, in the other version", () => {
    holds(fc.property(circuit(3), (c) => expectSameMatrix(again(c, version), 5 - version)));
  });

  test.each(STANDARD_NAMES)("%s keeps its name and its matrix, under a control too", (name) => {
    expect(listing(again(alone(sample(name)), version))[0].split(/[( ]/)[0]).toBe(name);
    expectSameMatrix(alone(sample(name)), version);
    expectSameMatrix(alone(sample(name).control(1, 0)), version);
  });

  test("matrices of five qubits, states, and gates of no qubits", () => {
    expectSameMatrix(alone(unitaryGate(scrambled(5))), version);
    expectSameMatrix(
      new Circuit(3).prepareState(scrambled(3)[0]).ms(0.3, [0, 1, 2]).pauli("XY", [2, 0]),
      version,
    );
    const phase = unitaryGate([[{ re: 0, im: 1 }]]);
    expectSameMatrix(
      new Circuit(1)
        .append(phase)
        .append(phase.control(), [0])
        .append(standardGate("gphase", [1])),
      version,
    );
  });

  test("every finite number comes back bit for bit", () => {
    const nearPi = fc
      .tuple(fc.integer({ min: -70, max: 70 }), fc.integer({ min: 1, max: 96 }))
      .map(([n, d]) => (n * Math.PI) / d);
    const values = fc.oneof(fc.double({ noNaN: true, noDefaultInfinity: true }), nearPi);
    holds(
      fc.property(
        values,
        (value) => again(new Circuit(1).rx(value, 0), version).instructions[0].operation.params[0] === value,
      ),
      500,
    );
  });

  test("any text serves as a name", () => {
    const name = fc.oneof(
      fc.string({ unit: "binary", minLength: 1, maxLength: 3 }),
      fc.constantFrom(
        "q0",
        "theta",
        "pi",
        "π",
        "U",
        "u",
        "cx",
        "sin",
        "asin",
        "sizeof",
        "im",
        "gate",
        "__proto__",
        "_",
        "rzz",
        "a b",
      ),
    );
    holds(
      fc.property(
        fc.uniqueArray(name, { minLength: 2, maxLength: 2 }),
        name,
        name,
        ([quantum, classical], gate, parameter) => {
          const inner = new Circuit(2, { name: gate }).rzz(new Parameter(parameter), 0, 1).u(1, 2, 3, 0);
          const outer = new Circuit(new QuantumRegister(2, quantum), new ClassicalRegister(1, classical));
          expectSameMatrix(outer.append(inner, [1, 0]).assignParameters([0.3]), version);
        },
      ),
      200,
    );
  });

  test("the definitions of the other library's gates have their matrices", () => {
    const given = libraryGates(libraryOf(version), true).map(({ name }) => name);
    for (const { name, numParams, numQubits } of libraryGates("qelib1.inc", false)) {
      if (given.includes(name)) continue;
      const call = `qreg q[${numQubits}]; ${name}(${[0.7, 1.9, 2.3, 0.4].slice(0, numParams)}) ${range(numQubits).map((at) => `q[${at}]`)};`;
      const definition = print(libraryDefinition(name, version), { version });
      const defined = loads(`OPENQASM ${version}.0; include "${libraryOf(version)}"; ${definition} ${call}`, {
        strict: true,
      });
      expectClose(unwrap(defined).toMatrix(), unwrap(loads(`include "qelib1.inc"; ${call}`)).toMatrix(), {
        upToPhase: version === 2,
      });
    }
  });

  test("each version's own phases survive", () => {
    const body = "U(1, 2, 3) q[0]; u2(1, 2) q[1]; u3(3, 1, 2) q[0]; CX q[0], q[1];";
    expectSameMatrix(unwrap(loads(`include "qelib1.inc"; qreg q[2]; ${body}`)), version);
    expectSameMatrix(unwrap(loads(`include "qelib1.inc"; qreg q[2]; ${body}`)).control(), version);
    const modified =
      "ctrl @ U(1, 2, 3) q[0], q[1]; negctrl @ u3(1, 2, 3) q[1], q[0]; pow(0.3) @ u2(1, 2) q[0]; ctrl @ gphase(1) q[0];";
    expectSameMatrix(
      unwrap(loads(`include "stdgates.inc"; qubit[2] q; ${body} ${modified} cphase(1) q[0], q[1];`)),
      version,
    );
  });
});

test("physical qubits come back, the idle ones too", () => {
  const loaded = again(new Circuit(range(3).map(Qubit.physical)).h(1), 3);
  expect([loaded.qubits.map(String), listing(loaded)]).toEqual([["$0", "$1", "$2"], ["h 1"]]);
});

test("parameters come back as parameters, through any gate", () => {
  const [a, b] = [new Parameter("a"), new Parameter("b")];
  const original = new Circuit(2, { globalPhase: a.apply("mod", 2) })
    .rv(a, b.neg(), 1, 0)
    .u3(a.pow(2), b.arctan(), a.apply("ceiling").div(2), 1)
    .xxPlusYy(a.log(), b.exp(), 0, 1)
    .append(standardGate("h").power(b).control(), [1, 0])
    .append(
      hamiltonianGate(
        [
          [1, 2],
          [2, 0],
        ],
        a,
      ),
      [0],
    );
  const loaded = again(original, 3);
  expect(loaded.parameters).toEqual([a, b]);
  expectClose(
    loaded.assignParameters([2.3, -0.4]).toMatrix(),
    original.assignParameters([2.3, -0.4]).toMatrix(),
  );
});

describe("programs that act on measurements", () => {
  const load = (body) =>
    unwrap(
      loads(`include "stdgates.inc"; qubit[2] q; bit[2] c; bit d; c = measure q; d = measure q[0]; ${body}`),
    );

  test.each([
    "if (c == 2) x q[0]; else if (d) { y q[0]; gphase(1); } else z q[1];",
    'if (c[0] && !d || c == "10") x q;',
    "if (int[2](c) < 0 || popcount(c) + 1 > 2 || (uint[2](c) >> 1) == 1) x q[0];",
    "while (c != 0) { h q; c = measure q; if (d) break; else continue; }",
    "for int i in [0:2] { rx(i) q[0]; d = measure q[0]; if (d) break; }",
    "switch (uint[2](c)) { case 0, 3 { x q[0]; } case 1 { } default { reset q; } }",
    "box[20ns] { x q[0]; delay[3dt] q; } box { barrier q; }",
    "bit[2] e; e = measure q; let both = e ++ c[0:0]; if (both == 5) x q[0];",
  ])("version 3 reaches a fixed point: %s", (body) => {
    const once = again(load(body), 3);
    expect(listing(once)).toEqual(listing(load(body)));
    expect(unwrap(dumps(again(once, 3)))).toBe(unwrap(dumps(once)));
  });

  test.each([
    ["c != 1", [0, 2, 3]],
    ["c[0] ^ c[1]", [1, 2]],
    ["int[2](c) < 0", [2, 3]],
    ['c == "10" || !c[1] && c[0]', [1, 2]],
  ])("version 2 spells out %s", (test, values) => {
    const flips = again(load(`if (${test}) x q[0];`), 2).getInstructions("x");
    expect(flips.map(({ condition }) => condition)).toEqual(
      values.map((value) => ({ clbits: [0, 1], value })),
    );
  });

  test("a condition keeps a value beyond 2^53", () => {
    const wide = new Circuit(1, 70).x(0).cIf(range(70), 2n ** 69n + 1n);
    expect(again(again(wide, 3), 2).instructions).toEqual(wide.instructions);
  });
});
