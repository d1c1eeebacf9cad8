import type { Body, Def, Extern, Return, Statement, Tagged, Type } from "../../../grammar/ast";
import { checkProblems, type NotInGate } from "../../diagnostics/codes/check";
import { fail } from "../../evaluate/fault";
import { resolveType } from "../../evaluate/type-nodes";
import { type ResolvedType, showType, VOID } from "../../evaluate/values/types";
import { childrenOf } from "../../tree/children";
import type { Checker } from "../checker";
import { findName } from "../symbols";
import { isStandIn } from "../tolerance";
import { checkGiven } from "./assignments";
import { checkRoutineBody } from "./control";
import { declareVariable } from "./declarations";
import { declare } from "./names";

export function checkSubroutine(checker: Checker, node: Def | Extern): void {
  const [tag, name, , resultNode] = node;
  const span = tag === "def" ? node[5] : node[4];
  const resolve = (type: Type): ResolvedType | undefined =>
    checker.attempt(type, () => resolveType(checker, type));
  const parameters = (tag === "def" ? node[2].map((parameter) => parameter[2]) : node[2]).map(resolve);
  const result = resultNode ? resolve(resultNode) : VOID;
  const entry = declare(checker, name, span.start, "subroutine", tag === "extern" ? "extern" : undefined);
  if (result && parameters.every((type) => type !== undefined)) entry.signature = { parameters, result };
  if (tag === "extern") return;

  const returnsBefore = checker.flow.returns;
  checkRoutineBody(checker, entry, span, node[4], () =>
    node[2].forEach(([, own, , { start }], at) =>
      declareVariable(checker, own, start, parameters[at], "parameter"),
    ),
  );
  entry.breach = breachIn(checker.scopes, node[4]);
  if (!result || result === VOID || alwaysLeaves(node[4])) return;
  const problem =
    checker.flow.returns === returnsBefore ? checkProblems.never_returns : checkProblems.may_not_return;
  checker.warn(problem(name, showType(result)), findName(checker.source, name, span.start));
}

const BREACHES: ReadonlyMap<string, NotInGate> = new Map([
  ["measure", "measure"],
  ["measure_expr", "measure"],
  ["quantum_call", "measure"],
  ["reset", "reset"],
  ["end", "end"],
  ["cal", "cal"],
  ["hardware_qubit", "hardware_qubit"],
]);

/** The first thing that these nodes do, themselves or through a call, that a gate may not. */
function breachIn(scopes: Checker["scopes"], nodes: readonly Tagged[]): NotInGate | undefined {
  // Every subroutine comes here, and `walk` would cost several percent of a check.
  const pending = nodes.toReversed();
  for (let node; (node = pending.pop());) {
    const breach = node[0] === "call" ? scopes.find(node[1] as string)?.breach : BREACHES.get(node[0]);
    if (breach) return breach;
    if (node[0] !== "durationof") for (const child of childrenOf(node).reverse()) pending.push(child);
  }
  return undefined;
}

/** Whether no path runs off the end of a body. */
function alwaysLeaves(body: Body): boolean {
  return body.some(statementLeaves);
}

function statementLeaves(node: Statement): boolean {
  for (; node[0] === "if" && node[3].length === 1; node = node[3][0])
    if (!alwaysLeaves(node[2])) return false;
  switch (node[0]) {
    case "return":
    case "end":
      return true;
    case "annotated":
      return statementLeaves(node[2]);
    case "block":
      return alwaysLeaves(node[1]);
    case "box":
      return alwaysLeaves(node[2]);
    case "if":
      return alwaysLeaves(node[2]) && alwaysLeaves(node[3]);
    case "while":
      return node[1][0] === "bool" && node[1][1];
    case "switch":
      return (
        node[2].at(-1)?.[0] === "default" &&
        node[2].every((arm) => alwaysLeaves(arm[0] === "case" ? arm[2] : arm[1]))
      );
    default:
      return isStandIn(node);
  }
}

export function checkReturn(checker: Checker, [, value]: Return): void {
  const { owner } = checker.scopes.current;
  if (owner?.kind !== "subroutine") fail(checkProblems.outside_subroutine());
  checker.flow.meetReturn();
  const result = owner.signature?.result;
  if (!result) return;
  if ((result === VOID) !== (value === null))
    fail(checkProblems.wrong_return(owner.name, result === VOID ? undefined : showType(result)));
  if (value) checkGiven(checker, value, result);
}
