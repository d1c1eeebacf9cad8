import type * as Ast from "../../grammar/ast";
import { integerTree } from "../circuit/model/classical-tree";
import { evaluate } from "../evaluate/evaluate";
import type { ArithmeticOptions } from "../evaluate/evaluator";
import { qasm2FunctionName } from "../evaluate/functions";
import { childrenOf } from "../tree/children";
import { fold } from "../tree/fold";
import type { Renaming } from "./renaming";
import { indirect, type NewExpression, type NewOperand, type NewStatement, Translator } from "./translator";

const PI: NewExpression = ["id", "pi"];
const TAU: NewExpression = ["binary", "*", ["int", 2], PI];
const EULER: NewExpression = ["call", "exp", [["int", 1]]];
const CONSTANTS: Readonly<Record<string, NewExpression>> = {
  pi: PI,
  π: PI,
  tau: TAU,
  τ: TAU,
  euler: EULER,
  ℇ: EULER,
};
const REAL_OPERATORS: readonly string[] = ["+", "-", "*", "/", "**"];

/** Stands for a part of an expression that is integer arithmetic, which version 2 would do with reals. */
const INTEGER = "integer";

/** Whether an argument is real arithmetic of the usual, short kind, such as `-0.5` or `pi / 4`, which stays as it is. */
function isPlainReal(node: Ast.Expression, depth: number = 4): boolean {
  if (node[0] === "float" || (node[0] === "id" && node[1] === "pi")) return true;
  if (node[0] === "unary") return node[1] === "-" && depth > 0 && isPlainReal(node[2], depth - 1);
  if (node[0] !== "binary" || depth === 0 || !REAL_OPERATORS.includes(node[1])) return false;
  const [, , left, right] = node;
  if (left[0] === "int") return isPlainReal(right, depth - 1);
  return isPlainReal(left, depth - 1) && (right[0] === "int" || isPlainReal(right, depth - 1));
}

interface Register {
  readonly isQuantum: boolean;
  /** `null` for a single qubit or bit, which becomes a register of one. */
  readonly size: number | null;
}

/** Translates what needs no evaluation beyond literals. The source may be version 2 that `strict` refuses. */
export class Qasm2Translator extends Translator {
  private readonly registers: Map<string, Register> = new Map();

  constructor(
    renaming: Renaming,
    private readonly arithmetic: ArithmeticOptions & { readonly version: Ast.Version },
  ) {
    super(renaming);
  }

  override statement(node: Ast.Statement): NewStatement[] {
    // With no modifier in the program, a phase is global wherever it stands.
    if (node[0] === "gate_call" && node[1] === "gphase" && node[4].length === 0) return [];
    if (node[0] === "var_decl" && node[3]?.[0] === "measure_expr") {
      const [tag, name, type, [, qubits], span] = node;
      return [
        ...super.statement([tag, name, type, null, span]),
        ...super.statement(["measure", qubits, ["id", name, span], span]),
      ];
    }
    if (node[0] !== "barrier" || node[1].length > 0) return super.statement(node);
    if (this.formals.size > 0) indirect();
    const quantum = [...this.registers].filter(([, { isQuantum }]) => isQuantum);
    return quantum.length === 0
      ? []
      : [["barrier", quantum.map(([name]) => ["id", this.renaming.name(name)])]];
  }

  protected argument(root: Ast.Expression): NewExpression {
    if (this.formals.size === 0 && isPlainReal(root)) return root;
    const real = (node: Ast.Expression, part: NewExpression | typeof INTEGER): NewExpression =>
      part === INTEGER ? this.constant(node) : part;
    const children = (node: Ast.Expression): Ast.Expression[] =>
      childrenOf(node) as unknown as Ast.Expression[];
    const translated = fold<Ast.Expression, NewExpression | typeof INTEGER>(root, children, (node, parts) => {
      switch (node[0]) {
        case "int":
        case "bigint":
          return this.arithmetic.version === 3 ? INTEGER : node;
        case "float":
          return node;
        case "id":
          if (this.formals.has(node[1])) return ["id", this.renaming.name(node[1])];
          return Object.hasOwn(CONSTANTS, node[1]) ? CONSTANTS[node[1]] : indirect();
        case "unary":
          if (parts[0] === INTEGER) return INTEGER;
          return node[1] === "-" ? ["unary", "-", parts[0]] : indirect();
        case "binary":
          if (parts[0] === INTEGER && parts[1] === INTEGER) return INTEGER;
          if (!REAL_OPERATORS.includes(node[1])) indirect();
          return ["binary", node[1], real(node[2], parts[0]), real(node[3], parts[1])];
        case "call": {
          const name = qasm2FunctionName(node[1]);
          return name ? ["call", name, [real(node[2][0], parts[0])]] : indirect();
        }
        default:
          return indirect();
      }
    });
    return real(root, translated);
  }

  protected operand(node: Ast.Expression): NewOperand {
    const base = node[0] === "index" ? node[1] : node;
    if (base[0] !== "id") indirect();
    const register: NewOperand = ["id", this.renaming.name(base[1])];
    if (this.formals.has(base[1])) return node === base ? register : indirect();
    const { size } = this.registers.get(base[1]) ?? indirect();
    if (node[0] !== "index") return size === null ? ["index", register, ["int", 0]] : register;
    const index = Number(this.integer(node[2]));
    return ["index", register, integerTree(index < 0 ? index + (size ?? 1) : index)];
  }

  protected size([tag, name]: Ast.QubitDecl | Ast.VarDecl, node: Ast.Expression | null): NewExpression {
    const size = node && Number(this.integer(node));
    this.registers.set(name, { isQuantum: tag === "qubit_decl", size });
    return integerTree(size ?? 1);
  }

  /** Each operation gets the test for itself, so none may change the bits that are tested. */
  protected conditional([, condition, thenBody, elseBody]: Ast.If): NewStatement[] {
    const [name, value] = this.comparison(condition);
    const isOperation = (node: Ast.Statement): boolean =>
      node[0] === "gate_call" ||
      node[0] === "reset" ||
      (node[0] === "measure" && (this.arithmetic.version === 2 || baseName(node[2]) !== name));
    if (elseBody.length > 0 || this.formals.size > 0 || !thenBody.every(isOperation)) indirect();
    const test: NewExpression = ["binary", "==", ["id", this.renaming.name(name)], integerTree(value)];
    return thenBody.flatMap((node) => this.statement(node)).map((operation) => ["if", test, [operation], []]);
  }

  /** A condition as a register and the value that it must have. */
  private comparison(node: Ast.Expression): [register: string, value: number | bigint] {
    const isEquality = node[0] === "binary" && node[1] === "==";
    const bits = isEquality ? node[2] : node;
    if (bits[0] !== "id") indirect();
    const { size } = this.registers.get(bits[1]) ?? indirect();
    const value = isEquality ? this.integer(node[3]) : size === null ? 1 : indirect();
    return value < 0 ? indirect() : [bits[1], value];
  }

  private integer(node: Ast.Subscript): number | bigint {
    if (node[0] === "bigint") return BigInt(node[1]);
    if (node[0] === "bool") return Number(node[1]);
    if (node[0] === "bitstring") return BigInt(`0b${node[1]}`);
    const value = this.value(node);
    return typeof value === "bigint" || Number.isInteger(value) ? value : indirect();
  }

  private constant(node: Ast.Expression): NewExpression {
    const value = this.value(node);
    return typeof value === "bigint" || Number.isInteger(value) ? integerTree(value) : ["float", value];
  }

  private value(node: Ast.Subscript): number | bigint {
    if (node[0] === "int") return node[1];
    if (node[0] === "range" || node[0] === "set" || node[0] === "indices") indirect();
    const result = evaluate(node, this.arithmetic);
    const value = result.ok && result.value;
    return typeof value === "number" || typeof value === "bigint" ? value : indirect();
  }
}

function baseName(reference: Ast.Expression | null): string | undefined {
  const base = reference?.[0] === "index" ? reference[1] : reference;
  return base?.[0] === "id" ? base[1] : undefined;
}
