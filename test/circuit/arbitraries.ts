import fc from "fast-check";
import { Circuit, unitaryGate } from "../../src/circuits";
import { alone, range, sample, STANDARD_NAMES } from "./helpers";

/** Runs a property on the same cases every time. */
export const holds = (property, numRuns = 60) => fc.assert(property, { seed: 20_173, numRuns });

/** Multiples of π/2 make the degenerate matrices on which factorisations go wrong. */
export const angle = fc.oneof(
  fc.integer({ min: -4, max: 4 }).map((quarter) => (quarter * Math.PI) / 2),
  fc.integer({ min: -7_000_000, max: 7_000_000 }).map((micro) => micro / 1_000_003),
);

const standard = fc
  .tuple(fc.constantFrom(...STANDARD_NAMES), fc.array(angle, { minLength: 4, maxLength: 4 }))
  .map(([name, values]) => sample(name, values));

const derivation = fc.oneof(
  fc.constant((gate) => gate.inverse()),
  fc.constantFrom(0, 2, -3, 7, 0.5, -1.5).map((exponent) => (gate) => gate.power(exponent)),
  fc.constantFrom("1", "0", "11", "01").map((state) => (gate) => gate.control(state.length, state)),
  fc.constant((gate) => gate.repeat(2)),
  fc.constant((gate) => unitaryGate(gate.toMatrix())),
  fc.constant((gate) => Object.assign(alone(gate).t(0), { globalPhase: 0.3 }).toGate()),
);

export const gate = (mostQubits) =>
  fc
    .tuple(
      standard.filter(({ numQubits }) => numQubits <= mostQubits),
      fc.array(derivation, { maxLength: 3 }),
    )
    .map(([base, steps]) =>
      steps.reduce((current, step) => {
        const next = step(current);
        return next.numQubits <= mostQubits ? next : current;
      }, base),
    );

export const circuit = (numQubits, maxLength = 6) =>
  fc
    .tuple(
      fc.array(fc.tuple(gate(numQubits), fc.shuffledSubarray(range(numQubits), { minLength: numQubits })), {
        maxLength,
      }),
      angle,
    )
    .map(([steps, globalPhase]) =>
      steps.reduce(
        (built, [operation, order]) => built.append(operation, order.slice(0, operation.numQubits)),
        new Circuit(numQubits, { globalPhase }),
      ),
    );

/** A dense matrix with no structure, from a fixed circuit. */
export function scrambled(numQubits) {
  const built = new Circuit(numQubits, { globalPhase: 0.4 });
  range(3 * numQubits ** 2).forEach((step) => {
    built.u(step + 1, step * 0.37, step * step, step % numQubits);
    if (numQubits > 1) built.cx(step % numQubits, (step + 1) % numQubits);
  });
  return built.toMatrix();
}
