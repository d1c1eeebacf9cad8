import type { Circuit } from "../circuit/circuit";
import { type Figures, Tally } from "../circuit/methods/figures";
import { escapeText } from "../diagnostics/text";
import { displayWidth } from "../diagnostics/width";

/** A longer name does not push the others' numbers out. */
const WIDEST_NAME: number = 40;

export function statsOf(circuit: Circuit): Figures {
  const tally = new Tally();
  for (const step of circuit.instructions) tally.add(step);
  return tally.figures(circuit);
}

/** The figures as a table, with no line break at the end. */
export function statsTable(stats: Figures): string {
  const counts = Object.entries(stats.countOps).map(
    ([name, count]) => [`  ${escapeText(name)}`, count] as const,
  );
  const figures = Object.entries({
    qubits: stats.numQubits,
    clbits: stats.numClbits,
    size: stats.size,
    depth: stats.depth,
    "nonlocal gates": stats.numNonlocalGates,
    "unitary factors": stats.numUnitaryFactors,
    parameters: stats.parameters.length,
  });
  const all = [...figures, ...counts];
  const names = all.reduce((most, [name]) => Math.max(most, Math.min(displayWidth(name), WIDEST_NAME)), 0);
  const digits = all.reduce((most, [, value]) => Math.max(most, String(value).length), 0);
  const line = ([name, value]: readonly [string, number]): string =>
    `${name}${" ".repeat(Math.max(0, names - displayWidth(name)))}  ${String(value).padStart(digits)}`;
  return [...figures.map(line), ...(counts.length > 0 ? ["operations"] : []), ...counts.map(line)].join("\n");
}
