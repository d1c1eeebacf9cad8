import type { Call, Expression } from "../../../grammar/ast";
import { checkProblems } from "../../diagnostics/codes/check";
import { typeProblems } from "../../diagnostics/codes/types";
import { convert } from "../../evaluate/conversions";
import { blaming, fail, giveUp, textOf } from "../../evaluate/fault";
import { type ArrayOf, mayEqual, type Qubits, showType } from "../../evaluate/values/types";
import { runtimeValue, type Value } from "../../evaluate/values/value";
import { findClash } from "../../evaluate/values/wires";
import type { Checker } from "../checker";
import type { Signature } from "../scopes";
import { findName } from "../symbols";
import { checkGiven, isReadOnly, rootOf } from "./assignments";
import { resolveName, wrongKind } from "./names";
import { checkDistinct } from "./operands";

/** A call of a `def` or an `extern`. */
export function checkCall(checker: Checker, node: Call): Value {
  const [, name, args] = node;
  const { parameters, result } = signatureOf(checker, node);
  if (args.length !== parameters.length)
    fail(typeProblems.wrong_argument_count(name, [parameters.length], args.length));

  const values = parameters.map((type, at) => {
    if (type.kind === "qubit") return passQubits(checker, args[at], type);
    return type.kind === "array" ? passArray(checker, args[at], type) : checkGiven(checker, args[at], type);
  });
  const isQuantum = (_: unknown, at: number): boolean => parameters[at].kind === "qubit";
  checkDistinct(checker, args.filter(isQuantum), values.filter(isQuantum));
  const clash = findClash(
    parameters.map((type, at) =>
      type.kind === "array" && type.access === "mutable" ? values[at].wires : undefined,
    ),
  );
  if (clash >= 0) fail(checkProblems.overlapping_arrays(), args[clash]);
  return runtimeValue(result);
}

function signatureOf(checker: Checker, node: Call): Signature {
  const [, name, , span] = node;
  const { dialects, scopes } = checker;
  const provided =
    dialects &&
    scopes.find(name)?.kind !== "subroutine" &&
    dialects.names.signature(node, !dialects.calibrations.isInside && !checker.report.isMuted);
  if (provided) return provided;
  const callee = resolveName(checker, name, span.start, "function");
  if (callee.kind !== "subroutine") wrongKind(callee, "function", findName(checker.source, name, span.start));
  if (callee.breach && checker.scopes.current.owner?.kind === "gate")
    fail(checkProblems.not_in_gate(callee.breach, name));
  return callee.signature ?? giveUp();
}

function passQubits(checker: Checker, node: Expression, wanted: Qubits): Value {
  const value = checker.evaluate(node);
  const { type, wires = [] } = value;
  // An index set can name a qubit twice.
  if (findClash(wires.map((run) => [run])) >= 0)
    fail(checkProblems.repeated_qubit(textOf(checker.source, node)), node);
  if (type.kind === "qubit" && mayEqual(type.size ?? 1, wanted.size ?? 1)) return value;
  return fail(typeProblems.type_mismatch(showType(wanted), showType(type), false), node);
}

function passArray(checker: Checker, node: Expression, wanted: ArrayOf): Value {
  const value = checker.evaluate(node);
  blaming(node, () => convert(value, wanted, "assignment"));
  const root = rootOf(checker, node);
  if (wanted.access === "mutable" && root && isReadOnly(root))
    fail(checkProblems.not_assignable(root.name, root.kind), node);
  return value;
}
