import type { GateDef, Opaque } from "../../grammar/ast";
import { refuse } from "../circuit/error";
import type { GateFamily, Params } from "../circuit/gates/family";
import { Gate } from "../circuit/gates/gate";
import type { Block } from "../circuit/gates/operation";
import { isSymbolic, Parameter } from "../circuit/model/parameter";
import { binderOf } from "../circuit/transform/bind";
import { Fault } from "../evaluate/fault";
import { GATE_PARAMETER, QUBIT } from "../evaluate/values/types";
import { runtimeValue, valueOf } from "../evaluate/values/value";
import { runOf } from "../evaluate/values/wires";
import { type GateMaker, makerOf } from "./gate-table";
import type { Interpreter } from "./interpreter";
import { runBody } from "./statements";
import { symbolic, UnknownValue, withTerm } from "./terms";

export function defineGate(interpreter: Interpreter, node: GateDef | Opaque): void {
  const [, name, paramNames, qubits] = node;
  const family = { name, numQubits: qubits.length, paramNames };
  interpreter.gates.define(name, () =>
    node[0] === "opaque" ? makerOf(family) : definedMaker(interpreter, node, family),
  );
}

/**
 * The body is read once, with symbols for its parameters, and a call's values are put in only when its
 * definition is asked for. A body that needs the numbers themselves, say for a custom function, is read anew.
 */
function definedMaker(interpreter: Interpreter, node: GateDef, family: GateFamily): GateMaker {
  const { paramNames } = family;
  const read = bodyReader(interpreter, node);
  const { gates, output } = interpreter;
  gates.isReadingTemplate = true;
  try {
    const template = read(paramNames.map((name) => new Parameter(name)));
    return makerOf({ ...family, define: binderOf(template, paramNames) });
  } catch (thrown) {
    if (!(thrown instanceof Fault) || thrown.problem?.code === "limit_exceeded") throw thrown;
    // Each call of an extern counts, so a run reads the body just once for each call of the gate.
    if (output.machine.live)
      return (params) => {
        const block = read(params);
        return new Gate({ ...family, define: () => block }, params);
      };
    // A gate that a circuit cannot hold does no harm until it is called.
    if (!(thrown instanceof UnknownValue) || paramNames.length === 0)
      return () => {
        throw thrown;
      };
  } finally {
    gates.isReadingTemplate = false;
  }
  const define = (params: Params): Block => {
    try {
      return output.apart(() => read(params));
    } catch (thrown) {
      if (thrown instanceof Fault && thrown.problem) refuse(thrown.problem);
      throw thrown;
    }
  };
  const make = makerOf({ ...family, define });
  return (params) => {
    // A fault in the body gets its place now, while there is still a program to point at.
    if (!output.isInGate) read(params);
    return make(params);
  };
}

function bodyReader(
  interpreter: Interpreter,
  [, , paramNames, qubits, body]: GateDef,
): (params: Params) => Block {
  const { source, output, names, flow } = interpreter;
  const run = (params: Params): void => {
    params.forEach((value, at) => {
      names.define(
        paramNames[at],
        isSymbolic(value) ? withTerm(GATE_PARAMETER, symbolic(value)) : valueOf(GATE_PARAMETER, value, false),
      );
    });
    qubits.forEach((name, at) => names.define(name, runtimeValue(QUBIT, [runOf(at)])));
    interpreter.within(source, () => runBody(interpreter, body));
  };
  return (params) => {
    const regions = flow.regions.length;
    try {
      return output.captureGate(qubits.length, () => names.scoped(() => run(params), names.globals));
    } finally {
      flow.regions.length = regions;
    }
  };
}
