import { Circuit, Parameter } from "../../src/circuits";
import { codeOf, expectClose, listing, range } from "./helpers";

const [alpha, beta] = [new Parameter("alpha"), new Parameter("beta")];
const ansatz = () => new Circuit(1, { globalPhase: alpha }).rx(beta.mul(2), 0).rz(alpha.add(beta).sin(), 0);

test("an expression prints, lists its parameters, and binds", () => {
  const expression = beta
    .sub(alpha.add(1))
    .div(Math.PI / 2)
    .pow(2)
    .neg();
  expect(String(expression)).toBe("-((beta - (alpha + 1)) / (pi / 2)) ** 2");
  expect(expression.parameters).toEqual([alpha, beta]);
  expect(expression.bind({ alpha: 1, beta: 2 + Math.PI })).toBeCloseTo(-4, 12);
  expect(String(alpha.add(beta).bind({ alpha: new Parameter("θ[0]") }))).toBe("θ[0] + beta");
});

test("parameters are sorted by name, and by index within a name", () => {
  const circuit = new Circuit(1);
  for (const name of ["w[10]", "b", "w[2]", "a", "b"]) circuit.p(new Parameter(name), 0);
  expect([circuit.parameters.map(String), circuit.numParameters]).toEqual([["a", "b", "w[2]", "w[10]"], 4]);
});

test("values come as a list, a record or a Map", () => {
  for (const values of [
    [1, 2],
    { alpha: 1, beta: 2 },
    new Map([
      [beta, 2],
      ["alpha", 1],
    ]),
  ]) {
    const bound = ansatz().assignParameters(values);
    expect([listing(bound), bound.globalPhase]).toEqual([["rx(4) 0", `rz(${Math.sin(3)}) 0`], 1]);
  }
});

test("some may stay, and all are replaced at once", () => {
  expect(listing(ansatz().assignParameters({ beta: 1 }))).toEqual(["rx(2) 0", "rz(sin(alpha + 1)) 0"]);
  expect(listing(ansatz().assignParameters([beta, alpha]))).toEqual([
    "rx(alpha * 2) 0",
    "rz(sin(beta + alpha)) 0",
  ]);
});

test("they pass through gates made from circuits", () => {
  const wrapped = ansatz().inverse().control().repeat(2);
  expectClose(
    wrapped.assignParameters([1, 2]).toMatrix(),
    ansatz().assignParameters([1, 2]).inverse().control().repeat(2).toMatrix(),
  );
});

test("a loop's parameter neither takes a value nor captures one", () => {
  const loop = new Circuit(1).ry(alpha, 0).forLoop([1], alpha, (body) => body.rx(alpha, 0).rz(beta, 0));
  const bound = loop.assignParameters({ beta: alpha }).assignParameters({ alpha: 3 });
  expectClose(bound.toMatrix(), new Circuit(1).ry(3, 0).rx(1, 0).rz(3, 0).toMatrix());
});

test("faults", () => {
  expect(codeOf(() => ansatz().toMatrix())).toBe("unbound_parameter");
  expect(codeOf(() => ansatz().assignParameters({ gamma: 1 }))).toBe("no_such_parameter");
  expect(codeOf(() => ansatz().assignParameters([1]))).toBe("operation_mismatch");
  expect(codeOf(() => ansatz().assignParameters([1, NaN]))).toBe("invalid_argument");
  expect(codeOf(() => alpha.log().bind({ alpha: -1 }))).toBe("undefined_result");
});

test("a long sum and a deeply shared one overflow nothing", () => {
  const long = range(50_000).reduce((sum) => sum.add(beta), alpha);
  expect(long.bind({ alpha: 1, beta: 1 })).toBe(50_001);
  const doubled = range(80).reduce((sum) => sum.add(sum), alpha);
  expect([doubled.bind({ alpha: 1 }), String(doubled)]).toEqual([2 ** 80, "…"]);
});
