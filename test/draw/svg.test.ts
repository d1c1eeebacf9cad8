import { Circuit, Parameter, QuantumRegister, standardGate } from "../../src/circuits";
import { program } from "./helpers";

const svg = (circuit, width?) => circuit.draw({ format: "svg", width });
const count = (picture, kind) => picture.split(`class="${kind}"`).length - 1;
const size = (picture) => /width="(\d+)" height="(\d+)"/.exec(picture).slice(1).map(Number);

test("each operation has its own sign", () => {
  const picture = svg(
    program(`qubit[3] q; bit c; h q[0]; negctrl @ cx q[0], q[1], q[2]; swap q[0], q[1];
      barrier q; reset q[2]; c = measure q[0];`),
  );
  expect(picture).toMatch(/^<svg xmlns="http:\/\/www.w3.org\/2000\/svg"[^]*<\/svg>$/);
  const signs = {
    wire: 3,
    gate: 1,
    control: 1,
    open_control: 1,
    not: 1,
    swap: 2,
    barrier: 3,
    reset: 1,
    measure: 1,
    store: 1,
  };
  expect(Object.fromEntries(Object.keys(signs).map((kind) => [kind, count(picture, kind)]))).toEqual(signs);
});

test("names stay text", () => {
  const evil = `</text><script a="1">&\0\uFFFF`;
  const circuit = new Circuit(new QuantumRegister(2, evil), { name: evil, globalPhase: new Parameter(evil) })
    .append(standardGate("x").withLabel(evil), [0])
    .append(standardGate("cx").withLabel(evil), [0, 1])
    .rzz(new Parameter(evil), 0, 1)
    .forLoop([1], new Parameter(evil), (body) =>
      body.append(standardGate("h").power(new Parameter(evil)), [0]),
    );
  const picture = svg(circuit, Infinity);
  expect(picture).not.toMatch(/<script|&(?!#\d+;)|\uFFFF/);
  expect(picture).not.toContain("\0");
  // The title, the phase, two wires, and five places among the instructions.
  expect(picture.split("&#60;/text&#62;&#60;script a=&#34;1&#34;&#62;&#38;")).toHaveLength(10);
});

test("a long picture folds, and a frame goes on over the fold", () => {
  const circuit = new Circuit(1, 1).ifTest([0, 1], (body) => [..."123456789"].forEach(() => body.h(0)));
  const [whole, folded] = [svg(circuit, Infinity), svg(circuit, 400)];
  expect(size(whole)[0]).toBeGreaterThan(400);
  expect(size(folded)[0]).toBeLessThanOrEqual(400);
  expect([count(whole, "frame"), count(folded, "frame"), count(folded, "gate")]).toEqual([1, 2, 9]);
});

test("scale changes the size, and width counts scaled pixels", () => {
  const circuit = new Circuit(1).h([0, 0, 0, 0, 0, 0]);
  expect(size(circuit.draw({ format: "svg", scale: 2 }))).toEqual(size(svg(circuit)).map((side) => 2 * side));
  expect(size(circuit.draw({ format: "svg", scale: 2, width: 400 }))[0]).toBeLessThanOrEqual(400);
});

test("fold counts columns", () => {
  const circuit = new Circuit(1).h(Array(30).fill(0));
  const pages = (options) => count(circuit.draw({ format: "svg", ...options }), "wire");
  expect([pages({}), pages({ fold: 7 }), pages({ fold: 30 }), pages({ fold: -1 })]).toEqual([2, 5, 1, 1]);
});

describe("style", () => {
  const circuit = new Circuit(2, 1)
    .h(0)
    .append(standardGate("h").withLabel("mine"), [0])
    .crx(1, 0, 1)
    .measure(0, 0);
  const styled = (style) => circuit.draw({ format: "svg", style });
  const fills = (picture, kind) =>
    Array.from(picture.matchAll(new RegExp(`class="${kind}"[^>]* fill="([^"]*)"`, "g")), (match) => match[1]);

  test("by name", () => {
    expect(styled("bw")).toBe(svg(circuit));
    expect(fills(styled("iqp"), "gate")).toEqual(["#fa4d56", "#fa4d56", "#9f1853"]);
    expect(fills(styled("iqp-dark"), "paper")).toEqual(["#262626"]);
  });

  test("changes to a named style go by label, name, or the name of the controlled gate", () => {
    const displaycolor = { mine: "red", rx: ["blue", "white"] };
    const picture = styled({ name: "iqp", backgroundcolor: "#EEEEEE", displaycolor });
    expect(fills(picture, "(?:paper|gate)")).toEqual(["#EEEEEE", "#fa4d56", "red", "blue"]);
  });

  test("text, its size, and the numbers of columns", () => {
    const picture = styled({ displaytext: { h: "<had>" }, fontsize: 20, showindex: true });
    expect(picture).toMatch(/font-size="20"[^>]*>&#60;had&#62;</);
    expect(picture).toContain(">4<");
  });

  test("a misspelt key is pointed out", () => {
    expect(() => styled({ backgroundColor: "red" })).toThrow('"backgroundcolor"');
  });
});
