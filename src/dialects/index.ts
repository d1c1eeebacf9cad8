export * from "./define";
export { braket } from "./braket";
export { openpulse } from "./openpulse";
export { qiskit } from "./qiskit";
export { quantinuum } from "./quantinuum";
