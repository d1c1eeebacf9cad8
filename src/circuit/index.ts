export { Circuit } from "./circuit";
export type { BitLocation, BitSource, CircuitOptions } from "./build/base";
export type { FlowBody, CaseLabel, FlowTest } from "./build/flow-methods";
export type { DrawLimits, DrawOptions } from "./draw/draw";
export { CircuitError } from "./error";
export type { InstructionFilter } from "./figures";
export { type ControlState, Gate } from "./gates/gate";
export { opaqueGate } from "./gates/opaque";
export { standardGate } from "./gates/standard";
export type { State } from "./gates/state";
export { hamiltonianGate, type MatrixGate, unitaryGate } from "./gates/unitary";
export { loads } from "./import/loads";
export type { LoadInstruction, LoadLimits, LoadOptions } from "./import/options";
export type { CircuitLimits } from "./limits";
export type { Complex, MatrixRows } from "./math/matrix";
export { ClassicalRegister, Clbit, QuantumRegister, Qubit } from "./model/bits";
export type { ClassicalExpression, Condition, Integer } from "./model/classical";
export type { Composite } from "./model/composite";
export type {
  Box as BoxOperation,
  ControlFlow,
  ForLoop,
  IfElse,
  SwitchCase,
  WhileLoop,
} from "./model/control-flow";
export type { Delay as DelayOperation, Instruction, Operation, Primitive } from "./model/operation";
export { Parameter, ParameterExpression, type ParameterValue } from "./model/parameter";
export type { Clbits, Qubits } from "./model/wires";
export type { Assignments } from "./transform/assignments";
export { type DumpOptions, dumps } from "./export/dumps";
