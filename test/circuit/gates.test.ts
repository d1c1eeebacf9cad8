import { inspect } from "node:util";
import { LIBRARY_GATES } from "../../src/check/library";
import { Circuit, Gate, Parameter, standardGate } from "../../src/circuits";
import { libraryFamily } from "../../src/circuit/gates/library";
import {
  adjoint,
  alone,
  codeOf,
  expectClose,
  identity,
  listing,
  matrixByDefinition,
  product,
  range,
  sample,
  STANDARD_NAMES,
  times,
} from "./helpers";

const i = { re: 0, im: 1 };
const minusI = { re: 0, im: -1 };

describe.each(STANDARD_NAMES)("%s", (name) => {
  const gate = sample(name);

  test("its definition has its matrix, phase included", () => {
    if (name === "u" || name === "cx") return expect(gate.definition).toBeNull();
    expectClose(gate.definition.toMatrix(), gate.toMatrix());
    expectClose(matrixByDefinition(gate), gate.toMatrix());
  });

  test("it is unitary, and its inverse is the adjoint", () => {
    expectClose(product(gate.toMatrix(), gate.inverse().toMatrix()), identity(2 ** gate.numQubits));
    expectClose(matrixByDefinition(gate.inverse()), adjoint(gate.toMatrix()));
  });

  test("its definition holds for symbolic parameters", () => {
    const symbols = gate.params.map((_, at) => new Parameter(`p${at}`));
    const opened = alone(standardGate(name, symbols)).decompose(null, Infinity);
    expectClose(opened.assignParameters(gate.params).toMatrix(), gate.toMatrix());
  });

  test("its method adds it", () => {
    const method = name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
    const qubits = range(gate.numQubits).reverse();
    const circuit = new Circuit(5)[method](...gate.params, ...qubits);
    expect(circuit.instructions).toEqual([{ operation: gate, qubits, clbits: [] }]);
  });
});

test("matrices are little-endian", () => {
  // prettier-ignore
  expectClose(standardGate("cx").toMatrix(), [[1, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 1, 0, 0]]);
  // prettier-ignore
  expectClose(standardGate("rz", [Math.PI]).toMatrix(), [[minusI, 0], [0, i]]);
});

test.each([
  [0, 0, 0],
  [1, 0, 0],
  [-1, 0, 0],
  [0, -2, 0],
  [0, 0, -1],
  [0, 0, 2],
  [-1, -1e-9, 0.5],
])("a symbolic rv is right on and near the axes: %d %d %d", (...vector) => {
  const opened = alone(
    standardGate(
      "rv",
      ["a", "b", "c"].map((name) => new Parameter(name)),
    ),
  ).decompose();
  expectClose(opened.assignParameters(vector).toMatrix(), standardGate("rv", vector).toMatrix());
});

test("gates of any width", () => {
  expectClose(standardGate("mcx", [], 4).toMatrix(), standardGate("c3x").toMatrix());
  expectClose(standardGate("mcry", [0.3], 2).toMatrix(), standardGate("cry", [0.3]).toMatrix());
  expect(listing(standardGate("ms", [0.5], 3).definition)).toEqual([
    "rxx(0.5) 0 1",
    "rxx(0.5) 0 2",
    "rxx(0.5) 1 2",
  ]);
  expect(listing(new Circuit(3).pauli("XIZ", [0, 1, 2]).decompose())).toEqual(["z 0", "x 2"]);
  const circuit = new Circuit(4)
    .mcx([0, 1, 2], 3)
    .mcp(1, [0, 1], 2)
    .mcrx(1, [0, 1], 2)
    .mcry(1, [0, 1], 2, 1)
    .mcrz(1, 0, 2);
  expect(listing(circuit.ms(2, [3, 0]))).toEqual([
    "mcx 0 1 2 3",
    "mcp(1) 0 1 2",
    "mcrx(1) 0 1 2",
    "mcry_o1(1) 0 1 2",
    "crz(1) 0 2",
    "ms(2) 3 0",
  ]);
});

test("bad requests are refused", () => {
  expect(codeOf(() => standardGate("cnot"))).toBe("no_such_gate");
  expect(codeOf(() => standardGate("constructor"))).toBe("no_such_gate");
  expect(codeOf(() => standardGate("u3:3", [1, 2, 3]))).toBe("no_such_gate");
  expect(codeOf(() => standardGate("rx"))).toBe("operation_mismatch");
  expect(codeOf(() => standardGate("rx", [NaN]))).toBe("invalid_argument");
  expect(codeOf(() => standardGate("mcx"))).toBe("invalid_argument");
  expect(codeOf(() => standardGate("pauli", ["XQ"]))).toBe("invalid_argument");
});

test("a gate has a label, and inspects as a call", () => {
  expect([standardGate("sx").label, standardGate("h").withLabel("mine").label]).toEqual(["√X", "mine"]);
  expect(inspect(standardGate("r", [0.5, new Parameter("a").div(2)]))).toBe("Gate<r(0.5, a / 2)>");
});

describe("the gates of the languages", () => {
  const of = (name, version) => {
    const family = libraryFamily(name, version);
    return new Gate(family, [0.7, -1.9, 2.3, 0.4].slice(0, family.paramNames.length));
  };

  test.each([...LIBRARY_GATES.values()])(
    "$name keeps its name and fits its signature",
    ({ name, numParams, numQubits }) => {
      for (const version of [2, 3]) {
        const gate = of(name, version);
        expect([gate.name, gate.params.length, gate.numQubits]).toEqual([name, numParams, numQubits]);
        expectClose(matrixByDefinition(gate), gate.toMatrix());
        expectClose(matrixByDefinition(gate.control(2)), gate.control(2).toMatrix());
        expectClose(gate.inverse().toMatrix(), adjoint(gate.toMatrix()));
      }
    },
  );

  test.each([
    ["U", "u", 0.35],
    ["u3", "u3", -0.2],
    ["u2", "u2", 0.6],
  ])("version 3's %s has its own phase", (name, plain, phase) => {
    const factor = { re: Math.cos(phase), im: Math.sin(phase) };
    expectClose(of(name, 2).toMatrix(), sample(plain).toMatrix());
    expectClose(
      of(name, 3).toMatrix(),
      sample(plain)
        .toMatrix()
        .flat()
        .map((entry) => times(entry, factor)),
    );
  });
});
