import type { Expression, GateCall, Modifier, QuantumCall } from "../../../grammar/ast";
import { checkProblems } from "../../diagnostics/codes/check";
import { typeProblems } from "../../diagnostics/codes/types";
import type { Evaluator } from "../../evaluate/evaluator";
import { fail, giveUp } from "../../evaluate/fault";
import { resolveSize } from "../../evaluate/type-nodes";
import { isReal, isScalar, isTiming, showType } from "../../evaluate/values/types";
import { type Duration, runtimeValue, type Value } from "../../evaluate/values/value";
import type { Checker } from "../checker";
import type { GateSignature } from "../library";
import type { Entry } from "../scopes";
import { findName } from "../symbols";
import { resolveName, type Resolving, wrongKind } from "./names";
import { checkOperands } from "./operands";

export function checkGateCall(checker: Checker, node: GateCall): void {
  const args = node[2];
  const operands = node[3];
  const modifiers = node[4];
  const controls = modifiers.length === 0 ? 0 : countControls(checker, modifiers);
  const gate = resolveGate(
    checker,
    node[1],
    modifiers.length === 0 ? node[6].start : modifiers.at(-1)![3].end,
  );
  let form = gate.gate;
  if (form?.numParams !== args.length || form.numQubits + controls !== operands.length) {
    form = chooseForm(
      node,
      [...(gate.gate ? [gate.gate] : []), ...(gate.calibrations?.values() ?? [])],
      controls,
    );
  }
  for (let at = 0; at < args.length; at++) checkArgument(checker, args[at], gate);
  if (node[5]) checkSpan(checker, node[5]);
  checkOperands(checker, operands);
  checker.dialects?.names.call(gate, form, node[6]);
  if (checker.version === 3) checker.controlledU.meet(node, gate, controls);
}

/** A calibrated operation that is called for its result, as `measure` is. */
export function checkQuantumCall(checker: Checker, node: QuantumCall): Value {
  const [, name, args, operands, span] = node;
  const gate = resolveGate(checker, name, span.start);
  const forms = [...(gate.calibrations?.values() ?? [])].filter(({ result }) => result !== undefined);
  if (forms.length === 0) fail(checkProblems.no_result(name), node);
  const { result } = chooseForm(node, forms, 0);
  for (const argument of args) checkArgument(checker, argument, gate);
  checkOperands(checker, operands);
  return runtimeValue(result!);
}

function resolveGate(checker: Resolving & Pick<Checker, "dialects">, name: string, offset: number): Entry {
  let entry = checker.scopes.find(name);
  if (entry?.rival?.kind === "gate" && entry.rival !== checker.scopes.current.owner) entry = entry.rival;
  // In version 2 a gate's own parameters do not hide other gates: `gate g x { x x; }`.
  if (checker.version === 2 && entry?.origin === "parameter" && entry.shadowed?.kind === "gate")
    entry = entry.shadowed;
  if (checker.dialects) entry = checker.dialects.names.gate(name, entry) ?? entry;
  if (entry?.kind !== "gate") {
    wrongKind(
      entry ?? resolveName(checker, name, offset, "gate"),
      "gate",
      findName(checker.source, name, offset),
    );
  }
  entry.use(checker.source, offset);
  if (!entry.gate && !entry.calibrations) giveUp();
  if (entry === checker.scopes.current.owner)
    fail(checkProblems.recursive_gate(name), findName(checker.source, name, offset));
  return entry;
}

/** The form that suits a call. Where none does, the call is held against the first. */
function chooseForm<F extends GateSignature>(
  node: GateCall | QuantumCall,
  forms: readonly F[],
  controls: number,
): F {
  const [, name, args, operands] = node;
  const withArguments = forms.filter(({ numParams }) => numParams === args.length);
  if (withArguments.length === 0)
    fail(checkProblems.wrong_parameter_count(name, forms[0].numParams, args.length), node);
  return (
    withArguments.find(({ numQubits }) => numQubits + controls === operands.length) ??
    fail(checkProblems.wrong_qubit_count(name, withArguments[0].numQubits, controls, operands.length), node)
  );
}

function countControls(checker: Checker, modifiers: readonly Modifier[]): number {
  let controls = 0;
  for (const [, kind, argument] of modifiers) {
    if (kind === "ctrl" || kind === "negctrl")
      controls += argument ? resolveSize(checker, argument, "controls", 1) : 1;
    else if (argument) {
      const { type } = checker.evaluateReal(argument);
      if (!isReal(type)) fail(typeProblems.type_mismatch("a real number", showType(type), false), argument);
    }
  }
  return controls;
}

function checkArgument(checker: Checker, node: Expression, gate: Entry): void {
  const literal = node[0] === "unary" && node[1] === "-" ? node[2][0] : node[0];
  if (literal === "float" || literal === "int") return;
  const { type } = checker.evaluateReal(node);
  // A `defcal` may take any classical value.
  if (isReal(type) || type.kind === "angle" || (gate.calibrations && isScalar(type))) return;
  if (node[0] === "id" && (type.kind === "qubit" || type.kind === "bit"))
    wrongKind(checker.scopes.find(node[1])!, "angle", node[2]);
  fail(typeProblems.type_mismatch("an angle", showType(type), false), node);
}

/** The length of time of a `delay`, a `box` or a gate. */
export function checkSpan(evaluator: Evaluator, node: Expression): void {
  if (node[0] === "int" && node[1] === 0) return;
  const { type, data } = evaluator.evaluate(node);
  if (!isTiming(type)) fail(typeProblems.type_mismatch("duration", showType(type), false), node);
  if (data !== undefined && (data as Duration).value < 0) fail(checkProblems.negative_duration(), node);
}
