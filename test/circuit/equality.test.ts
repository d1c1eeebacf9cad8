import { unwrap } from "../../src";
import {
  Circuit,
  hamiltonianGate,
  loads,
  opaqueGate,
  Parameter,
  QuantumRegister,
  standardGate,
  unitaryGate,
} from "../../src/circuits";
import { sample, STANDARD_NAMES } from "./helpers";

const [a, b] = [new Parameter("a"), new Parameter("b")];
const rx = (angle) => standardGate("rx", [angle]);
const [X, Z] = [
  [
    [0, 1],
    [1, 0],
  ],
  [
    [1, 0],
    [0, -1],
  ],
];
const on = () => new Circuit(3, 2);
const prepared = (state) => new Circuit(1).prepareState(state).instructions[0].operation;
const typed = (type) => unwrap(loads(`input ${type} n; ${type} m = n + 1; qubit q; U(m, 0, 0) q;`));
const x = (body) => body.x(0);
const named = (rows) => rows.map((make) => [String(make), make]);

test("each standard gate equals itself alone", () => {
  for (const name of STANDARD_NAMES)
    expect(STANDARD_NAMES.filter((other) => sample(name).equals(sample(other)))).toEqual([name]);
});

test.each(
  named([
    () => [rx(1), rx(1 + 1e-12).withLabel("mine")],
    () => [rx(a.add(b)), rx(b.add(new Parameter("a")))],
    () => [standardGate("c3x"), standardGate("x").control(3)],
    () => [unitaryGate(X).control(1, 0), unitaryGate(X).control(1, 0)],
    () => [hamiltonianGate(X, a), hamiltonianGate(X, a)],
    () => [on().h(0).toGate().power(0.5), on().h(0).toGate().power(0.5)],
    () => [on().measure(0, 0).toInstruction(), on().measure(0, 0).toInstruction()],
    () => [on().h(0).x(1).cx(0, 1), on().x(1).h(0).cx(0, 1).copy("other")],
    () => [on().barrier(0, 1).swap(0, 2), on().barrier(1, 0, { label: "mine" }).swap(2, 0)],
    () => [
      new Circuit(1, { globalPhase: -1 }),
      new Circuit(new QuantumRegister(1), { globalPhase: 2 * Math.PI - 1 }),
    ],
    () => [on().forLoop([1], a, (body) => body.rx(a, 0)), on().forLoop([1], (body, i) => body.rx(i, 0))],
    () => [on().store(0, ["clbit", 1]), on().store(0, ["clbit", 1])],
    () => [typed("uint[4]"), typed("uint[4]")],
    () => [on().ifTest([0, 1], x), on().ifTest(["clbit", 0], x)],
    () => [on().cx(0, 1), unwrap(loads("OPENQASM 2.0; qreg q[3]; creg c[2]; CX q[0], q[1];"))],
  ]),
)("equal: %s", (_, make) => {
  const [one, other] = make();
  expect([one.equals(other), other.equals(one)]).toEqual([true, true]);
});

test.each(
  named([
    () => [rx(1), rx(1.001)],
    () => [rx(a), rx(b)],
    () => [rx(a.sub(b)), rx(b.sub(a))],
    () => [rx(a), rx(1)],
    () => [standardGate("cx"), standardGate("cx", { ctrlState: 0 })],
    () => [standardGate("cx"), opaqueGate("cx", 2)],
    () => [unitaryGate(X), unitaryGate(Z)],
    () => [hamiltonianGate(X, a), hamiltonianGate(Z, a)],
    () => [prepared("0"), prepared("+")],
    () => [on().h(0).toGate(), on().h(1).toGate()],
    () => [on().h(0).toGate(), on().h(0).toInstruction()],
    () => [on().h(0).x(0), on().x(0).h(0)],
    () => [on().cx(0, 1), on().cx(1, 0)],
    () => [on().measure(0, 0).measure(1, 0), on().measure(1, 0).measure(0, 0)],
    () => [on().x(0).cIf(0, 1), on().x(0).cIf(0, 0)],
    () => [on().x(0).cIf(0, 1).measure(1, 0), on().measure(1, 0).x(0).cIf(0, 1)],
    () => [on().x(1).breakLoop(), on().breakLoop().x(1)],
    () => [on().store(0, ["clbit", 1]), on().store(0, ["unary", "!", ["clbit", 1]])],
    () => [typed("uint[4]"), typed("uint[5]")],
    () => [on().delay(1, 0, "ns"), on().delay(1, 0, "us")],
    () => [on().ifTest([0, 1], x), on().ifTest([0, 0], x)],
    () => [on().ifTest([0, 1], x), on().ifElse([0, 1], x, x)],
    () => [on().switch(0, [[0, x]]), on().switch(0, [[1, x]])],
    () => [on().forLoop([1], x), on().forLoop([2], x)],
    () => [on().forLoop([1], a, (body) => body.rx(a, 0)), on().forLoop([1], b, (body) => body.rx(a, 0))],
    () => [new Circuit(1), new Circuit(1, { globalPhase: 1 })],
    () => [new Circuit(1), new Circuit(new QuantumRegister(1, "r"))],
    () => [new Circuit(1).x(0), standardGate("x")],
  ]),
)("different: %s", (_, make) => {
  const [one, other] = make();
  expect([one.equals(other), other.equals(one)]).toEqual([false, false]);
});

test("definitions that double at each of thousands of levels are compared once each", () => {
  const tower = (base) => {
    let gate = standardGate(base);
    for (let level = 0; level < 3000; level++)
      gate = new Circuit(1).append(gate, [0]).append(gate, [0]).toGate();
    return gate;
  };
  expect([tower("x").equals(tower("x")), tower("x").equals(tower("z"))]).toEqual([true, false]);
});

test("softCompare lets a symbolic parameter match any", () => {
  const matches = [rx(1), rx(2), rx(a), standardGate("ry", [1]), null].map((other) =>
    rx(1).softCompare(other),
  );
  expect(matches).toEqual([true, false, true, false, false]);
  expect([X, Z].map((operator) => hamiltonianGate(X, a).softCompare(hamiltonianGate(operator, 1)))).toEqual([
    true,
    false,
  ]);
});
