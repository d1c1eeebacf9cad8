import ansatz from "../programs/ansatz.qasm?raw";
import fourier from "../programs/fourier.qasm?raw";
import mistakes from "../programs/mistakes.qasm?raw";
import retry from "../programs/retry.qasm?raw";
import search from "../programs/search.qasm?raw";
import teleport from "../programs/teleport.qasm?raw";
import { PROGRAM, type Sketch } from "./protocol";

export const FIRST_EXAMPLE: Sketch = { source: teleport, production: PROGRAM };

export const EXAMPLES: ReadonlyMap<string, Sketch> = new Map([
  ["Teleportation", FIRST_EXAMPLE],
  ["Fourier transform", { source: fourier, production: PROGRAM }],
  ["Search, in version 2", { source: search, production: PROGRAM }],
  ["Inputs and modifiers", { source: ansatz, production: PROGRAM }],
  ["Repeat until success", { source: retry, production: PROGRAM }],
  ["Four mistakes", { source: mistakes, production: PROGRAM }],
  ["One expression", { source: "-2 ** n * sin(pi / 4) + angles[1:3]", production: "expression" }],
  ["One gate call", { source: "ctrl(2) @ inv @ rz(pi / 8) a, b, q[0];", production: "gateCall" }],
]);
