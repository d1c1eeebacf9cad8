import { circuitProblems } from "../../diagnostics/codes/circuit";
import { refuse, refuseArgument } from "../error";
import { isControlFlow } from "../gates/control-flow";
import type { Instruction } from "../gates/operation";
import { Parameter } from "../model/parameter";
import { freeParameters, parametersOf } from "../transform/bind";
import { type Keywords, keywords } from "../usage";
import { CircuitBase } from "./base";
import {
  count,
  countOps,
  depth,
  type InstructionFilter,
  isNonlocal,
  isNotBarrier,
  numComponents,
} from "./figures";
import { distinctNames } from "./names";
import type { FilterOptions } from "./options";

type Filtered = Keywords<[filter?: InstructionFilter], FilterOptions>;

/** The methods that measure a circuit or look into it, and change nothing. */
export abstract class QueryMethods extends CircuitBase {
  /** The number of instructions, by default without barriers. */
  size(...given: Filtered): number {
    return count(this, filterIn(given));
  }

  /** The length of the longest path through the instructions, by default without barriers. */
  depth(...given: Filtered): number {
    return depth(this, filterIn(given));
  }

  /** The number of qubits and clbits. */
  width(): number {
    return this.numQubits + this.numClbits;
  }

  /** How often each name occurs, commonest first. */
  countOps(): Record<string, number> {
    return countOps(this);
  }

  /** The number of instructions on two or more qubits, without barriers. */
  numNonlocalGates(): number {
    return count(this, isNonlocal);
  }

  /** The number of groups of qubits that no instruction joins. */
  numUnitaryFactors(): number {
    return numComponents(this, false);
  }

  /** Another name for `numUnitaryFactors`. */
  numTensorFactors(): number {
    return this.numUnitaryFactors();
  }

  /** The number of groups of qubits and clbits that no instruction joins. */
  numConnectedComponents(
    ...given: Keywords<[unitaryOnly?: boolean], { readonly unitaryOnly?: boolean }>
  ): number {
    return numComponents(this, !keywords<{ unitaryOnly?: boolean }>(given, "unitaryOnly").unitaryOnly);
  }

  /** Those whose operation has this name, or is counted under it by `countOps`. */
  getInstructions(name: string): Instruction[] {
    const nameOf = distinctNames(this);
    return this.instructions.filter(({ operation }) => operation.name === name || nameOf(operation) === name);
  }

  hasControlFlowOp(): boolean {
    return this.instructions.some(({ operation }) => isControlFlow(operation));
  }

  /** The parameters that have no value yet, sorted by name. */
  get parameters(): Parameter[] {
    return parametersOf(this);
  }

  get numParameters(): number {
    return freeParameters(this).size;
  }

  /** The parameter of this name. Throws if there is none, unless there is a `fallback` to give instead. */
  getParameter<T = never>(name: string, ...fallback: [fallback?: T]): Parameter | T {
    const parameter = freeParameters(this).get(name);
    return (
      parameter ??
      (fallback.length > 0 ? (fallback[0] as T) : refuse(circuitProblems.no_such_parameter(name)))
    );
  }

  hasParameter(parameter: Parameter | string): boolean {
    const name = parameter instanceof Parameter ? parameter.name : parameter;
    if (typeof name !== "string") refuseArgument("the parameter", "a Parameter or a name", name);
    return freeParameters(this).has(name);
  }
}

function filterIn(given: Filtered): InstructionFilter {
  return keywords<FilterOptions>(given, "filterFunction").filterFunction ?? isNotBarrier;
}
