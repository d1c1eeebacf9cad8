/** How each method of `Circuit` is called. A call that does not fit is refused, with this as the right one. */

function alike<const Name extends string>(names: readonly Name[], usage: string): Record<Name, string> {
  return Object.fromEntries(names.map((name) => [name, usage])) as Record<Name, string>;
}

const LABEL: string = "{ label }";
const CONTROLLED: string = "{ label, ctrlState }";
const PLACED: string = "qubits?, clbits?, { qubits, clbits, label }";

// prettier-ignore
export const CIRCUIT_USAGES = {
  ...alike(["id", "x", "y", "z", "h", "s", "sdg", "t", "tdg", "sx", "sxdg"], `qubit, ${LABEL}`),
  ...alike(["rx", "ry", "rz", "p", "u1"], `angle, qubit, ${LABEL}`),
  ...alike(["u", "u3"], `theta, phi, lambda, qubit, ${LABEL}`),
  r: `theta, phi, qubit, ${LABEL}`,
  u2: `phi, lambda, qubit, ${LABEL}`,
  rv: `vx, vy, vz, qubit, ${LABEL}`,
  ...alike(["swap", "iswap", "dcx", "ecr"], `a, b, ${LABEL}`),
  ...alike(["rxx", "ryy", "rzz", "rzx"], `theta, a, b, ${LABEL}`),
  ...alike(["xxPlusYy", "xxMinusYy"], `theta, beta, a, b, ${LABEL}`),
  rccx: `a, b, target, ${LABEL}`,
  rcccx: `a, b, c, target, ${LABEL}`,

  ...alike(["cx", "cy", "cz", "ch", "cs", "csdg", "csx"], `control, target, ${CONTROLLED}`),
  ...alike(["cp", "crx", "cry", "crz", "cu1"], `angle, control, target, ${CONTROLLED}`),
  cu3: `theta, phi, lambda, control, target, ${CONTROLLED}`,
  cu: `theta, phi, lambda, gamma, control, target, ${CONTROLLED}`,
  cswap: `control, a, b, ${CONTROLLED}`,
  ...alike(["ccx", "ccz"], `a, b, target, ${CONTROLLED}`),
  ...alike(["c3x", "c3sx"], `a, b, c, target, ${CONTROLLED}`),
  c4x: `a, b, c, d, target, ${CONTROLLED}`,
  mcx: "controls, target, ctrlState?, { ancillaQubits, mode, label, ctrlState }",
  ...alike(["mcp", "mcrx", "mcry", "mcrz"], `angle, controls, target, ctrlState?, ${CONTROLLED}`),

  ms: `theta, qubits, ${LABEL}`,
  pauli: `letters, qubits, ${LABEL}`,
  unitary: `matrix, qubits, label?, ${LABEL}`,
  hamiltonian: `operator, time, qubits, label?, ${LABEL}`,
  ...alike(["prepareState", "initialize"], "state, qubits?, { qubits, label, normalize }"),
  measure: "qubit, clbit",
  measureAll: "{ addBits }",
  reset: "qubit",
  barrier: `...qubits, ${LABEL}`,
  noop: "...qubits",
  delay: "duration, qubits?, unit?, { qubits, unit }",
  append: "operation, qubits?, clbits?",
  store: "clbits, value",
  cIf: "clbits, value",

  ...alike(["ifTest", "whileLoop"], `test, body, ${PLACED}`),
  ifElse: `test, then, otherwise, ${PLACED}`,
  forLoop: `values, loopParameter?, body, ${PLACED}`,
  switch: `target, cases, ${PLACED}`,
  box: "body, qubits?, clbits?, { qubits, clbits, label, duration, unit }",

  addRegister: "...registers",
  addBits: "bits",
  hasRegister: "register",
  findBit: "bit",
  getInstructions: "name",
  getParameter: "name, fallback?",
  hasParameter: "parameter",
  ...alike(["size", "depth"], "filterFunction?, { filterFunction }"),
  numConnectedComponents: "unitaryOnly?, { unitaryOnly }",

  ...alike(["copy", "copyEmptyLike"], "name?, { name }"),
  compose: "other, qubits?, clbits?, front?, { qubits, clbits, front, wrap }",
  ...alike(["tensor", "equals"], "other"),
  repeat: "count, { insertBarriers }",
  power: "exponent, matrixPower?, { matrixPower }",
  control: "numCtrlQubits?, ctrlState?, { numCtrlQubits, label, ctrlState }",
  decompose: "gatesToDecompose?, reps?, { gatesToDecompose, reps }",
  assignParameters: "values, { strict }",
  ...alike(["toGate", "toInstruction"], "parameterMap?, label?, { parameterMap, label }"),
  ...alike(["draw", "toMatrix", "statevector", "amplitudes"], "options"),

  ...alike([
    "measureActive", "breakLoop", "continueLoop", "clear", "width", "countOps", "numNonlocalGates",
    "numUnitaryFactors", "numTensorFactors", "hasControlFlowOp", "inverse", "removeFinalMeasurements", "reverseBits",
    "reverseOps", "toString",
  ], ""),
};
