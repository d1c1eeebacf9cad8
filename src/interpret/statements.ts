import type { Body, Defcal, Statement } from "../../grammar/ast";
import { isTooDeep } from "../../grammar/combinators/failure";
import { isBuiltInInclude } from "../check/includes";
import { CircuitError } from "../circuit/error";
import { barrier, delay, instruction, RESET } from "../circuit/gates/operation";
import { importProblems } from "../diagnostics/codes/import";
import { limitProblems } from "../diagnostics/codes/limits";
import { fail, Fault, spanOf } from "../evaluate/fault";
import { resolveSize } from "../evaluate/type-nodes";
import { runtimeValue } from "../evaluate/values/value";
import { listWires, runOf } from "../evaluate/values/wires";
import { fieldsOf } from "../tree/fields";
import { declareAlias } from "./aliases";
import { assign, give, locate } from "./assignments";
import { markBare } from "./bare";
import { runBox, runIf, runNop, runSwitch } from "./branches";
import { distinctQubits, runGateCall } from "./gate-calls";
import { defineGate } from "./gate-definitions";
import type { Interpreter } from "./interpreter";
import { runJump } from "./jumps";
import { runFor, runWhile } from "./loops";
import { measureAside } from "./measurements";
import { defineSubroutine, runReturn } from "./subroutines";
import { lengthOfTime, passTime } from "./timing";
import { declareConstant, declareInputOrOutput, declareVariable } from "./variables";

/** How a statement left its body early, if it did. It has `jumped` if the jump is an instruction of the circuit. */
export type Exit = "break" | "continue" | "jumped" | "return" | undefined;

/** Thrown by `end`, which leaves calls and expressions too. */
export class ProgramEnd {}

export function runBody(interpreter: Interpreter, body: Body): Exit {
  if (!interpreter.names.isAtTop) interpreter.budget.spend(body.length);
  for (const node of body) {
    const exit = runStatement(interpreter, node);
    if (exit) return exit;
  }
  return undefined;
}

/** Gives a fault inside the statement its place. */
export function runStatement(interpreter: Interpreter, node: Statement): Exit {
  const { output, source, trace } = interpreter;
  const first = output.instructions.length;
  let exit: Exit;
  try {
    if (node[0] === "gate_call") runGateCall(interpreter, node);
    else exit = applyRule(interpreter, node);
  } catch (thrown) {
    const fault = asFault(thrown);
    fault.source ??= source;
    fault.span ??= spanOf(node);
    throw fault;
  }
  trace?.note(output.instructions.slice(first), { source, span: spanOf(node) });
  return exit;
}

/** Throws again what is no fault of the program. */
export function asFault(thrown: unknown): Fault {
  if (thrown instanceof Fault) return thrown;
  if (thrown instanceof CircuitError)
    return new Fault({ code: thrown.code, message: thrown.message, hint: thrown.hint });
  // Calls, blocks and expressions each have a limit, but nested in one another they can still fill the stack.
  if (isTooDeep(thrown)) {
    return new Fault(limitProblems.limit_exceeded("calls and blocks nest too deeply"));
  }
  throw thrown;
}

export function runBlock(interpreter: Interpreter, body: Body): Exit {
  return body.length === 0 ? undefined : interpreter.names.scoped(() => runBody(interpreter, body));
}

function applyRule(interpreter: Interpreter, node: Statement): Exit {
  switch (node[0]) {
    case "annotated":
      interpreter.passOver("annotation", node[1][0][3]);
      return runBody(interpreter, [node[2]]);
    case "block":
      return runBlock(interpreter, node[1]);
    case "box":
      return runBox(interpreter, node);
    case "if":
      return runIf(interpreter, node);
    case "switch":
      return runSwitch(interpreter, node);
    case "for":
      return runFor(interpreter, node);
    case "while":
      return runWhile(interpreter, node);
    case "break":
    case "continue":
      return runJump(interpreter, node[0]);
    case "return":
      return runReturn(interpreter, node);
    case "end":
      if (interpreter.flow.isConditional() || interpreter.flow.boxes.length > 0) {
        fail(importProblems.unsupported("conditional_exit"));
      }
      throw new ProgramEnd();
    default:
      if (!fieldsOf(node[0])) return interpreter.dialects.statement(node);
      runSimpleStatement(interpreter, node);
      return undefined;
  }
}

function runSimpleStatement(interpreter: Interpreter, node: Statement): void {
  const { output, names } = interpreter;
  switch (node[0]) {
    case "version":
      return;
    case "pragma":
      return interpreter.passOver("pragma", node[2]);
    case "include":
      // The checker has already handed on the statements of a file.
      if (isBuiltInInclude(node[1], interpreter.version, interpreter.strict))
        interpreter.gates.include(node[1]);
      return;
    case "qubit_decl": {
      const size = node[2] && resolveSize(interpreter, node[2], "size", 0);
      const first = output.machine.addQubits(node[1], size ?? 1);
      return names.define(node[1], runtimeValue({ kind: "qubit", size }, [runOf(first, size ?? 1)]));
    }
    case "var_decl":
      return declareVariable(interpreter, node);
    case "const_decl":
      return declareConstant(interpreter, node);
    case "io_decl":
      return declareInputOrOutput(interpreter, node);
    case "alias":
      return declareAlias(interpreter, node);
    case "assign":
      return assign(interpreter, node);
    case "expr_stmt": {
      const value = interpreter.evaluate(node[1]);
      if (interpreter.trace) interpreter.trace.lastValue = value;
      return;
    }
    case "gate_def":
    case "opaque":
      return defineGate(interpreter, node);
    case "def":
    case "extern":
      return defineSubroutine(interpreter, node);
    case "measure":
      if (!node[2]) return void measureAside(interpreter, node[1], node);
      return give(interpreter, ["measure_expr", node[1], node[3]], locate(interpreter, node[2]));
    case "reset":
      return listWires(interpreter.refer(node[1]).wires!).forEach((qubit) =>
        output.add(instruction(RESET, output.single(qubit))),
      );
    case "nop":
      return runNop(interpreter, node);
    case "barrier":
    case "delay": {
      if (node[0] === "delay" && output.machine.live) {
        passTime(interpreter, node[1]);
        return void distinctQubits(interpreter, node[2]);
      }
      if (node[0] === "delay" && output.isInGate) fail(importProblems.unsupported("timing_in_gate"));
      const time = node[0] === "delay" ? lengthOfTime(interpreter, node[1]) : undefined;
      const operands = node[0] === "delay" ? node[2] : node[1];
      const qubits = operands.length > 0 ? distinctQubits(interpreter, operands) : output.allQubits();
      if (operands.length === 0) interpreter.budget.spend(qubits.length);
      const isOpen = operands.length === 0 && !output.isInGate && !output.live;
      if (qubits.length === 0 && !isOpen) return;
      const operation = time ? delay(time.value, time.unit, qubits.length) : barrier(qubits.length);
      return output.add(instruction(isOpen ? markBare(operation) : operation, qubits));
    }
    case "defcalgrammar":
      // It says only in which language other statements are written.
      return;
    case "cal":
    case "defcal":
      if (!output.live && (node[0] === "cal" || changesMeasurement(node)))
        fail(importProblems.unsupported("calibration"));
      if (node[0] === "defcal") interpreter.gates.calibrate(node[1], output.machine);
      return interpreter.passOver("calibration", spanOf(node));
  }
}

/** Whether a calibration makes `measure` give something other than a bit. */
function changesMeasurement([, name, , , result]: Defcal): boolean {
  return name === "measure" && result !== null && (result[1] !== "bit" || result[2] !== null);
}
