import { Circuit, hamiltonianGate, Parameter, standardGate, unitaryGate } from "../../src/circuits";
import { scrambled } from "./arbitraries";
import {
  adjoint,
  alone,
  codeOf,
  conjugate,
  expectClose,
  identity,
  matrixByDefinition,
  transpose,
} from "./helpers";

// prettier-ignore
const OPERATOR = [
  [1, { re: 0.5, im: -2 }, 0, 3],
  [{ re: 0.5, im: 2 }, -1, { re: 0, im: 1 }, 0],
  [0, { re: 0, im: -1 }, 0, 0.25],
  [3, 0, 0.25, 2],
];

describe("unitaryGate", () => {
  test.each([1, 2, 3, 4, 5])("synthesis on %d qubits", (numQubits) => {
    const matrix = scrambled(numQubits);
    expectClose(matrixByDefinition(unitaryGate(matrix)), matrix, { tolerance: 1e-11 });
  });

  test.each([1e-3, 1e-6, 1e-8, 1e-10, 1e-13, 1e-15])("synthesis at %d from a singular block", (small) => {
    for (const circuit of [
      new Circuit(3).rx(small, 2).ccx(0, 1, 2),
      new Circuit(3).h(0).cry(small, 0, 2).rzx(small, 2, 1),
    ]) {
      expectClose(matrixByDefinition(unitaryGate(circuit.toMatrix())), circuit.toMatrix(), {
        tolerance: 1e-12,
      });
    }
  });

  test("the identity takes no gates", () => {
    expect(unitaryGate(identity(8)).definition.size()).toBe(0);
  });

  test("it keeps its own copy of the matrix", () => {
    const rows = identity(2);
    const gate = unitaryGate(rows, "mine");
    rows[0][0] = 5;
    expectClose(gate.adjoint().toMatrix(), identity(2));
    expect([gate.name, gate.label]).toEqual(["unitary", "mine"]);
  });

  test.each([
    [
      [
        [1, 1],
        [0, 1],
      ],
    ],
    [[[1, 0]]],
    [identity(3)],
    [[]],
  ])("refuses %j", (rows) => {
    expect(codeOf(() => unitaryGate(rows))).toBe("invalid_matrix");
  });

  test("refuses what is not a number", () => {
    for (const entry of [NaN, "1", null, { re: 1 }]) {
      expect(
        codeOf(() =>
          unitaryGate([
            [entry, 0],
            [0, 1],
          ]),
        ),
      ).toBe("invalid_argument");
    }
  });
});

describe("hamiltonianGate", () => {
  test("is e^(−iHt)", () => {
    const gate = hamiltonianGate(standardGate("y").toMatrix(), 0.4);
    expectClose(gate.toMatrix(), standardGate("ry", [0.8]).toMatrix());
    expectClose(hamiltonianGate(identity(2), Math.PI).toMatrix(), [
      [-1, 0],
      [0, -1],
    ]);
  });

  test("its definition has its matrix, for a symbolic time too", () => {
    const wanted = hamiltonianGate(OPERATOR, 1.3).toMatrix();
    expectClose(matrixByDefinition(hamiltonianGate(OPERATOR, 1.3)), wanted);
    const opened = alone(hamiltonianGate(OPERATOR, new Parameter("t"))).decompose();
    expectClose(opened.assignParameters({ t: 1.3 }).toMatrix(), wanted);
  });

  test("refuses an operator that is not Hermitian, at any scale", () => {
    for (const size of [1, 1e-12])
      expect(
        codeOf(() =>
          hamiltonianGate(
            [
              [0, size],
              [0, 0],
            ],
            1,
          ),
        ),
      ).toBe("invalid_matrix");
  });
});

test.each([unitaryGate(scrambled(2)), hamiltonianGate(OPERATOR, 0.6)])(
  "the mirror images of $name",
  (gate) => {
    const matrix = gate.toMatrix();
    expectClose(gate.adjoint().toMatrix(), adjoint(matrix));
    expectClose(gate.inverse().toMatrix(), adjoint(matrix));
    expectClose(gate.transpose().toMatrix(), transpose(matrix));
    expectClose(gate.conjugate().toMatrix(), matrix.flat().map(conjugate));
  },
);

describe("states", () => {
  test.each([1, 2, 5])("amplitudes of %d qubits, phase included", (numQubits) => {
    const state = scrambled(numQubits)[1];
    expectClose(new Circuit(numQubits).prepareState(state).statevector(), state);
    expectClose(new Circuit(numQubits).initialize(state).statevector(), state);
  });

  test("a sparse state, a number and letters", () => {
    expectClose(new Circuit(2).prepareState([0, 0.6, -0.8, 0], [1, 0]).statevector(), [0, -0.8, 0.6, 0]);
    expectClose(new Circuit(2).initialize(2).statevector(), [0, 0, 1, 0]);
    expectClose(
      new Circuit(3).prepareState("1-r").statevector(),
      new Circuit(3).h(0).s(0).h(1).z(1).x(2).statevector(),
    );
  });

  test.each([[[1, 1]], [[1, 0, 0, 0]], [2], [-1], ["x"], ["00"], [null]])(
    "refuses %j for one qubit",
    (state) => {
      expect(codeOf(() => new Circuit(1).initialize(state))).toBe("invalid_argument");
    },
  );

  test("initialize resets first", () => {
    expect(new Circuit(2).initialize("01").decompose().countOps()).toEqual({
      reset: 2,
      state_preparation: 1,
    });
    expect(codeOf(() => new Circuit(1).h(0).initialize("1").statevector())).toBe("not_unitary");
  });
});
