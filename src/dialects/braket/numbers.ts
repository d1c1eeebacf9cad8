/**
 * Where Braket computes otherwise than the specification. Its bit 0 is a register's leftmost and highest. `b[k]` stays
 * bit k here, so that measurements keep their wires; what turns round is a string of bits, a shift, and the crossing
 * between bits and numbers.
 */
import {
  type Bare,
  type BinaryOperator,
  type Call,
  type ConstDecl,
  type Expression,
  isExpression,
  isNode,
  type Tagged,
  template,
  type VarDecl,
  walk,
} from "../../index";
import { defineDialect, type LowerContext } from "../define";

type Term = Bare<Expression>;

const OPPOSITES: Readonly<Record<string, string>> = { "<<": ">>", ">>": "<<", rotl: "rotr", rotr: "rotl" };
const BIT_BY_BIT: readonly string[] = ["&", "|", "^", "==", "!="];
/** Flooring writes an operand twice, so nested divisions would grow without bound. */
const MOST_REPEATED: number = 200;

const reversed = (term: Term): Term => template.expression`${term}[-1:-1:0]`;

function isRegister(term: Term, { typeOf }: LowerContext): boolean {
  const type = typeOf(term);
  return type?.kind === "bit" && (type.size ?? 1) > 1;
}

const asNumber = (term: Term, context: LowerContext): Term =>
  isRegister(term, context) ? reversed(term) : term;

const isNumber = (term: Term, { typeOf }: LowerContext): boolean =>
  ["int", "uint", "angle"].includes(typeOf(term)?.kind ?? "");

const sizeOf = (size: Term | number | null, { valueOf }: LowerContext): unknown =>
  Array.isArray(size) ? valueOf(size as Term) : size;

/** A node whose expressions are all numbers, with any register among them as one. */
function withNumbers(node: Tagged, context: LowerContext): Tagged | undefined {
  let isChanged = false;
  const turn = (field: unknown): unknown => {
    if (!isExpression(field)) return Array.isArray(field) && !isNode(field) ? field.map(turn) : field;
    isChanged ||= isRegister(field, context);
    return asNumber(field, context);
  };
  const turned = node.map(turn) as unknown as Tagged;
  return isChanged ? turned : undefined;
}

/** A value on its way into a type: reversed, if it is a number that becomes bits or bits that become a number. */
function crossing(value: Term, kind: unknown, size: Term | number | null, context: LowerContext): Term {
  if (kind !== "bit") {
    if (!isRegister(value, context)) return value;
    // The leftmost bit is the sign, also of a wider `int`.
    const width = context.typeOf(value)!.size!;
    const isWidened = (kind === "int" || kind === "uint") && width !== sizeOf(size, context);
    return isWidened ? ["cast", ["scalar_type", kind, ["int", width]], reversed(value)] : reversed(value);
  }
  if (!size || !isNumber(value, context)) return value;
  const sized =
    context.typeOf(value)!.kind === "angle" ? value : template.expression`uint[${size}](${value})`;
  return reversed(template.expression`bit[${size}](${sized})`);
}

function declaration<N extends VarDecl | ConstDecl>(node: N, context: LowerContext): N | undefined {
  const [tag, name, type, given] = node;
  if (type[0] !== "scalar_type" || !isExpression(given)) return undefined;
  const value = crossing(given, type[1], type[2], context);
  return value === given ? undefined : ([tag, name, type, value] as unknown as N);
}

/** Refuses an operand that is very long, or that holds a call and is to be written twice. */
function requirePlain(term: Term, isRepeated: boolean, { refuse }: LowerContext): void {
  let nodes = 0;
  walk(term, ([tag]) => {
    if ((isRepeated && tag === "call") || ++nodes > MOST_REPEATED)
      refuse("Braket rounds this division down, which needs a plain operand", {
        at: term,
        hint: "store it in a variable first",
      });
  });
}

/** Division rounds down, and a remainder has the divisor's sign. For numbers that are never negative, so do ours. */
function floored(operator: "/" | "%", left: Term, right: Term, context: LowerContext): Term | undefined {
  const [kinds, values] = [
    [left, right].map((term) => context.typeOf(term)?.kind),
    [left, right].map(context.valueOf),
  ];
  if (!kinds.every((kind) => kind === "int" || kind === "uint")) return undefined;
  if (kinds.every((kind, at) => kind === "uint" || Number(values[at]) >= 0)) return undefined;
  const [dividend, divisor] = values;
  if (typeof dividend === "number" && typeof divisor === "number" && dividend % divisor === 0)
    return undefined;
  requirePlain(left, operator === "/", context);
  requirePlain(right, true, context);
  const [a, b] = [left, right].map((term, at) =>
    kinds[at] === "uint" ? template.expression`int(${term})` : term,
  );
  const remainder = template.expression`(${a} % ${b} + ${b}) % ${b}`;
  return operator === "%" ? remainder : template.expression`(${a} - ${remainder}) / ${b}`;
}

/** Unlike `%`, `mod` takes real numbers too. */
function modulo(left: Term, right: Term, context: LowerContext): Term | undefined {
  const kinds = [left, right].map((term) => context.typeOf(term)?.kind);
  if (!kinds.includes("float")) return floored("%", left, right, context);
  if ([left, right].every((term) => Number(context.valueOf(term)) >= 0)) return undefined;
  requirePlain(right, true, context);
  return template.expression`mod(mod(${left}, ${right}) + ${right}, ${right})`;
}

function binary(operator: BinaryOperator, left: Term, right: Term, context: LowerContext): Term | undefined {
  const [bitsLeft, bitsRight] = [isRegister(left, context), isRegister(right, context)];
  if (!bitsLeft && !bitsRight)
    return operator === "/" || operator === "%" ? floored(operator, left, right, context) : undefined;
  if (bitsLeft && bitsRight && BIT_BY_BIT.includes(operator)) return undefined;
  if (bitsLeft && operator in OPPOSITES)
    return ["binary", OPPOSITES[operator] as BinaryOperator, left, asNumber(right, context)];
  const result: Term = ["binary", operator, asNumber(left, context), asNumber(right, context)];
  return asNumber(result, context);
}

function call(node: Call, context: LowerContext): Tagged | undefined {
  const [tag, name, args] = node;
  const parameters = context.signatureOf(name)?.parameters;
  if (parameters) {
    const values = args.map((value, at) =>
      parameters[at] ? crossing(value, parameters[at].kind, parameters[at].size, context) : value,
    );
    return values.some((value, at) => value !== args[at]) ? [tag, name, values] : undefined;
  }
  if (args.length !== 2) return undefined;
  const [left, right] = args.map((value) => asNumber(value, context));
  if (name === "mod") return modulo(left, right, context) ?? withNumbers(node, context);
  if (!Object.hasOwn(OPPOSITES, name)) return withNumbers(node, context);
  return [tag, isRegister(args[0], context) ? OPPOSITES[name] : name, [args[0], right]];
}

export const numbers = defineDialect({
  name: "braket",
  lower: {
    bitstring: ([tag, digits]) => [tag, [...digits].reverse().join("")],
    binary: ([, operator, left, right], context) => binary(operator, left, right, context),
    index([tag, target, index], context) {
      const position = isExpression(index) ? asNumber(index, context) : index;
      if (isNumber(target, context)) return [tag, reversed(target), position];
      return position === index ? undefined : [tag, target, position];
    },
    indices: withNumbers,
    range: withNumbers,
    array: withNumbers,
    modifier: withNumbers,
    set(node, context) {
      const { parent } = context;
      const isOfBits = parent?.[0] === "for" && (parent[2] as Tagged)[1] === "bit";
      return isOfBits ? undefined : withNumbers(node, context);
    },
    call: (node, context) => call(node as Call, context),
    return([tag, given], context) {
      const type = context.signatureOf()?.result;
      if (!type || !isExpression(given)) return undefined;
      const value = crossing(given, type.kind, type.size, context);
      return value === given ? undefined : [tag, value];
    },
    cast([tag, type, operand], context) {
      const value = type[0] === "scalar_type" ? crossing(operand, type[1], type[2], context) : operand;
      return value === operand ? undefined : [tag, type, value];
    },
    var_decl: declaration,
    const_decl: declaration,
    assign([tag, operator, target, given], context) {
      const type = context.typeOf(target);
      if (!type || !isExpression(given)) return undefined;
      const whole =
        operator === "=" ? given : binary(operator.slice(0, -1) as BinaryOperator, target, given, context);
      const value = whole && crossing(whole, type.kind, type.size, context);
      return value && value !== given ? [tag, "=", target, value] : undefined;
    },
  },
});
