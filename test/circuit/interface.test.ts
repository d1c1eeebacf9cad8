import { unwrap } from "../../src";
import {
  AncillaQubit,
  AncillaRegister,
  Circuit,
  ClassicalRegister,
  Clbit,
  dumps,
  hamiltonianGate,
  loads,
  Parameter,
  ParameterVector,
  QuantumRegister,
  Qubit,
  sample as run,
  standardGate,
} from "../../src/circuits";
import { standardFamily } from "../../src/circuit/gates/standard";
import { alone, codeOf, expectClose, listing, range, sample, STANDARD_NAMES } from "./helpers";

const first = (circuit) => circuit.instructions[0].operation;
const reloaded = (circuit, version = 3) =>
  unwrap(loads(unwrap(dumps(circuit, { version })), { strict: true }));
const bell = (options = {}) => new Circuit(2, options).h(0).cx(0, 1);
const methodOf = (name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
const call = (name, options) => {
  const { params, numQubits } = sample(name);
  return new Circuit(numQubits)[methodOf(name)](...params, ...range(numQubits), options);
};

describe("parameters", () => {
  const v = new ParameterVector("v", 12);
  const layers = () => [...v].reduce((circuit, angle) => circuit.rx(angle, 0), new Circuit(1));
  const angles = (circuit) => circuit.instructions.map(({ operation }) => operation.params[0]);

  test("a vector is a row of parameters, which a circuit lists in its order", () => {
    expect([v.length, v.name, v[11].name, v[12], v.index(v[3])]).toEqual([12, "v", "v[11]", undefined, 3]);
    expect([v[3].vector === v, v[3].index]).toEqual([true, 3]);
    expect(v.slice(-2).map(String)).toEqual(["v[10]", "v[11]"]);
    expect(layers().parameters).toEqual([...v]);
  });

  test.each([
    ["a vector as key", new Map([[v, range(12)]])],
    ["its name as key", { v: range(12) }],
    ["a typed array", Float64Array.from(range(12))],
  ])("assignParameters takes %s", (_, values) => {
    expect(angles(layers().assignParameters(values))).toEqual(range(12));
  });

  test("a vector stands for another", () => {
    const w = new ParameterVector("w", 12);
    expect(layers().assignParameters(new Map([[v, w]])).parameters).toEqual([...w]);
  });

  test("a vector takes exactly its number of values", () => {
    expect(codeOf(() => layers().assignParameters(new Map([[v, [1]]])))).toBe("operation_mismatch");
    expect(codeOf(() => layers().assignParameters(new Map([[v, 1]])))).toBe("invalid_argument");
    expect(codeOf(() => layers().assignParameters({ v: [1] }))).toBe("invalid_argument");
    expect(codeOf(() => layers().assignParameters({ w: [1] }))).toBe("no_such_parameter");
  });

  test("without strict, what the circuit lacks is passed over", () => {
    const part = new Circuit(1).rx(v[1], 0);
    const values = new Map([
      [v, range(12)],
      ["other", 5],
    ]);
    expect(codeOf(() => part.assignParameters(values))).toBe("no_such_parameter");
    expect(angles(part.assignParameters(values, { strict: false }))).toEqual([1]);
  });

  test("getParameter and hasParameter", () => {
    const circuit = layers();
    expect(circuit.getParameter("v[2]")).toBe(v[2]);
    expect([circuit.getParameter("x", null), circuit.getParameter("x", undefined)]).toEqual([
      null,
      undefined,
    ]);
    expect(codeOf(() => circuit.getParameter("x"))).toBe("no_such_parameter");
    expect([v[0], "v[0]", "v", new Parameter("x")].map((key) => circuit.hasParameter(key))).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });
});

describe("building", () => {
  test.each(STANDARD_NAMES)("%s takes a label", (name) => {
    const gate = first(call(name, { label: "mine" }));
    expect([gate.name, gate.label, gate.equals(sample(name))]).toEqual([name, "mine", true]);
  });

  test.each(STANDARD_NAMES.filter((name) => standardFamily(name).derivation))(
    "%s takes a control state",
    (name) => {
      const open = range(sample(name).numCtrlQubits).slice(-1);
      const ctrlState = 2 ** open[0] - 1;
      const circuit = call(name, { ctrlState });
      const wanted = new Circuit(circuit.numQubits).x(open).compose(call(name)).x(open).toMatrix();
      expect(first(circuit).ctrlState).toBe(ctrlState);
      expectClose(circuit.toMatrix(), wanted);
      expectClose(reloaded(circuit).toMatrix(), wanted);
      expectClose(reloaded(circuit, 2).toMatrix(), wanted, { upToPhase: true });
    },
  );

  const label = "mine";
  const body = (inner) => inner.x(0);
  test.each(
    [
      (c) => c.mcx([0, 1], 2, { label }),
      (c) => c.mcp(1, [0, 1], 2, "01", { label }),
      (c) => c.mcrx(1, [0, 1], 2, { label, ctrlState: 1 }),
      (c) => c.ms(1, [0, 1], { label }),
      (c) => c.pauli("XZ", [0, 1], { label }),
      (c) =>
        c.unitary(
          [
            [0, 1],
            [1, 0],
          ],
          0,
          { label },
        ),
      (c) =>
        c.hamiltonian(
          [
            [0, 1],
            [1, 0],
          ],
          1,
          0,
          label,
        ),
      (c) => c.prepareState("1", 0, { label }),
      (c) => c.initialize("101", { label }),
      (c) => c.barrier({ label }),
      (c) => c.barrier(0, 1, { label }),
      (c) => c.ifTest([0, 1], body, { label }),
      (c) => c.ifElse([0, 1], body, body, { label }),
      (c) => c.whileLoop([0, 1], new Circuit(1).x(0), [2], [], { label }),
      (c) => c.forLoop([1], null, body, { label }),
      (c) => c.switch(0, [[1, body]], { label }),
      (c) => c.box(body, { label }),
      (c) => c.append(standardGate("x").control(1, { label }), [0, 1]),
      (c) => c.append(standardGate("cx", { label, ctrlState: 0 }), [0, 1]),
      (c) => c.compose(bell().control(1, { label })),
      (c) => c.append(bell().toGate({ label }), [0, 1]),
    ].map((build) => [String(build), build]),
  )("a label is kept through binding: %s", (_, build) => {
    expect(first(build(new Circuit(3, 1)).assignParameters({})).label).toBe(label);
  });

  test("a gate keeps its label under controls", () => {
    const gate = new Circuit(1).rx(new Parameter("t"), 0).toGate("mine").control(1).control(1);
    expect(first(alone(gate).assignParameters([1])).baseGate.label).toBe("mine");
  });

  test.each(["initialize", "prepareState"])("%s normalises if asked", (method) => {
    expectClose(new Circuit(1)[method]([3e200, { re: 0, im: 4e200 }], 0, { normalize: true }).statevector(), [
      0.6,
      { re: 0, im: 0.8 },
    ]);
    expect(() => new Circuit(1)[method]([3, 4])).toThrow("normalize");
    expect(codeOf(() => new Circuit(1)[method]([0, 0], { normalize: true }))).toBe("invalid_argument");
  });

  test("hamiltonian, and unitary of a gate or a circuit", () => {
    expectClose(
      new Circuit(1)
        .hamiltonian(
          [
            [0, 1],
            [1, 0],
          ],
          0.4,
          0,
        )
        .toMatrix(),
      standardGate("rx", [0.8]).toMatrix(),
    );
    for (const source of [bell(), bell().toGate()]) {
      const circuit = new Circuit(2).unitary(source, [0, 1]);
      expect(first(circuit).name).toBe("unitary");
      expectClose(circuit.toMatrix(), bell().toMatrix());
    }
  });

  const mixed = () =>
    new Circuit(2, 2)
      .h(1)
      .measure(1, 0)
      .x(0)
      .cIf([0, 1], 1)
      .ifTest([0, 1], (inner) => inner.z(1));

  test("append takes an instruction, with its bits and condition", () => {
    const copy = new Circuit(2, 2);
    for (const step of mixed().instructions) copy.append(step);
    expect(copy.equals(mixed())).toBe(true);
    expect(codeOf(() => copy.append(copy.instructions[0], [0]))).toBe("invalid_argument");
    expect(codeOf(() => new Circuit(1).append(copy.instructions[0]))).toBe("no_such_bit");
  });

  test("fromInstructions makes the bits that are used", () => {
    expect(Circuit.fromInstructions(mixed().instructions).equals(mixed())).toBe(true);
    const [loose, data] = [new Qubit(), new QuantumRegister(2, "data")];
    const steps = [
      [standardGate("cx"), [data[1], loose]],
      [bell(), data],
    ];
    const made = Circuit.fromInstructions(steps, {
      qubits: [loose],
      clbits: [new Clbit()],
      name: "n",
      globalPhase: 1,
    });
    expect([listing(made), made.numClbits, made.name, made.globalPhase]).toEqual([
      ["cx 2 0", "circuit 1 2"],
      1,
      "n",
      1,
    ]);
    expect(Circuit.fromInstructions([[standardGate("h"), [0]]], { qubits: 3 }).numQubits).toBe(3);
    expect(codeOf(() => Circuit.fromInstructions([standardGate("h")]))).toBe("invalid_argument");
  });

  test("compose wraps, and takes its parameters by name", () => {
    const composed = new Circuit(3)
      .x(0)
      .compose(bell({ name: "bell" }), { qubits: [2, 1], wrap: true, front: true });
    expect(listing(composed)).toEqual(["bell 2 1", "x 0"]);
    expect(first(new Circuit(2, 2).compose(mixed(), null, null, false, { wrap: true })).type).toBe(
      "composite",
    );
    expect(codeOf(() => bell().compose(bell(), [0, 1], { qubits: [1, 0] }))).toBe("invalid_argument");
  });

  test.each(["toGate", "toInstruction"])("%s takes a parameter map", (method) => {
    const [a, b] = [new Parameter("a"), new Parameter("b")];
    const circuit = new Circuit(1).rx(a, 0).ry(b, 0);
    const swapped = circuit[method](
      new Map([
        [a, b.mul(2)],
        [b, a],
      ]),
      "mine",
    );
    expect([swapped.label, ...listing(swapped.definition)]).toEqual(["mine", "rx(b * 2) 0", "ry(a) 0"]);
    expect(listing(circuit[method]({ parameterMap: { b: 1 } }).definition)).toEqual(["rx(a) 0", "ry(1) 0"]);
    expect(codeOf(() => circuit[method]({ parameterMap: { c: 1 } }))).toBe("no_such_parameter");
  });

  test("picoseconds are exported as nanoseconds", () => {
    const circuit = new Circuit(1).delay(1500, 0, "ps").box(body, { duration: 250, unit: "ps" });
    expect(String(first(circuit))).toBe("delay(1500 ps)");
    expect(reloaded(circuit).instructions.map(({ operation }) => String(operation))).toEqual([
      "delay(1.5 ns)",
      "box(0.25 ns)",
    ]);
  });

  test("the other keywords", () => {
    expect(listing(bell({ name: "b" }).repeat(2, { insertBarriers: true }))).toEqual([
      "b 0 1",
      "barrier 0 1",
      "b 0 1",
    ]);
    expect(
      new Circuit(2).swap(0, 1).h(0).decompose({ gatesToDecompose: "swap", reps: 2 }).countOps(),
    ).toEqual({ cx: 3, h: 1 });
    expect(bell().depth({ filterFunction: ({ qubits }) => qubits.length > 1 })).toBe(1);
    expect(bell().copy({ name: "n" }).name).toBe("n");
    expect(bell().control({ numCtrlQubits: 2 }).numQubits).toBe(4);
    expect(bell().power(2, { matrixPower: true }).size()).toBe(1);
    expect([bell().hasControlFlowOp(), mixed().hasControlFlowOp(), bell().numTensorFactors()]).toEqual([
      false,
      true,
      1,
    ]);
  });

  test("every operation reads as text", () => {
    const circuit = mixed()
      .reset(0)
      .barrier({ label })
      .delay(new Parameter("t"), 0)
      .initialize("1", 0)
      .forLoop([1], (inner) => inner.x(0))
      .breakLoop();
    expect(
      circuit
        .assignParameters([2])
        .instructions.map(({ operation }) => `${operation}`)
        .join(" "),
    ).toBe("h measure x if_else reset barrier delay(2 dt) initialize for_loop break_loop");
    expect(`${first(new Circuit(1).forLoop([1], body).inverse())}`).toBe("for_loop");
    expect(`${bell()}`).toContain("cx 0, 1");
  });
});

describe("registers", () => {
  const names = ({ qregs, cregs }) => [...qregs, ...cregs].map(({ name }) => name);

  test.each([[], [1], [1, 3], [-2], [0, -1], [3, 1], [-9, 9]].map((ends) => [ends]))(
    "slice(%j) is that of an array",
    (ends) => {
      const register = new QuantumRegister(4);
      expect(register.slice(...ends).map(String)).toEqual([...register].slice(...ends).map(String));
    },
  );

  test("ancillas are qubits that the circuit can list", () => {
    const [spare, loose] = [new AncillaRegister(2), new AncillaQubit()];
    const circuit = new Circuit(1).addRegister(spare).addBits([loose]).cx(0, spare).copy();
    expect([circuit.numQubits, circuit.numAncillas, circuit.ancillas]).toEqual([4, 3, [...spare, loose]]);
    expect(listing(reloaded(circuit))).toEqual(["cx 0 1", "cx 0 2"]);
  });

  test("unnamed registers take free names", () => {
    const [a, b, c, d] = [
      new QuantumRegister(2),
      new QuantumRegister(2),
      new ClassicalRegister(1),
      new ClassicalRegister(1),
    ];
    const circuit = new Circuit(a, b, c, d).cx(a, b).measure(b[0], d);
    expect([names(circuit), circuit.qregs[1] === b]).toEqual([["q", "q1", "c", "c1"], true]);
    expect(listing(reloaded(circuit))).toEqual(["cx 0 2", "cx 1 3", "measure 2 c1"]);
    expect(names(new Circuit(new QuantumRegister(1), new QuantumRegister(1, "q")))).toEqual(["q1", "q"]);
    expect(codeOf(() => new Circuit(a, a))).toBe("already_in_circuit");
  });

  test("a register that another circuit holds keeps its name there", () => {
    const [a, b] = [new QuantumRegister(2), new QuantumRegister(2)];
    const [, other] = [new Circuit(a), new Circuit(b)];
    const both = new Circuit(a, b).copy().cx(a[0], b[0]);
    expect([names(both), names(other), listing(both), listing(other.h(b[1]))]).toEqual([
      ["q", "q1"],
      ["q"],
      ["cx 0 2"],
      ["h 1"],
    ]);
  });

  test("different unnamed circuits are counted apart, and one circuit as one", () => {
    const turn = new Circuit(2).rx(new Parameter("t"), 0);
    const circuit = new Circuit(3).append(bell(), [0, 1]).append(turn, [0, 1]).append(bell(), [1, 2]);
    circuit.append(turn.toGate({ parameterMap: [1] }), [0, 1]).append(bell(), [0, 2]);
    circuit.append(bell().toGate().control(), [0, 1, 2]).append(turn.toGate().control(), [0, 1, 2]);
    expect(circuit.countOps()).toEqual({ circuit: 3, circuit_1: 2, ccircuit: 1, ccircuit_1: 1 });
    expect(circuit.getInstructions("circuit_1")).toHaveLength(2);
    expect(circuit.decompose("circuit_1").countOps()).toMatchObject({ circuit: 3, rx: 2 });
  });
});

describe("control flow", () => {
  test.each(["break", "continue"])("cIf follows a %s", (jump) => {
    const circuit = new Circuit(1, 1).forLoop(range(3), (body) =>
      body.measure(0, 0)[`${jump}Loop`]().cIf(0, 1).h(0),
    );
    expect(unwrap(dumps(circuit))).toMatch(new RegExp(`if \\(c == 1\\) \\{?\\s*${jump};`));
    expect(first(circuit).blocks[0].instructions[1].condition).toEqual({ clbits: [0], value: 1 });
  });

  test("a loop makes a variable for its body, and keeps it if that is used", () => {
    const nested = new Circuit(1).forLoop([1, 2], (outer, i) =>
      outer.forLoop([10], null, (inner, j) => inner.rx(i.add(j), 0)),
    );
    expect(nested.parameters).toEqual([]);
    expectClose(nested.toMatrix(), standardGate("rx", [23]).toMatrix());
    expectClose(reloaded(nested).toMatrix(), nested.toMatrix());
    expect(first(new Circuit(1).forLoop([1], null, (body) => body.x(0))).loopParameter).toBeNull();
  });

  test("a jump is refused once no loop can come round it", () => {
    const body = new Circuit(1, 1).ifTest([0, 1], (inner) => inner.breakLoop());
    expect(dumps(new Circuit(1, 1).whileLoop([0, 0], body)).ok).toBe(true);
    expect(run(body).error.code).toBe("stray_jump");
    for (const wrap of [
      () => body.toInstruction(),
      () => body.repeat(2),
      () => new Circuit(1, 1).append(body, [0], [0]),
      () => body.compose(body, { wrap: true }),
    ]) {
      expect(codeOf(wrap)).toBe("stray_jump");
    }
  });

  test("noop draws a qubit into its box, and no further", () => {
    const circuit = new Circuit(3)
      .box((body) => body.x(0).noop(2))
      .box(new Circuit(2).x(0).noop(1), [1, 0])
      .box((body) => body.x(1));
    expect(listing(circuit)).toEqual(["box 0 2", "box 0 1", "box 1"]);
    expect(listing(reloaded(circuit))).toEqual(listing(circuit));
  });

  test("a loop that is built apart, inside another's function, has a variable of its own", () => {
    const inner = (i) => new Circuit(1).forLoop([0], (body, j) => body.ry(i.add(j), 0));
    const outer = new Circuit(1).forLoop([0, 1], (body, i) => body.append(inner(i), [0]));
    expect(outer.statevector()[0].re).toBeCloseTo(Math.cos(0.5), 12);
  });

  test("a function that builds on another circuit than its body is refused", () => {
    const circuit = new Circuit(2, 1).x(1);
    expect(codeOf(() => circuit.forLoop([0, 1], () => circuit.h(0)))).toBe("invalid_argument");
    expect(codeOf(() => circuit.ifTest([0, 1], (body) => body.compose(bell())))).toBe("invalid_argument");
    expect(circuit.ifTest([0, 1], () => {}).countOps()).toEqual({ x: 1, if_else: 1 });
  });

  test("a function that builds a body is not placed", () => {
    expect(codeOf(() => new Circuit(2, 1).ifTest([0, 1], (body) => body.x(0), [1]))).toBe("invalid_argument");
  });
});

describe("gates", () => {
  test("reverseOps goes through controls and inverses", () => {
    const [gate, reversed] = [bell().toGate(), bell().reverseOps().toGate()];
    for (const derived of [(base) => base.control(2, "01"), (base) => base.inverse().control()])
      expectClose(derived(gate).reverseOps().toMatrix(), derived(reversed).toMatrix());
    expect(standardGate("ccx").reverseOps().name).toBe("ccx");
  });

  test("mcx with ancillas is drawn with its controls", () => {
    const circuit = new Circuit(5).mcx([0, 1, 2], 3, { ancillaQubits: [4], ctrlState: "101" });
    const wires = circuit.draw().match(/(?<=^q_\d: ).*/gm);
    expect(wires.map((wire) => wire.replace(/[─┤├ ]/g, ""))).toEqual(["■", "o", "■", "0", "1"]);
  });

  test("isParameterized and reverseOps", () => {
    expect([1, new Parameter("t")].map((angle) => standardGate("rx", [angle]).isParameterized())).toEqual([
      false,
      true,
    ]);
    for (const operation of [bell({ name: "b" }).toGate(), bell({ name: "b" }).toInstruction()]) {
      expect([operation.reverseOps().name, ...listing(operation.reverseOps().definition)]).toEqual([
        "b_reverse",
        "cx 0 1",
        "h 0",
      ]);
    }
    for (const gate of [
      standardGate("swap"),
      hamiltonianGate(
        [
          [1, 0],
          [0, 0],
        ],
        1,
      ),
    ])
      expect(gate.reverseOps()).toBe(gate);
  });

  const mcx = (count, spare, options) =>
    new Circuit(count + 1 + spare).mcx(range(count), count, {
      ...options,
      ancillaQubits: range(spare).map((at) => count + 1 + at),
    });

  test.each([
    [3, 1, "v-chain-dirty", 5],
    [4, 2, undefined, undefined],
    [5, 1, "recursion", "01101"],
    [6, 1, undefined, undefined],
    [2, 1, "v-chain", 1],
  ])("mcx of %i controls, with %i ancillas in any state (%s)", (count, spare, mode, ctrlState) => {
    const wanted = new Circuit(count + 1 + spare).mcx(range(count), count, ctrlState);
    expectClose(mcx(count, spare, { mode, ctrlState }).toMatrix(), wanted.toMatrix());
  });

  test("mcx with clean ancillas", () => {
    const start = range(5).reduce((circuit, qubit) => circuit.u(1 + qubit, 2, qubit, qubit), new Circuit(7));
    const circuit = start.compose(mcx(4, 2, { mode: "v-chain", ctrlState: 6 }));
    expectClose(reloaded(circuit).statevector(), start.mcx(range(4), 4, 6).statevector());
  });

  test.each([
    ["v-chain", 38, 6],
    ["v-chain-dirty", 38, 24],
    ["recursion", 1, 48],
  ])("%s is linear", (mode, spare, perControl) => {
    expect(mcx(40, spare, { mode }).decompose(null, Infinity).countOps().cx).toBeLessThanOrEqual(
      40 * perControl,
    );
  });

  test("mcx refuses too few ancillas, an unknown mode, and ancillas that it may not use", () => {
    for (const mode of ["v-chain", "chain", "noancilla"])
      expect(codeOf(() => mcx(5, 1, { mode }))).toBe("invalid_argument");
  });
});
