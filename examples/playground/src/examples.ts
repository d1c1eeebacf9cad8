import ansatz from "../programs/ansatz.qasm?raw";
import braket from "../programs/braket.qasm?raw";
import fourier from "../programs/fourier.qasm?raw";
import mistakes from "../programs/mistakes.qasm?raw";
import openpulse from "../programs/openpulse.qasm?raw";
import qiskit from "../programs/qiskit.qasm?raw";
import quantinuum from "../programs/quantinuum.qasm?raw";
import retry from "../programs/retry.qasm?raw";
import search from "../programs/search.qasm?raw";
import teleport from "../programs/teleport.qasm?raw";
import { PROGRAM, type Sketch } from "./protocol";

export const FIRST_EXAMPLE: Sketch = { source: teleport, production: PROGRAM };

export const EXAMPLES: ReadonlyMap<string, Sketch> = new Map<string, Sketch>([
  ["Teleportation", FIRST_EXAMPLE],
  ["Fourier transform", { source: fourier, production: PROGRAM }],
  ["Search, in version 2", { source: search, production: PROGRAM }],
  ["Inputs and modifiers", { source: ansatz, production: PROGRAM }],
  ["Repeat until success", { source: retry, production: PROGRAM }],
  ["OpenPulse", { source: openpulse, production: PROGRAM, dialects: ["openpulse"] }],
  ["Amazon Braket", { source: braket, production: PROGRAM, dialects: ["braket"] }],
  ["Quantinuum", { source: quantinuum, production: PROGRAM, dialects: ["quantinuum"] }],
  ["Qiskit", { source: qiskit, production: PROGRAM, dialects: ["qiskit"] }],
  ["Four mistakes", { source: mistakes, production: PROGRAM }],
  ["One expression", { source: "-2 ** n * sin(pi / 4) + angles[1:3]", production: "expression" }],
  ["One gate call", { source: "ctrl(2) @ inv @ rz(pi / 8) a, b, q[0];", production: "gateCall" }],
]);
