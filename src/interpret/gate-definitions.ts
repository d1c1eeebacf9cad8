import type { GateDef, Opaque } from "../../grammar/ast";
import { LIBRARY_GATES, libraryGates } from "../check/library";
import { refuse } from "../circuit/error";
import type { GateFamily, Params } from "../circuit/gates/family";
import { Gate } from "../circuit/gates/gate";
import { libraryFamily } from "../circuit/gates/library";
import type { Block, Operation } from "../circuit/gates/operation";
import { range } from "../circuit/lists";
import { isSymbolic, Parameter } from "../circuit/model/parameter";
import { binderOf } from "../circuit/transform/bind";
import type { Code } from "../diagnostics/codes";
import { importProblems } from "../diagnostics/codes/import";
import { fail, Fault, reasonOf } from "../evaluate/fault";
import { FLOAT, QUBIT } from "../evaluate/values/types";
import { runtimeValue, valueOf } from "../evaluate/values/value";
import { runOf } from "../evaluate/values/wires";
import { failAt } from "./cells";
import type { Importer } from "./interpreter";
import type { LoadInstruction } from "./options";
import { runBody } from "./statements";
import { UnknownValue, withTerm } from "./terms";

/** Makes the operation for one call of a gate. */
export type GateMaker = (params: Params) => Operation;

function makerOf(family: GateFamily): GateMaker {
  const fixed = family.paramNames.length === 0 ? new Gate(family) : undefined;
  return (params) => fixed ?? new Gate(family, params);
}

function customMaker({ name, numParams, numQubits, build }: LoadInstruction): GateMaker {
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

/** What a name that the program has not defined stands for. */
function predefinedMaker(
  { customInstructions, libraries, version, strict }: Importer,
  name: string,
): GateMaker {
  const custom = customInstructions.get(name);
  const gate = LIBRARY_GATES.get(name);
  const isIncluded = (): boolean =>
    libraries.some((library) => libraryGates(library, strict).includes(gate!));
  if (custom && (custom.build || !isIncluded())) return customMaker(custom);
  return gate ? makerOf(libraryFamily(name, version)) : fail(importProblems.unsupported("dialect"));
}

export function makerFor(importer: Importer, name: string): GateMaker {
  let maker = importer.gates.get(name);
  if (!maker) importer.gates.set(name, (maker = predefinedMaker(importer, name)));
  return maker;
}

/** A custom instruction's `build` wins over every definition of its name. */
export function defineGate(importer: Importer, node: GateDef | Opaque): void {
  const [, name, paramNames, qubits] = node;
  if (importer.customInstructions.get(name)?.build) return;
  const family = { name, numQubits: qubits.length, paramNames };
  importer.gates.set(name, node[0] === "opaque" ? makerOf(family) : definedMaker(importer, node, family));
}

/**
 * The body is read once, with symbols for its parameters, and a call's values are put in only when its
 * definition is asked for. A body that needs the numbers themselves, say for a custom function, is read anew.
 */
function definedMaker(importer: Importer, node: GateDef, family: GateFamily): GateMaker {
  const { paramNames } = family;
  const read = bodyReader(importer, node);
  try {
    const template = read(paramNames.map((name) => new Parameter(name)));
    return makerOf({ ...family, define: binderOf(template, paramNames) });
  } catch (thrown) {
    if (!(thrown instanceof UnknownValue) || paramNames.length === 0) throw thrown;
  }
  const define = (params: Params): Block => {
    importer.steps = importer.output.count = 0;
    try {
      return read(params);
    } catch (thrown) {
      if (thrown instanceof Fault && thrown.problem) refuse(thrown.problem);
      throw thrown;
    }
  };
  const make = makerOf({ ...family, define });
  return (params) => {
    // A fault in the body gets its place now, while there is still a program to point at.
    if (importer.output.gateWidth === undefined) read(params);
    return make(params);
  };
}

/** The body has been checked, so these can only come of a parameter, an angle there and a real number here. */
const TYPE_FAULTS: readonly Code[] = ["invalid_operands", "invalid_cast", "not_indexable", "no_overload"];

function bodyReader(importer: Importer, [, , paramNames, qubits, body]: GateDef): (params: Params) => Block {
  const { source, output } = importer;
  const run = (params: Params): void => {
    const { names } = importer.frame;
    params.forEach((value, at) => {
      names.set(
        paramNames[at],
        isSymbolic(value) ? withTerm(FLOAT, { kind: "symbolic", value }) : valueOf(FLOAT, value, false),
      );
    });
    qubits.forEach((name, at) => names.set(name, runtimeValue(QUBIT, [runOf(at)])));
    runBody(importer, body);
  };
  return (params) => {
    const [outerSource, outerWidth, regions] = [importer.source, output.gateWidth, importer.regions.length];
    [importer.source, output.gateWidth] = [source, qubits.length];
    try {
      return output.capture(() => importer.scoped(() => run(params), importer.globals));
    } catch (thrown) {
      if (!(thrown instanceof Fault && thrown.problem && TYPE_FAULTS.includes(thrown.problem.code)))
        throw thrown;
      failAt(importProblems.unsupported("parameter_bits"), { source, span: thrown.span! });
    } finally {
      [importer.source, output.gateWidth, importer.regions.length] = [outerSource, outerWidth, regions];
    }
  };
}
