import type { Version } from "../../grammar/ast";
import { builtInGates, LIBRARY_GATES, libraryGates, type LibraryName } from "../check/library";
import type { GateFamily, Params } from "../circuit/gates/family";
import { Gate } from "../circuit/gates/gate";
import { libraryFamily } from "../circuit/gates/library";
import type { Operation } from "../circuit/gates/operation";
import { range } from "../circuit/lists";
import type { Code } from "../diagnostics/codes";
import { circuitProblems } from "../diagnostics/codes/circuit";
import { importProblems } from "../diagnostics/codes/import";
import type { Problem } from "../diagnostics/problem";
import { fail, reasonOf } from "../evaluate/fault";
import type { Machine } from "./machine";
import type { LoadInstruction, LoadOptions } from "./options";

/** Makes the operation for one call of a gate. */
export type GateMaker = (params: Params) => Operation;

/** What the name of a gate stands for. */
export class GateTable {
  /** Whether a gate's body is being read for all its calls at once: it then has symbols for values, and may call no `extern`. */
  isReadingTemplate: boolean = false;
  private readonly makers: Map<string, GateMaker> = new Map();
  private readonly custom: ReadonlyMap<string, LoadInstruction>;
  private readonly calibrated: Map<string, Problem<Code>> = new Map();
  private readonly libraries: LibraryName[] = [];
  private readonly bound: Set<string> = new Set();
  private readonly strict: boolean;

  constructor(
    private readonly version: Version,
    { customInstructions = [], strict = false }: LoadOptions,
  ) {
    this.custom = new Map(customInstructions.map((custom) => [custom.name, custom]));
    this.strict = strict;
  }

  include(library: LibraryName): void {
    this.libraries.push(library);
    for (const { name } of this.bound.size > 0 ? libraryGates(library, this.strict) : [])
      if (this.bound.delete(name)) this.makers.delete(name);
  }

  /** A dialect's gate, which the program's own definition or a library may yet replace. */
  bind(name: string, gate: LoadInstruction): void {
    this.bound.add(name);
    this.define(name, () => customMaker(gate));
  }

  /** A custom instruction's `build` wins over every definition of its name. */
  define(name: string, make: () => GateMaker): void {
    if (!this.custom.get(name)?.build) this.makers.set(name, make());
  }

  /** A gate that has nothing but a calibration is refused where it is called. */
  calibrate(name: string, machine: Machine): void {
    this.calibrated.set(name, onlyCalibrated(name, machine));
  }

  makerFor(name: string): GateMaker {
    let maker = this.makers.get(name);
    if (!maker) this.makers.set(name, (maker = this.predefined(name)));
    return maker;
  }

  /** What a name that the program has not defined stands for. */
  private predefined(name: string): GateMaker {
    const custom = this.custom.get(name);
    const gate = LIBRARY_GATES.get(name);
    const isIncluded = (): boolean =>
      this.libraries.some((library) => libraryGates(library, this.strict).includes(gate!));
    if (custom && (custom.build || !isIncluded())) return customMaker(custom);
    const refusal = this.calibrated.get(name);
    if (refusal && !isIncluded() && !builtInGates(this.version).includes(gate!)) fail(refusal);
    return gate ? makerOf(libraryFamily(name, this.version)) : fail(importProblems.unsupported("dialect"));
  }
}

/** Why a gate that has nothing but a calibration cannot be called. */
export function onlyCalibrated(name: string, { live }: Machine): Problem<Code> {
  return live ? circuitProblems.opaque_gate(name) : importProblems.unsupported("calibration");
}

export function makerOf(family: GateFamily): GateMaker {
  const fixed = family.paramNames.length === 0 ? new Gate(family) : undefined;
  return (params) => fixed ?? new Gate(family, params);
}

export function customMaker({ name, numParams, numQubits, build }: LoadInstruction): GateMaker {
  if (!build) return makerOf({ name, numQubits, paramNames: range(numParams).map((at) => `p${at}`) });
  return (params) => {
    let operation: Operation | undefined;
    try {
      operation = build(...params);
    } catch (thrown) {
      fail(importProblems.instruction_failed(name, reasonOf(thrown)));
    }
    const fits =
      typeof operation?.type === "string" && operation.numQubits === numQubits && operation.numClbits === 0;
    return fits ? operation! : fail(importProblems.instruction_failed(name));
  };
}
