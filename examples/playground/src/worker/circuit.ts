import { type Circuit, CircuitError, loads } from "qasm-combinators/circuit";
import type { CircuitReport, Sketch } from "../protocol";
import { diagnosticsOf, optionsOf } from "./syntax";

/** The page has to lay the picture out, on its own thread. */
const LIMITS = { cells: 5000 };
const MOST_OPERATIONS: number = 24;
const PIXELS_IN_A_CHARACTER: number = 7.9;

export function circuitOf(sketch: Sketch, pixels: number): CircuitReport {
  const loaded = loads(sketch.source, optionsOf(sketch));
  const diagnostics = diagnosticsOf(loaded);
  if (!loaded.ok) return { diagnostics, note: `This program gives no circuit: ${loaded.error.message}` };
  const circuit = loaded.value;
  const figures = {
    qubits: circuit.numQubits,
    clbits: circuit.numClbits,
    size: circuit.size(),
    depth: circuit.depth(),
    nonlocal: circuit.numNonlocalGates(),
  };
  const counts = Object.entries(circuit.countOps());
  const others = counts.slice(MOST_OPERATIONS).reduce((sum, [, count]) => sum + count, 0);
  const operations = [
    ...counts.slice(0, MOST_OPERATIONS),
    ...(others ? [["all others", others] as const] : []),
  ];
  return { diagnostics, figures, operations, ...drawn(circuit, pixels) };
}

function drawn(circuit: Circuit, pixels: number): Pick<CircuitReport, "drawing" | "note"> {
  if (circuit.width() === 0) return { note: "Declare some qubits to see a circuit." };
  try {
    const svg = circuit.draw({ format: "svg", width: pixels, limits: LIMITS });
    const text = circuit.draw({ width: Math.floor(pixels / PIXELS_IN_A_CHARACTER), limits: LIMITS });
    return { drawing: { svg, text } };
  } catch (error) {
    if (error instanceof CircuitError) return { note: "This circuit is too large to draw here." };
    throw error;
  }
}
