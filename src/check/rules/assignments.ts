import type * as ast from "../../../grammar/ast";
import { checkProblems } from "../../diagnostics/codes/check";
import { combine, resolveConcat, visitItems } from "../../evaluate/compound";
import { type Conversion, convert } from "../../evaluate/conversions";
import { blaming, fail, giveUp, spanOf } from "../../evaluate/fault";
import { showValue } from "../../evaluate/values/plain";
import {
  BIT,
  isInteger,
  isIntegral,
  type Length,
  mayEqual,
  type ResolvedType,
  type Scalar,
  showType,
} from "../../evaluate/values/types";
import { runtimeValue, type Value } from "../../evaluate/values/value";
import type { Checker } from "../checker";
import type { Entry } from "../scopes";
import { checkQuantumCall } from "./gate-calls";
import { wrongKind } from "./names";
import { qubitOperand } from "./operands";

/** Checks what is given to a variable, a parameter or a result of type `type`, and converts it. */
export function checkGiven(
  checker: Checker,
  node: ast.Initialiser,
  type: ResolvedType,
  how: Conversion = "assignment",
): Value {
  if (node[0] === "array") {
    visitItems(node, type, (item, itemType) => checkGiven(checker, item, itemType));
    return runtimeValue(type);
  }
  if (node[0] === "measure_expr") {
    checkMeasurement(checker, qubitOperand(checker, node[1]).type.size, type, node);
    return runtimeValue(type);
  }
  if (node[0] === "concat") return blaming(node, () => convert(resolveConcat(checker, node), type, how));
  const isFractional = type.kind === "float" || type.kind === "angle" || type.kind === "complex";
  const value =
    node[0] === "quantum_call"
      ? checkQuantumCall(checker, node)
      : isFractional
        ? checker.evaluateReal(node)
        : checker.evaluate(node);
  if (value.type.kind === "void" && node[0] === "call") fail(checkProblems.no_result(node[1]), node);
  const converted = blaming(node, () => convert(value, type, how));
  const mayLose =
    (isInteger(type) || (type.kind === "bit" && type.size === null)) &&
    (isInteger(value.type) || value.type.kind === "float");
  // Loose equality, because a float's data is a number and an integer's is a bigint.
  if (mayLose && converted.data != value.data) {
    checker.warn(
      checkProblems.value_changed(showValue(value), showType(type), showValue(converted)),
      spanOf(node),
    );
  }
  return converted;
}

export function rootOf({ scopes }: Pick<Checker, "scopes">, node: ast.Expression): Entry | undefined {
  while (node[0] === "index") node = node[1];
  return node[0] === "id" ? scopes.find(node[1]) : undefined;
}

/** Whether a name stands for something that can be read but not written. */
export function isReadOnly({ kind, value, readonly }: Entry): boolean {
  return (
    kind === "constant" || readonly || (value?.type.kind === "array" && value.type.access === "readonly")
  );
}

function checkTarget(checker: Checker, node: ast.Reference): Value {
  const root = rootOf(checker, node);
  if (root?.value?.type.kind === "qubit") wrongKind(root, "target", spanOf(node));
  const target = checker.evaluate(node);
  if (isReadOnly(root!)) fail(checkProblems.not_assignable(root!.name, root!.kind), node);
  if (root === checker.flow.counter?.entry) checker.flow.loseCounter();
  return target;
}

export function checkAssign(checker: Checker, node: ast.Assign): void {
  const [, operator, targetNode, valueNode] = node;
  const target = checkTarget(checker, targetNode);
  if (operator === "=") return void checkGiven(checker, valueNode, target.type);
  convert(
    combine(checker, node, target, checkValue(checker, valueNode as ast.Value)),
    target.type,
    "assignment",
  );
}

function checkValue(checker: Checker, node: ast.Value): Value {
  if (node[0] === "quantum_call") return checkQuantumCall(checker, node);
  if (node[0] !== "measure_expr") return checker.evaluate(node);
  const { size } = qubitOperand(checker, node[1]).type;
  return checker.gates.measuresFreely ? giveUp() : runtimeValue({ ...BIT, size });
}

export function checkMeasure(checker: Checker, node: ast.Measure): void {
  const { size } = qubitOperand(checker, node[1]).type;
  if (node[2]) checkMeasurement(checker, size, checkTarget(checker, node[2]).type, node);
}

/** A qubit is measured into a bit, and a register into one of its size. */
function checkMeasurement(
  checker: Pick<Checker, "gates" | "version" | "strict">,
  qubits: Length | null,
  target: ResolvedType,
  node: ast.Tagged,
): void {
  if (checker.gates.measuresFreely) return;
  const measured = showType({ kind: "qubit", size: qubits });
  if (!isIntegral(target)) fail(checkProblems.measure_mismatch(measured, showType(target)), node);
  const { size } = target as Scalar;
  if (
    isInteger(target)
      ? qubits === null || size === null || (target as Scalar).implied || mayEqual(qubits, size)
      : mayEqual(qubits, size)
  )
    return;
  // Most version 3 tools let a register of one stand for its only member.
  const isTolerated = checker.version === 3 && !checker.strict && (qubits ?? 1) === 1 && (size ?? 1) === 1;
  if (!isTolerated) fail(checkProblems.measure_mismatch(measured, showType(target)), node);
}
