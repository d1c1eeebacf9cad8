// What the rules of a dialect are given.
import type * as ast from "../../../grammar/ast";
import { checkProblems } from "../../diagnostics/codes/check";
import { fail, spanOf, textOf } from "../../evaluate/fault";
import { resolveType } from "../../evaluate/type-nodes";
import { toConstant } from "../../evaluate/values/plain";
import { type ResolvedType, showType } from "../../evaluate/values/types";
import type { Value } from "../../evaluate/values/value";
import { findClash } from "../../evaluate/values/wires";
import type { Layer } from "../../parse/dialects";
import { checkGiven } from "../rules/assignments";
import { declareVariable } from "../rules/declarations";
import { checkDistinct, qubitOperand } from "../rules/operands";
import { checkBody } from "../rules/statements";
import { type Place, reporting } from "./calling";
import type { Dialects } from "./dialects";
import type { CheckContext, LowerContext, ScopeContext, TypeInfo } from "./interface";

function infoOf(type: ResolvedType): TypeInfo {
  const size = type.kind === "array" ? type.dimensions[0] : type.kind === "void" ? null : type.size;
  const text = showType(type);
  return { kind: type.kind === "opaque" ? text : type.kind, size: size === "unknown" ? null : size, text };
}

function scopeContext(dialects: Dialects, layer: Layer, place: Pick<Place, "node">): ScopeContext {
  const { checker, names, calibrations } = dialects;
  const ask = (asked: ast.Tagged): Value | undefined => dialects.ask(asked, place.node);
  return {
    ...reporting(checker, layer, place),
    scope: checker.scopes.current.kind,
    inCalibration: calibrations.isInside,
    typeOf(expression) {
      const value = ask(expression);
      return value && infoOf(value.type);
    },
    valueOf(expression) {
      const value = ask(expression);
      return value?.data === undefined ? undefined : toConstant(value);
    },
    signatureOf(name) {
      const { scopes } = checker;
      const signature = (name === undefined ? scopes.current.owner : scopes.find(name))?.signature;
      return signature && { parameters: signature.parameters.map(infoOf), result: infoOf(signature.result) };
    },
    isDeclared: (name) => checker.scopes.find(name) !== undefined,
    isDialectGate: (name) => names.gate(name) !== undefined,
  };
}

/** One serves all calls of a dialect's rules, which may be several for each gate of a long program. */
export function lowerContext(dialects: Dialects, layer: Layer, place: Readonly<Place>): LowerContext {
  return {
    ...scopeContext(dialects, layer, place),
    get scope() {
      return dialects.checker.scopes.current.kind;
    },
    get inCalibration() {
      return dialects.calibrations.isInside;
    },
    get parent() {
      return place.parent;
    },
    fresh: (stem = "i") => dialects.fresh(stem),
    shared: (stem) => dialects.shared(stem),
    hoist: (statement) => dialects.hoist(dialects.lowering.adopt(statement, spanOf(place.node))),
    use: (part) => void dialects.checker.evaluate(dialects.lowerPart(part, place.node) as ast.Expression),
    gate(operation) {
      if (!Number.isInteger(operation?.numQubits))
        throw new TypeError("gate() takes an operation of a circuit");
      const name = dialects.fresh("gate");
      dialects.names.add({ name, numParams: 0, numQubits: operation.numQubits, build: () => operation });
      return name;
    },
  };
}

export function checkContext(dialects: Dialects, layer: Layer, node: ast.Tagged): CheckContext {
  const { checker } = dialects;
  const span = spanOf(node);
  const lowered = <N extends ast.Tagged>(part: ast.Tagged): N => dialects.lowerPart(part, node) as N;
  const resolve = (type: string | ast.Tagged): ResolvedType =>
    resolveType(checker, lowered(dialects.types.node(type, node)));
  return {
    ...scopeContext(dialects, layer, { node }),
    expression(part, type) {
      const expression = lowered<ast.Expression>(part);
      return infoOf(
        (type ? checkGiven(checker, expression, resolve(type)) : checker.evaluate(expression)).type,
      );
    },
    qubits(operands) {
      const nodes = operands.map(lowered<ast.Operand>);
      const values = nodes.map((operand) => qubitOperand(checker, operand));
      checkDistinct(checker, nodes, values);
      // An index set can name a qubit twice.
      const twice = values.findIndex(({ wires = [] }) => findClash(wires.map((run) => [run])) >= 0);
      if (twice >= 0) fail(checkProblems.repeated_qubit(textOf(checker.source, nodes[twice])), nodes[twice]);
      const count = values.reduce((sum, { type }) => sum + Number(type.size ?? 1), 0);
      return Number.isNaN(count) ? undefined : count;
    },
    declare: (name, type) =>
      void declareVariable(
        checker,
        name,
        span.start,
        checker.attempt(node, () => resolve(type)),
      ),
    body: (statements, declarations) =>
      checker.scopes.within("block", span, () => {
        declarations?.();
        checkBody(checker, statements as ast.Body);
      }),
  };
}
