import type { Body, Include, Statement } from "../../grammar/ast";
import { isTooDeep } from "../../grammar/combinators/failure";
import { type LibraryName } from "../check/library";
import { CircuitError } from "../circuit/error";
import { barrier, delay, instruction, RESET } from "../circuit/gates/operation";
import { importProblems } from "../diagnostics/codes/import";
import { limitProblems } from "../diagnostics/codes/limits";
import { resolveAlias } from "../evaluate/compound";
import { fail, Fault, spanOf } from "../evaluate/fault";
import { resolveSize } from "../evaluate/type-nodes";
import { runtimeValue } from "../evaluate/values/value";
import { listWires, runOf } from "../evaluate/values/wires";
import { assign, give, locate } from "./assignments";
import { runBox, runIf, runNop, runSwitch } from "./branches";
import { distinctQubits, durationOf, runGateCall } from "./gate-calls";
import { defineGate } from "./gate-definitions";
import type { Importer } from "./interpreter";
import { isConditional, runJump } from "./jumps";
import { runFor, runWhile } from "./loops";
import { measureAside } from "./measurements";
import { defineSubroutine, runReturn } from "./subroutines";
import { declareConstant, declareInputOrOutput, declareVariable } from "./variables";

/** How a statement left its body early, if it did. It has `jumped` if the jump is an instruction of the circuit. */
export type Exit = "break" | "continue" | "jumped" | "return" | undefined;

/** Thrown by `end`, which leaves calls and expressions too. */
export class ProgramEnd {}

export function runBody(importer: Importer, body: Body): Exit {
  const { output, source } = importer;
  // Statements at the top level run once each, so the limit on the source already bounds them.
  if (importer.frame !== importer.globals) importer.spend(body.length);
  for (const node of body) {
    const first = output.instructions.length;
    let exit: Exit;
    try {
      if (node[0] === "gate_call") runGateCall(importer, node);
      else exit = runStatement(importer, node);
    } catch (thrown) {
      const fault = asFault(thrown);
      fault.source ??= source;
      fault.span ??= spanOf(node);
      throw fault;
    }
    if (output.origins) output.trace(first, { source, span: spanOf(node) });
    if (exit) return exit;
  }
  return undefined;
}

function asFault(thrown: unknown): Fault {
  if (thrown instanceof Fault) return thrown;
  if (thrown instanceof CircuitError)
    return new Fault({ code: thrown.code, message: thrown.message, hint: thrown.hint });
  // Calls, blocks and expressions each have a limit, but nested in one another they can still fill the stack.
  if (isTooDeep(thrown)) {
    return new Fault(limitProblems.limit_exceeded("calls and blocks nest too deeply"));
  }
  throw thrown;
}

export function runBlock(importer: Importer, body: Body): Exit {
  return body.length === 0 ? undefined : importer.scoped(() => runBody(importer, body));
}

function runStatement(importer: Importer, node: Statement): Exit {
  switch (node[0]) {
    case "annotated":
      importer.warn(importProblems.directive_ignored("annotation"), node[1][0][3]);
      return runBody(importer, [node[2]]);
    case "block":
      return runBlock(importer, node[1]);
    case "box":
      return runBox(importer, node);
    case "if":
      return runIf(importer, node);
    case "switch":
      return runSwitch(importer, node);
    case "for":
      return runFor(importer, node);
    case "while":
      return runWhile(importer, node);
    case "break":
    case "continue":
      return runJump(importer, node[0]);
    case "return":
      return runReturn(importer, node);
    case "end":
      if (importer.regions.some(isConditional) || importer.idleQubits) {
        fail(importProblems.unsupported("conditional_exit"));
      }
      throw new ProgramEnd();
    default:
      runSimpleStatement(importer, node);
      return undefined;
  }
}

function runSimpleStatement(importer: Importer, node: Statement): void {
  const { output, frame } = importer;
  switch (node[0]) {
    case "version":
      return;
    case "pragma":
      return importer.warn(importProblems.directive_ignored("pragma"), node[2]);
    case "include":
      return runInclude(importer, node);
    case "qubit_decl": {
      const size = node[2] && resolveSize(importer, node[2], "size", 0);
      const first = output.addQubits(node[1], size ?? 1);
      return void frame.names.set(node[1], runtimeValue({ kind: "qubit", size }, [runOf(first, size ?? 1)]));
    }
    case "var_decl":
      return declareVariable(importer, node);
    case "const_decl":
      return declareConstant(importer, node);
    case "io_decl":
      return declareInputOrOutput(importer, node);
    case "alias": {
      const alias = resolveAlias(importer, node);
      if (!alias.wires && !alias.constant) fail(importProblems.unsupported("value_alias"));
      importer.spend(alias.wires?.length ?? 0);
      return void frame.names.set(node[1], alias);
    }
    case "assign":
      return assign(importer, node);
    case "expr_stmt":
      return void (importer.lastValue = importer.evaluate(node[1]));
    case "gate_def":
    case "opaque":
      return defineGate(importer, node);
    case "def":
    case "extern":
      return defineSubroutine(importer, node);
    case "measure":
      if (!node[2]) return void measureAside(importer, node[1], node);
      return give(importer, ["measure_expr", node[1], node[3]], locate(importer, node[2]));
    case "reset":
      return listWires(importer.refer(node[1]).wires!).forEach((qubit) =>
        output.add(instruction(RESET, output.single(qubit))),
      );
    case "nop":
      return runNop(importer, node);
    case "barrier":
    case "delay": {
      if (node[0] === "delay" && output.gateWidth !== undefined)
        fail(importProblems.unsupported("timing_in_gate"));
      const time = node[0] === "delay" ? durationOf(importer, node[1]) : undefined;
      const operands = node[0] === "delay" ? node[2] : node[1];
      const qubits = operands.length > 0 ? distinctQubits(importer, operands) : output.allQubits();
      if (operands.length === 0) importer.spend(qubits.length);
      if (qubits.length === 0) return;
      return output.add(
        instruction(time ? delay(time.value, time.unit, qubits.length) : barrier(qubits.length), qubits),
      );
    }
    case "defcalgrammar":
    case "cal":
    case "defcal":
      return fail(importProblems.unsupported("calibration"));
    default:
      return fail(importProblems.unsupported("dialect"));
  }
}

function runInclude(importer: Importer, node: Include): void {
  const unit = importer.analysis.units.get(node);
  if (!unit) return void importer.libraries.push(node[1] as LibraryName);
  const outer = importer.source;
  importer.source = unit.source;
  runBody(importer, unit.statements);
  importer.source = outer;
}
