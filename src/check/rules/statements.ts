import type { Body, Statement } from "../../../grammar/ast";
import type { Checker } from "../checker";
import { isStandIn } from "../tolerance";
import { checkAssign, checkMeasure } from "./assignments";
import { checkBlock, checkIf, checkSwitch } from "./control";
import { checkAlias, checkDeclaration, checkQubitDeclaration } from "./declarations";
import { checkGateCall, checkSpan } from "./gate-calls";
import { checkDefcal, checkGateDefinition } from "./gate-definitions";
import { checkInclude } from "./includes";
import { checkFor, checkJump, checkWhile } from "./loops";
import { qubitOperand } from "./operands";
import { checkPlacement } from "./placement";
import { checkReturn, checkSubroutine } from "./subroutines";

/** Checks statements in the current scope. */
export function checkBody(checker: Checker, body: Body): void {
  const { dialects } = checker;
  for (const statement of body) {
    if (dialects) dialects.checkInner(statement);
    else checkStatement(checker, statement);
  }
}

/** A fault ends its own statement only. */
export function checkStatement(checker: Checker, node: Statement): void {
  try {
    if (node[0] === "gate_call") checkGateCall(checker, node);
    else applyRule(checker, node);
  } catch (thrown) {
    checker.recover(thrown, node);
  }
}

function applyRule(checker: Checker, node: Statement): void {
  checkPlacement(checker, node);
  switch (node[0]) {
    case "include":
      return checkInclude(checker, node);
    case "version":
      return checker.includes.meetHeader(node);
    case "annotated":
      return checkStatement(checker, node[2]);
    case "qubit_decl":
      return checkQubitDeclaration(checker, node);
    case "var_decl":
    case "const_decl":
    case "io_decl":
      return checkDeclaration(checker, node);
    case "alias":
      return checkAlias(checker, node);
    case "assign":
      return checkAssign(checker, node);
    case "expr_stmt":
      return void checker.evaluate(node[1]);
    case "gate_def":
    case "opaque":
      return checkGateDefinition(checker, node);
    case "defcal":
      return checkDefcal(checker, node);
    case "measure":
      return checkMeasure(checker, node);
    case "reset":
      return void qubitOperand(checker, node[1]);
    case "barrier":
    case "nop":
      return node[1].forEach((operand) => qubitOperand(checker, operand));
    case "delay":
      checkSpan(checker, node[1]);
      return node[2].forEach((operand) => qubitOperand(checker, operand));
    case "box":
      checker.attempt(node, () => node[1] && checkSpan(checker, node[1]));
      return checkBlock(checker, node[2], node[3]);
    case "block":
      return checkBlock(checker, node[1], node[2]);
    case "if":
      return checkIf(checker, node);
    case "for":
      return checkFor(checker, node);
    case "while":
      return checkWhile(checker, node);
    case "switch":
      return checkSwitch(checker, node);
    case "break":
    case "continue":
      return checkJump(checker.flow, node);
    case "def":
    case "extern":
      return checkSubroutine(checker, node);
    case "return":
      return checkReturn(checker, node);
    case "end":
      return checker.flow.loseCounter();
    default:
      if (isStandIn(node)) return checker.tolerance?.checkStandIn(checker, node);
      // Directives and calibration text have nothing more to check.
      return;
  }
}
