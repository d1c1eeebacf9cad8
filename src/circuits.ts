export { Circuit, type FlowBody } from "./circuit/circuit";
export type { BitLocation, BitSource } from "./circuit/methods/base";
export type * from "./circuit/methods/options";
export {
  hamiltonianGate,
  opaqueGate,
  standardGate,
  type StandardGateOptions,
  unitaryGate,
} from "./circuit/methods/factories";
export type { FromInstructionsOptions } from "./circuit/methods/from-instructions";
export type { McxMode } from "./circuit/gates/ancillas";
export type { CaseLabel, FlowTest } from "./circuit/methods/flow-methods";
export type { DrawLimits, DrawOptions } from "./circuit/draw/draw";
export { CircuitError } from "./circuit/error";
export type { InstructionFilter } from "./circuit/methods/figures";
export { type ControlOptions, type ControlState, Gate, type LabelOptions } from "./circuit/gates/gate";
export type { State } from "./circuit/gates/state";
export type { MatrixGate } from "./circuit/gates/unitary";
export { loads } from "./interpret/loads";
export type { Extern, LoadInstruction, LoadLimits, LoadOptions } from "./interpret/options";
export type { SampleOptions, SampleProgress } from "./interpret/sample/options";
export type { Outcome, Samples } from "./interpret/sample/outcomes";
export { sample } from "./interpret/sample/sample";
export type { CircuitLimits } from "./circuit/limits";
export type { Complex, MatrixRows } from "./circuit/math/matrix";
export {
  AncillaQubit,
  AncillaRegister,
  ClassicalRegister,
  Clbit,
  QuantumRegister,
  Qubit,
} from "./circuit/model/bits";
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
export type {
  Delay as DelayOperation,
  DelayUnit,
  Instruction,
  Operation,
  Primitive,
} from "./circuit/gates/operation";
export { Parameter, ParameterExpression, type ParameterValue } from "./circuit/model/parameter";
export { ParameterVector } from "./circuit/model/vector";
export type { Clbits, Qubits } from "./circuit/model/wires";
export type { Assignments } from "./circuit/transform/assignments";
export { type DumpOptions, dumps } from "./export/dumps";
