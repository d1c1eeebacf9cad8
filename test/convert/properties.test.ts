import fc from "fast-check";
import { unwrap } from "../../src";
import { libraryGates } from "../../src/check/library";
import { dumps, loads } from "../../src/circuits";
import { circuit, holds } from "../circuit/arbitraries";
import { expectClose } from "../circuit/helpers";
import { QASM2, QASM3, converted, expectSameMatrix } from "./helpers";

test.each([2, 3])("a random circuit exported in version %i keeps its matrix, there and back", (version) => {
  holds(
    fc.property(circuit(3, 4), (original) => {
      const there = converted(unwrap(dumps(original, { version })), 5 - version);
      for (const text of [there, converted(there, version)]) {
        expectClose(unwrap(loads(text)).toMatrix(), original.toMatrix(), {
          upToPhase: true,
          tolerance: 1e-8,
        });
      }
    }),
    40,
  );
});

/** Arithmetic that is defined in both versions, with whole numbers wherever they can change its meaning. */
function angles(power) {
  const positive = fc.constantFrom("1", "2", "3", "7", "0.5", "pi");
  let angle = positive;
  for (let level = 0; level < 3; level++) {
    angle = fc.oneof(
      positive,
      fc.tuple(angle, fc.constantFrom("+", "-", "*"), angle).map((parts) => `(${parts.join(" ")})`),
      fc.tuple(angle, positive).map(([a, b]) => `${a} / ${b}`),
      fc.tuple(positive, fc.constantFrom("0", "2", "(3 / 2)")).map(([a, b]) => a + power + b),
      angle.map((a) => `-sin(${a})`),
    );
  }
  return angle;
}

test.each([
  [2, QASM2, "qelib1.inc", "^"],
  [3, QASM3, "stdgates.inc", "**"],
])("random library calls in version %i keep their matrix", (version, opening, library, power) => {
  const call = fc
    .tuple(
      fc.constantFrom(...libraryGates(library, false).filter(({ numQubits }) => numQubits <= 3)),
      fc.array(angles(power), { minLength: 4, maxLength: 4 }),
      fc.shuffledSubarray(["q[0]", "q[1]", "q[2]"], { minLength: 3 }),
    )
    .map(
      ([gate, values, qubits]) =>
        `${gate.name}(${values.slice(0, gate.numParams)}) ${qubits.slice(0, gate.numQubits)};`,
    );
  holds(
    fc.property(fc.array(call, { maxLength: 8 }), (calls) => {
      const source = `${opening}qreg q[3];\n${calls.join("\n")}`;
      expectSameMatrix(source, converted(source, 5 - version));
    }),
    150,
  );
});
