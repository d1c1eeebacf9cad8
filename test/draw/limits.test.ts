import fc from "fast-check";
import { Circuit, hamiltonianGate } from "../../src/circuits";
import { displayWidth } from "../../src/diagnostics/width";
import { circuit as anyCircuit, holds } from "../circuit/arbitraries";

const refusal = (code) => expect.objectContaining({ name: "CircuitError", code });

test.each(["text", "svg", "latex"])("%s is refused when huge, and the limit can be moved", (format) => {
  expect(() => new Circuit(1_000_000).draw({ format })).toThrow(refusal("limit_exceeded"));
  const small = new Circuit(3).h(0).h(0);
  expect(() => small.draw({ format, limits: { cells: 5 } })).toThrow(refusal("limit_exceeded"));
  expect(small.draw({ format, limits: { cells: 6 } })).toBe(small.draw({ format }));
});

test("blocks that double at every level are refused", () => {
  let circuit = new Circuit(1, 1).x(0);
  for (let level = 0; level < 80; level++)
    circuit = new Circuit(1, 1).ifTest([0, 1], circuit.compose(circuit));
  expect(() => circuit.draw({ limits: { cells: 5000 } })).toThrow(refusal("limit_exceeded"));
});

test("a condition too large to write is an ellipsis", () => {
  let condition = ["clbit", 0];
  for (let level = 0; level < 200; level++) condition = ["binary", "^", condition, condition];
  expect(new Circuit(1, 1).ifTest(condition, (body) => body.x(0)).draw()).toContain("If-0 …");
});

test.each([
  ["svg"],
  [{ format: "png" }],
  [{ width: 0 }],
  [{ width: 1.5 }],
  [{ limits: { cells: NaN } }],
  [{ fold: 0 }],
  [{ fold: "20" }],
  [{ reverseBits: 1 }],
  [{ idleWires: "no" }],
  [{ cregbundle: 0 }],
  [{ justify: "centre" }],
  [{ wireOrder: "0" }],
  [{ wireOrder: [] }],
  [{ wireOrder: [1] }],
  [{ wireOrder: [0], reverseBits: true }],
  [{ scale: 2 }],
  [{ style: "iqp" }],
  [{ format: "latex", width: 100 }],
  [{ format: "latex", style: "iqp" }],
  [{ format: "svg", scale: 0 }],
  [{ format: "svg", style: "neon" }],
  [{ format: "svg", style: 3 }],
  [{ format: "svg", style: { constructor: "red" } }],
  [{ format: "svg", style: { fontsize: "12" } }],
  [{ format: "svg", style: { linecolor: 'red" onload="x' } }],
  [{ format: "svg", style: { displaycolor: { h: ["red", "url(#a)"] } } }],
  [{ format: "svg", style: { displaytext: new Map() } }],
])("%j are not options", (options) =>
  expect(() => new Circuit(1).draw(options)).toThrow(refusal("invalid_argument")),
);

test("operations that hold matrices and states show their names", () => {
  const flip = [
    [0, 1],
    [1, 0],
  ];
  const circuit = new Circuit(1).initialize("+").unitary(flip, 0).append(hamiltonianGate(flip, 2), [0]);
  expect(circuit.draw()).toContain("┤ Initialize(+) ├┤ Unitary ├┤ Hamiltonian(2) ├");
  expect(new Circuit().draw()).toBe("");
});

test("any circuit, however shown, gives a rectangle of text, sound numbers and a full matrix", () => {
  const anyView = fc.record({
    reverseBits: fc.boolean(),
    idleWires: fc.boolean(),
    plotBarriers: fc.boolean(),
    initialState: fc.boolean(),
    cregbundle: fc.constantFrom(undefined, false),
    justify: fc.constantFrom("left", "right", "none"),
    fold: fc.constant(-1),
  });
  holds(
    fc.property(anyCircuit(4), anyView, (circuit, view) => {
      circuit.globalPhase = 0;
      expect(new Set(circuit.draw(view).split("\n").map(displayWidth)).size).toBe(1);
      expect(circuit.draw({ ...view, format: "svg", style: "iqp" })).not.toMatch(
        /NaN|undefined|Infinity|width="-/,
      );
      const latex = circuit.draw({ ...view, format: "latex" });
      expect(latex).not.toMatch(/NaN|undefined|[^\n -~]/);
      const rows = latex.split("\n").filter((line) => line.startsWith("\\lstick"));
      expect(new Set(rows.map((row) => row.split(" & ").length)).size).toBeLessThan(2);
    }),
  );
});
