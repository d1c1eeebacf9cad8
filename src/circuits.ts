export { Circuit, type FlowBody } from "./circuit/circuit";
export type { BitLocation, BitSource, CircuitOptions } from "./circuit/methods/base";
export type { CaseLabel, FlowTest } from "./circuit/methods/flow-methods";
export type { DrawLimits, DrawOptions } from "./circuit/draw/draw";
export { CircuitError } from "./circuit/error";
export type { InstructionFilter } from "./circuit/methods/figures";
export { type ControlState, Gate } from "./circuit/gates/gate";
export { opaqueGate } from "./circuit/gates/opaque";
export { standardGate } from "./circuit/gates/standard";
export type { State } from "./circuit/gates/state";
export { hamiltonianGate, type MatrixGate, unitaryGate } from "./circuit/gates/unitary";
export { loads } from "./interpret/loads";
export type { LoadInstruction, LoadLimits, LoadOptions } from "./interpret/options";
export type { CircuitLimits } from "./circuit/limits";
export type { Complex, MatrixRows } from "./circuit/math/matrix";
export { ClassicalRegister, Clbit, QuantumRegister, Qubit } from "./circuit/model/bits";
export type { ClassicalExpression, Condition, Integer } from "./circuit/model/classical";
export type { Composite } from "./circuit/gates/composite";
export type {
  Box as BoxOperation,
  ControlFlow,
  ForLoop,
  IfElse,
  SwitchCase,
  WhileLoop,
} from "./circuit/gates/control-flow";
export type { Delay as DelayOperation, Instruction, Operation, Primitive } from "./circuit/gates/operation";
export { Parameter, ParameterExpression, type ParameterValue } from "./circuit/model/parameter";
export type { Clbits, Qubits } from "./circuit/model/wires";
export type { Assignments } from "./circuit/transform/assignments";
export { type DumpOptions, dumps } from "./export/dumps";
