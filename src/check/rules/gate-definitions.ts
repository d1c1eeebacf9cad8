import type { Defcal, GateDef, Opaque } from "../../../grammar/ast";
import { checkProblems } from "../../diagnostics/codes/check";
import { resolveScalar, resolveType } from "../../evaluate/type-nodes";
import { GATE_PARAMETER, QUBIT } from "../../evaluate/values/types";
import { runtimeValue } from "../../evaluate/values/value";
import type { Checker } from "../checker";
import type { GateSignature } from "../library";
import type { Entry, SymbolOrigin } from "../scopes";
import { findName } from "../symbols";
import { checkRoutineBody } from "./control";
import { declare, type Declaring } from "./names";

/** Declares a gate, unless only a `defcal` or the host has named it so far. */
export function declareGate(
  checker: Declaring & Pick<Checker, "gates">,
  gate: GateSignature,
  offset: number,
  origin?: SymbolOrigin,
): Entry {
  const earlier = checker.scopes.find(gate.name);
  const custom = checker.gates.custom.get(gate.name);
  if (custom && (custom.numParams !== gate.numParams || custom.numQubits !== gate.numQubits)) {
    const span = findName(checker.source, origin === "library" ? "include" : gate.name, offset);
    checker.warn(checkProblems.custom_instruction_mismatch(gate, custom), span);
  }
  const completes = earlier?.kind === "gate" && (earlier.gate === undefined || earlier.gate === custom);
  if (completes) earlier.yields = true;
  const entry = declare(checker, gate.name, offset, "gate", origin);
  entry.gate = gate;
  if (completes) entry.calibrations = earlier.calibrations;
  return entry;
}

export function checkGateDefinition(checker: Checker, node: GateDef | Opaque): void {
  const [tag, name, parameters, qubits] = node;
  const span = tag === "opaque" ? node[4] : node[5];
  const signature = { name, numParams: parameters.length, numQubits: qubits.length };
  const gate = declareGate(checker, signature, span.start, tag === "opaque" ? "opaque" : undefined);
  if (name === "nop" && checker.version === 3) checker.gates.definesNop = true;

  checkRoutineBody(checker, gate, span, tag === "opaque" ? [] : node[4], () => {
    let offset = findName(checker.source, name, span.start).end;
    const parameter = (own: string, kind: "variable" | "qubit"): Entry => {
      const entry = declare(checker, own, offset, kind, "parameter");
      offset = findName(checker.source, own, offset).end;
      return entry;
    };
    for (const own of parameters) parameter(own, "variable").value = runtimeValue(GATE_PARAMETER);
    for (const own of qubits) parameter(own, "qubit").value = checker.scopes.allocate(QUBIT, 1);
  });
}

/** A `defcal` declares a gate, or adds a form to one. Its body belongs to another language. */
export function checkDefcal(checker: Checker, node: Defcal): void {
  const [, name, args, operands, resultNode, , span] = node;
  for (const argument of args) {
    checker.attempt(argument, () =>
      argument[0] === "param" ? resolveType(checker, argument[2]) : checker.evaluate(argument),
    );
  }
  const result = resultNode
    ? checker.attempt(resultNode, () => resolveScalar(checker, resultNode))
    : undefined;
  if (name === "measure" && resultNode && (result?.kind !== "bit" || result.size !== null))
    checker.gates.freeMeasure();
  if (name === "measure" || name === "reset" || name === "delay") return;

  let gate = checker.dialects?.names.gate(name) ?? checker.scopes.find(name);
  if (gate?.kind === "gate") gate.use(checker.source, span.start);
  else gate = declare(checker, name, span.start, "gate", "defcal");
  const form = { name, numParams: args.length, numQubits: operands.length, result };
  (gate.calibrations ??= new Map()).set(`${form.numParams} ${form.numQubits} ${result !== undefined}`, form);
}
