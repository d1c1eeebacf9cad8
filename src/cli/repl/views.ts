// How the REPL shows trees, tokens and states.
import type { Circuit } from "../../circuit/circuit";
import { escapeText } from "../../diagnostics/text";
import type { Token } from "../../parse/lex";
import { isNode, stripSpans } from "../../tree";
import { toJson } from "../json";

const MOST_AMPLITUDES: number = 64;
/** Below this, an amplitude is rounding error. */
const NEGLIGIBLE: number = 1e-10;

/** A production's value as JSON without spans. A program has a statement to a line. */
export function showTree(value: unknown): string {
  const bare = (item: unknown): unknown =>
    isNode(item) ? stripSpans(item) : Array.isArray(item) ? item.map(bare) : item;
  if (!isNode(value) || value[0] !== "program") return toJson(bare(value));
  return value[1].map((statement) => toJson(bare(statement))).join("\n");
}

export function showTokens(tokens: readonly Token[]): string {
  return tokens
    .map(([kind, text]) => `${kind.padEnd("hardware_qubit".length)} ${escapeText(text)}`)
    .join("\n");
}

/** A program's own text, with its line ends and tabs, but nothing else that a terminal would obey. */
export function showProgram(text: string): string {
  return text
    .trimEnd()
    .replace(/\r\n?/g, "\n")
    .replace(/[^\n\t]+/g, escapeText);
}

/** The basis states that can be found before the final measurements, with qubit 0 on the right. */
export function showState(circuit: Circuit): string {
  const state = circuit.removeFinalMeasurements().amplitudes();
  const fixed = (part: number): string => Math.abs(part).toFixed(4);
  const lines: string[] = [];
  let count = 0;
  state.re.forEach((re, index) => {
    const im = state.im[index];
    if (Math.hypot(re, im) < NEGLIGIBLE || ++count > MOST_AMPLITUDES) return;
    const amplitude = `${re < -NEGLIGIBLE ? "-" : " "}${fixed(re)} ${im < -NEGLIGIBLE ? "-" : "+"} ${fixed(im)}i`;
    const basis = circuit.numQubits ? index.toString(2).padStart(circuit.numQubits, "0") : "";
    lines.push(`|${basis}⟩ ${amplitude} ${(100 * (re * re + im * im)).toFixed(1).padStart(6)}%`);
  });
  return [...lines, ...(count > MOST_AMPLITUDES ? [`… and ${count - MOST_AMPLITUDES} more`] : [])].join("\n");
}
