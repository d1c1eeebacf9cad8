import type { Circuit } from "../circuit/circuit";
import { escapeText } from "../diagnostics/text";
import { displayWidth } from "../diagnostics/width";

/** A circuit's figures, under the names of its own methods. */
export interface Stats {
  readonly numQubits: number;
  readonly numClbits: number;
  readonly size: number;
  readonly depth: number;
  readonly numNonlocalGates: number;
  readonly numUnitaryFactors: number;
  readonly parameters: readonly string[];
  readonly countOps: Readonly<Record<string, number>>;
}

/** A longer name does not push the others' numbers out. */
const WIDEST_NAME: number = 40;

export function statsOf(circuit: Circuit): Stats {
  return {
    numQubits: circuit.numQubits,
    numClbits: circuit.numClbits,
    size: circuit.size(),
    depth: circuit.depth(),
    numNonlocalGates: circuit.numNonlocalGates(),
    numUnitaryFactors: circuit.numUnitaryFactors(),
    parameters: circuit.parameters.map(({ name }) => name),
    countOps: circuit.countOps(),
  };
}

/** The figures as a table, with no line break at the end. */
export function statsTable(stats: Stats): string {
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
