/** From the ends of the paths to what `sample` gives. */
import { cached } from "../../circuit/lists";
import type { Chance } from "../../circuit/simulate/chance";
import type { Path } from "../../circuit/simulate/paths";
import { INSPECT } from "../../diagnostics/inspect";
import type { Constant } from "../../evaluate/values/plain";
import type { FinalBit } from "./simulator";

export interface Outcome {
  /** The value of each output, in the forms that `evaluate` gives. */
  readonly values: Readonly<Record<string, Constant>>;
  readonly count: number;
}

export interface Samples {
  /** The distinct outcomes, commonest first. */
  readonly outcomes: readonly Outcome[];
  /** As in Qiskit: the outputs that are bits, the last register first, with a space between registers. */
  readonly counts: Readonly<Record<string, number>>;
}

/** An output at the end of a path. Bits begin with the least significant. */
export type FinalOutput =
  | { readonly name: string; readonly value: Constant }
  | { readonly name: string; readonly bits: readonly FinalBit[]; readonly isRegister: boolean };

/** An output as a function of the basis state that a shot ends in. */
interface Column {
  readonly name: string;
  readonly isBits: boolean;
  readonly valueIn: (basis: number) => Constant;
}

/** The shots of one path: `counts[n]` of them ended in the basis state `bases[n]`. */
export interface Ending {
  readonly columns: readonly Column[];
  readonly bases: readonly number[];
  readonly counts: readonly number[];
}

/** No state has this many qubits, so in a mask it can stand for a bit that is always 1. */
const ALWAYS: number = 2 ** 30;
const ZERO_DIGIT: number = 48;
/** More arguments than this could overflow the stack. */
const MOST_SPREAD: number = 4096;

/** Draws the measurements that are still open, for all shots of a path at once. */
export function drawEnding(path: Path, outputs: readonly FinalOutput[], chance: Chance): Ending {
  let drawn = 0;
  const maskOf = (bit: FinalBit): number => {
    const place = typeof bit === "number" ? bit : path.state.locate(bit.qubit);
    if (typeof place === "number") return place * ALWAYS;
    drawn |= place.mask;
    return place.mask;
  };
  const columns = outputs.map((output): Column => {
    const { name } = output;
    if ("value" in output) return { name, isBits: false, valueIn: () => output.value };
    const digits = speller(output.bits.map(maskOf).reverse());
    return { name, isBits: true, valueIn: output.isRegister ? digits : (basis) => Number(digits(basis)) };
  });
  if (drawn === 0) return { columns, bases: [0], counts: [path.shots] };
  const [bases, counts]: number[][] = [[], []];
  const tally = chance.draw(path.shots, path.state.runningChances(), drawn);
  for (let basis = 0; basis < tally.length; basis++) {
    if (tally[basis] === 0) continue;
    bases.push(basis);
    counts.push(tally[basis]);
  }
  return { columns, bases, counts };
}

/** Spells the digits that these masks pick from a basis state. */
function speller(masks: readonly number[]): (basis: number) => string {
  const codes = masks.map(() => 0);
  return (basis) => {
    for (let at = 0; at < masks.length; at++) codes[at] = ZERO_DIGIT + ((basis | ALWAYS) & masks[at] ? 1 : 0);
    return codes.length <= MOST_SPREAD
      ? String.fromCharCode(...codes)
      : codes.map((code) => code - ZERO_DIGIT).join("");
  };
}

/** Each view is made when it is first read: a million shots may all differ, and most callers want only one. */
export function samplesOf(endings: readonly Ending[]): Samples {
  let outcomes: Samples["outcomes"] | undefined;
  let counts: Samples["counts"] | undefined;
  return inspectedAsData({
    get outcomes() {
      return (outcomes ??= outcomesOf(endings));
    },
    get counts() {
      return (counts ??= countsOf(endings));
    },
  });
}

/** Node's console would show the getters, and not what they give. */
function inspectedAsData(samples: Samples): Samples {
  return Object.defineProperty(samples, INSPECT, { value: () => ({ ...samples }) });
}

function outcomesOf(endings: readonly Ending[]): Outcome[] {
  const found: { values: Outcome["values"]; count: number }[] = [];
  const byText = new Map<string, (typeof found)[number]>();
  for (const { columns, bases, counts } of endings) {
    // A copy of this defines its keys, so `__proto__` is a name like any other.
    const blank = Object.fromEntries<Constant>(columns.map(({ name }) => [name, 0]));
    bases.forEach((basis, at) => {
      const values = { ...blank };
      for (const { name, valueIn } of columns) values[name] = valueIn(basis);
      const outcome = { values, count: counts[at] };
      // The outcomes of one path differ from each other.
      const known = endings.length === 1 ? outcome : cached(byText, textOf(values), () => outcome);
      if (known === outcome) found.push(outcome);
      else known.count += outcome.count;
    });
  }
  return found.sort((a, b) => b.count - a.count);
}

function textOf(values: Outcome["values"]): string {
  return JSON.stringify(values, (_, part: unknown) => (typeof part === "bigint" ? String(part) : part));
}

function countsOf(endings: readonly Ending[]): Record<string, number> {
  const totals: Record<string, number> = {};
  for (const { columns, bases, counts } of endings) {
    const registers = columns.filter(({ isBits }) => isBits).reverse();
    bases.forEach((basis, at) => {
      const key = registers.map(({ valueIn }) => valueIn(basis)).join(" ");
      totals[key] = (totals[key] ?? 0) + counts[at];
    });
  }
  return totals;
}
