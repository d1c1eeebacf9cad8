/** Arithmetic on registers, in version 3's terms: a register is an unsigned integer, and keeps a result's low bits. */
import { type Bare, type Expression, type Reference, type Statement, template, transform } from "../../index";
import type { LowerContext } from "../define";

type Term = Bare<Expression>;

const WIDTH: number = 64;
const LOGIC: readonly string[] = ["~", "&", "|", "^"];

/** The number of bits in a register; `null` for one bit; `undefined` for all else. */
function sizeOf(term: Term, { typeOf }: LowerContext): number | null | undefined {
  const type = term[0] === "id" || term[0] === "index" ? typeOf(term) : undefined;
  return type?.kind === "bit" ? type.size : undefined;
}

/** Functions come from a WebAssembly module that travels beside the program, so each is declared at its first call. */
export function declareExternal(
  name: string,
  count: number,
  hasResult: boolean,
  context: LowerContext,
): void {
  if (context.isDeclared(name)) return;
  const parameters = Array.from({ length: count }, () => template.type`uint[${WIDTH}]`);
  context.hoist(["extern", name, parameters, hasResult ? template.type`int[${WIDTH}]` : null]);
}

/** An expression with integers for its registers; whether that is logic on single bits; and it as an integer. */
export function translate(
  value: Expression,
  context: LowerContext,
): { term: Term; isBit: boolean; integer: Term } {
  const logic = new Set<Term>();
  const isBit = (term: Term): boolean => logic.has(term) || sizeOf(term, context) === null;
  const integer = (term: Term): Term => {
    const size = sizeOf(term, context);
    if (size)
      return size >= WIDTH
        ? template.expression`uint[${size}](${term})`
        : template.expression`uint[${WIDTH}](uint[${size}](${term}))`;
    return isBit(term) || term[0] === "call" ? template.expression`uint[${WIDTH}](${term})` : term;
  };
  const operate = (term: Term, operator: string, operands: Term[]): Term => {
    if (LOGIC.includes(operator) && operands.every(isBit)) return (logic.add(term), term);
    return [term[0], operator, ...operands.map(integer), term.at(-1)] as unknown as Term;
  };
  const result = transform(value, {
    unary: (term) => operate(term, term[1], [term[2]]),
    binary(term) {
      if (term[1] === "**" && term[3][0] === "binary" && term[3][1] === "**")
        context.refuse("tools disagree on how a power of a power groups", {
          at: term,
          hint: "compute the exponent first",
        });
      return operate(term, term[1], [term[2], term[3]]);
    },
    call([tag, name, args, span]) {
      declareExternal(name, args.length, true, context);
      return [tag, name, args.map(integer), span];
    },
  });
  return { term: result, isBit: isBit(result), integer: integer(result) };
}

function store(target: Reference, integer: Term, context: LowerContext): Bare<Statement> {
  const size = sizeOf(target, context) ?? 1;
  if (integer[0] === "int" && size <= WIDTH) {
    const digits = BigInt.asUintN(size, BigInt(integer[1])).toString(2).padStart(size, "0");
    return template.statement`${target} = ${size === 1 ? Number(digits) : ["bitstring", digits]};`;
  }
  return template.statement`${target} = bit[${size}](uint[${size}](${integer}));`;
}

/** Several targets share one result, the first taking its lowest bits. */
export function assign(
  targets: readonly Reference[],
  value: Expression,
  context: LowerContext,
): Bare<Statement> {
  const { term, isBit, integer } = translate(value, context);
  const [target] = targets;
  if (targets.length === 1) {
    const isCopy = sizeOf(target, context) === (isBit ? null : sizeOf(value, context));
    return isCopy ? template.statement`${target} = ${term};` : store(target, integer, context);
  }
  if (value[0] !== "call") context.refuse("only an external call can set several registers", { at: value });
  const result = context.fresh("result");
  let shift = 0;
  const stores = targets.map((each) => {
    const part = template.expression`${result} >> ${shift}`;
    shift += sizeOf(each, context) ?? 1;
    return store(each, part, context);
  });
  return template.statement`{ uint[${WIDTH}] ${result} = ${integer}; ${stores} }`;
}
