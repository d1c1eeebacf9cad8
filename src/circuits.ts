import { refusing } from "./diagnostics/arguments/refusing";
import { warning } from "./diagnostics/arguments/warning";
import * as exporting from "./export/dumps";
import * as loading from "./interpret/loads";
import * as sampling from "./interpret/sample/sample";
import * as writing from "./interpret/written-input";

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
export type { CaseLabel, FlowTest, StoredValue } from "./circuit/methods/flow-methods";
export type { DrawLimits, DrawOptions } from "./circuit/draw/options";
export type { DrawStyle } from "./circuit/draw/svg/style";
export { CircuitError } from "./circuit/error";
export type { InstructionFilter } from "./circuit/methods/figures";
export { type ControlOptions, type ControlState, Gate, type LabelOptions } from "./circuit/gates/gate";
export type { State } from "./circuit/gates/state";
export type { MatrixGate } from "./circuit/gates/unitary";
export type { Extern, LoadInstruction, LoadLimits, LoadOptions } from "./interpret/options";
export type { WrittenInput } from "./interpret/ports";
export type { SampleOptions, SampleProgress } from "./interpret/sample/options";
export type { Outcome, Samples } from "./interpret/sample/outcomes";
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
export type { Store } from "./circuit/gates/store";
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
export type { DumpOptions } from "./export/dumps";

export const loads = /* @__PURE__ */ warning(loading.loads, "loads(source, options)");
export const sample = /* @__PURE__ */ warning(sampling.sample, "sample(source, options)");
export const parseInput = /* @__PURE__ */ refusing(writing.parseInput, "parseInput(text)");
export const dumps = /* @__PURE__ */ warning(exporting.dumps, "dumps(circuit, options)");
