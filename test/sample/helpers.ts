import { unwrap } from "../../src";
import { sample } from "../../src/circuits";
import { saidBy } from "../helpers";

export const STD = 'include "stdgates.inc";\n';

/** The values of a program that has one outcome. */
export function valuesOf(program, options?) {
  const { outcomes } = unwrap(sample(STD + program, { shots: 16, seed: 1, ...options }));
  expect(outcomes).toHaveLength(1);
  return outcomes[0].values;
}

/** Each diagnostic's code, with the text that it blames. */
export function blamed(program, options?) {
  const source = STD + program;
  const result = sample(source, { shots: 16, seed: 1, ...options });
  const diagnostics = saidBy(result);
  return diagnostics.map(({ code, start, end }) => [code, source.slice(start, end)]);
}

/** The counts have just these keys, each within five standard deviations of its chance. */
export function expectChances(counts: Record<string, number>, chances: Record<string, number>) {
  const shots = Object.values(counts).reduce((sum, count) => sum + count);
  expect(Object.keys(counts).sort()).toEqual(Object.keys(chances).sort());
  for (const [key, chance] of Object.entries(chances)) {
    const deviation = Math.sqrt(shots * chance * (1 - chance));
    expect(Math.abs(counts[key] - shots * chance)).toBeLessThanOrEqual(5 * deviation);
  }
}
