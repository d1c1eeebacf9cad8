import fc from "fast-check";
import { classicalValue } from "../../src/circuit/model/classical-value";
import { dumps, loads } from "../../src/circuits";
import { unwrap } from "../../src/diagnostics";
import { seededRuns } from "../helpers";
import { circuitOf } from "./helpers";
import { assignments, expressions, inputTypes, inputValues, integerType, text } from "./typed-programs";

const settings = seededRuns(14, 80);
const exported = (circuit) => unwrap(dumps(circuit));
// Adding 0 turns -0 into 0, which no gate tells apart.
const angles = (circuit) =>
  circuit.instructions.flatMap(({ operation }) => operation.params.map((value) => value + 0));

/** The circuit of a program that is well typed and has no fault on these inputs. */
function sound(source, options?) {
  const result = loads(source, options);
  fc.pre(result.ok);
  return unwrap(result);
}

const { statements, later } = assignments();
const call = text`U(${fc.oneof(later.integer, later.truth)}, ${later.real}, ${later.angle}) q;`;

test.each([{}, { intWidth: 32, floatWidth: 32 }])(
  "a value bound late equals the same value bound early (%j)",
  (options) => {
    const programs = text`${inputTypes} qubit q; { ${statements} ${call} }`;
    fc.assert(
      fc.property(programs, inputValues, (source, inputs) => {
        const early = angles(sound(source, { ...options, inputs }));
        const symbolic = circuitOf(source, options);
        expect(angles(symbolic.assignParameters(inputs))).toEqual(early);
        expect(angles(circuitOf(exported(symbolic), { inputs, strict: true }))).toEqual(early);
        const { n, v, ...rest } = inputs;
        const partly = symbolic.assignParameters({ n, v });
        expect(angles(partly.assignParameters(rest))).toEqual(early);
        expect(angles(circuitOf(exported(partly), { inputs: rest, strict: true }))).toEqual(early);
      }),
      settings,
    );
  },
);

test("a gate's body gives what its statements give written out", () => {
  const inner = expressions({
    integer: "int(r) uint[3](r)",
    real: "r",
    angle: "angle(r) angle[4](r)",
    bits: "bit[4](angle[4](r))",
  });
  const outer = expressions({ integer: "n", real: "u", angle: "v", bits: "w" });
  const bodies = text`U(${fc.oneof(inner.integer, inner.truth)}, ${inner.real}, ${inner.angle}) q;`;
  const argument = fc.oneof(outer.integer, outer.real, outer.angle);
  fc.assert(
    fc.property(inputTypes, bodies, argument, inputValues, (head, body, argument, inputs) => {
      const [value] = angles(sound(`${head} qubit q; U(${argument}, 0, 0) q;`, { inputs }));
      const written = angles(sound(`input float r; qubit q; ${body}`, { inputs: { r: value } }));
      const source = `${head} gate g(r) q { ${body} } qubit p; g(${argument}) p;`;
      const symbolic = circuitOf(source);
      for (const opened of [
        circuitOf(source, { inputs }).decompose(),
        symbolic.assignParameters(inputs).decompose(),
        symbolic.decompose().assignParameters(inputs),
        circuitOf(exported(symbolic), { inputs }).decompose(),
        circuitOf(exported(symbolic.decompose()), { inputs }),
      ])
        expect(angles(opened)).toEqual(written);
    }),
    settings,
  );
});

test("a condition on measured bits holds where it would on known ones, also after export", () => {
  const first = expressions({ integer: "n known", real: "0.5", angle: "angle(1.0)", bits: "w" });
  const second = expressions({ integer: "n i known", real: "0.5", angle: "angle(1.0)", bits: "w b" });
  const code = text`{ ${integerType} known = ${fc.integer({ min: -3, max: 255 })}; ${integerType} n = int[4](w);
    ${integerType} i = ${first.integer}; bit[4] b = ${first.bits}; bool yes = ${second.truth}; b[1] = yes;
    if (${fc.oneof(second.truth, text`${second.integer} + (yes << 1) > 2`)}) reset q; }`;
  fc.assert(
    fc.property(code, fc.integer({ min: 0, max: 15 }), (code, value) => {
      const holds = sound(`qubit[4] q; const bit[4] w = ${value}; ${code}`).size() > 0;
      const measured = sound(`qubit[4] q; bit[4] w = measure q; ${code}`);
      for (const circuit of [measured, circuitOf(exported(measured), { strict: true })]) {
        const { operation, clbits } = circuit.instructions.at(-1);
        const isReached =
          operation.type === "if_else"
            ? classicalValue(operation.condition, (clbit) => (value >> clbits[clbit]) & 1) !== 0n
            : operation.type === "reset";
        expect(isReached).toBe(holds);
      }
    }),
    settings,
  );
});
