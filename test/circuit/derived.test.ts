import { Circuit, opaqueGate, Parameter, standardGate, unitaryGate } from "../../src/circuits";
import { scrambled } from "./arbitraries";
import {
  alone,
  codeOf,
  expectClose,
  identity,
  listing,
  matrixByDefinition,
  product,
  range,
  sample,
} from "./helpers";

/** The controlled matrix, written out from its meaning. */
function controlled(matrix, count, state) {
  const mask = 2 ** count - 1;
  return identity(matrix.length << count).map((entries, row) =>
    entries.map((entry, column) =>
      (row & mask) === state && (column & mask) === state ? matrix[row >> count][column >> count] : entry,
    ),
  );
}

describe("control", () => {
  test.each(["x", "y", "h", "sx", "p", "rx", "ry", "rz", "u", "u2", "swap", "ecr", "cx", "cu", "rccx"])(
    "of %s",
    (name) => {
      for (const [count, state] of [
        [1, 1],
        [1, 0],
        [2, 3],
        [2, 1],
        [3, 7],
        [3, 6],
      ]) {
        const gate = sample(name).control(count, state);
        const wanted = controlled(sample(name).toMatrix(), count, state);
        expectClose(gate.toMatrix(), wanted);
        if (gate.definition) expectClose(matrixByDefinition(gate), wanted);
      }
    },
  );

  test.each([4, 5, 6, 7, 8, 9, 10])("with %d controls, the definition acts as the gate does", (count) => {
    const spread = new Circuit(count + 1);
    for (const qubit of range(count + 1)) spread.u(2 + qubit / 10, qubit, 1, qubit);
    const circuit = spread.compose(sample("u").control(count)).mcx(range(count), count);
    expectClose(circuit.decompose(null, Infinity).statevector(), circuit.statevector());
  });

  test("the definition grows as the square of the count", () => {
    const size = (count) => alone(standardGate("x").control(count)).decompose(null, Infinity).size();
    expect(size(40) / size(20)).toBeLessThan(6);
  });

  test("the result tells its base, count and state", () => {
    const facts = ({ name, baseGate, numCtrlQubits, ctrlState }) => [
      name,
      baseGate?.name,
      numCtrlQubits,
      ctrlState,
    ];
    expect(facts(standardGate("x"))).toEqual(["x", undefined, 0, 0]);
    expect(facts(standardGate("x").control())).toEqual(["cx", "x", 1, 1]);
    expect(facts(standardGate("cx").control())).toEqual(["ccx", "x", 2, 3]);
    expect(facts(standardGate("cx").control(2, "01"))).toEqual(["mcx_o5", "x", 3, 5]);
    expect(facts(standardGate("h").control(2))).toEqual(["cch", "h", 2, 3]);
    expect(facts(sample("u").control())).toEqual(["cu", "u", 1, 1]);
    expect(standardGate("z").control(70).ctrlState).toBe(2n ** 70n - 1n);
    expect(sample("rz").control(2).baseGate.params).toEqual([0.7]);
  });

  test.each([[1, 2], [1, -1], [2, "1"], [2, "1x"], [1, 0.5], [-1], [1.5]])(
    "refuses %p controls in the state %p",
    (...given) => {
      expect(codeOf(() => standardGate("x").control(...given))).toBe("invalid_argument");
    },
  );

  test("a global phase becomes a relative one", () => {
    const gate = new Circuit(1, { globalPhase: Math.PI / 2 }).toGate().control();
    expectClose(gate.toMatrix(), new Circuit(2).s(0).toMatrix());
  });
});

describe("inverse and power", () => {
  test("closed forms keep their names", () => {
    const inverses = ["h", "s", "sx", "cs", "rx", "c3x", "iswap"].map((name) =>
      String(sample(name).inverse()),
    );
    expect(inverses).toEqual(["h", "sdg", "sxdg", "csdg", "rx(-0.7)", "c3x", "iswap_dg"]);
    expect(standardGate("iswap").inverse().inverse().name).toBe("iswap");
    expect(String(sample("crx").power(2))).toBe("crx(1.4)");
    expect(standardGate("s").power(0.5)).toEqual(standardGate("p", [Math.PI / 4]));
  });

  test("the eigenvalue −1 has the phase +π, whatever the rounding", () => {
    expectClose(standardGate("x").power(0.5).toMatrix(), standardGate("sx").toMatrix());
    expectClose(standardGate("u1", [-Math.PI]).power(0.5).toMatrix(), standardGate("s").toMatrix());
  });

  test("a root of a dense matrix", () => {
    const root = unitaryGate(scrambled(4))
      .power(1 / 3)
      .toMatrix();
    expectClose(product(root, product(root, root)), scrambled(4));
  });

  test("a large whole power has a small definition", () => {
    const gate = standardGate("dcx").power(3_000_001);
    expect(gate.definition.size()).toBe(3);
    expectClose(gate.toMatrix(), standardGate("dcx").toMatrix(), { tolerance: 1e-8 });
  });

  test("a whole power of a wide gate needs no matrix", () => {
    const gate = new Circuit(12).t(range(12)).toGate().power(-6);
    expectClose(new Circuit(12).h(11).compose(gate).statevector(), new Circuit(12).h(11).s(11).statevector());
  });

  test("the exponent may be symbolic", () => {
    const opened = alone(standardGate("swap").power(new Parameter("k"))).decompose();
    expectClose(opened.assignParameters([0.3]).toMatrix(), standardGate("swap").power(0.3).toMatrix());
  });

  test("repeat", () => {
    const gate = sample("rx").repeat(2);
    expect([gate.name, listing(gate.definition)]).toEqual(["rx*2", ["rx(0.7) 0", "rx(0.7) 0"]]);
  });
});

test("an opaque gate can be derived from, but has no matrix", () => {
  const gate = opaqueGate("magic", 1, [2]);
  for (const derived of [gate, gate.inverse().control(), gate.power(0.5).control(2)]) {
    expect(derived.definition).toBeNull();
    expect(codeOf(() => derived.toMatrix())).toBe("opaque_gate");
  }
});
