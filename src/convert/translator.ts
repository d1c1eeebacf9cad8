import type * as Ast from "../../grammar/ast";
import type { Renaming } from "./renaming";

export type NewStatement = Ast.Bare<Ast.Statement>;
export type NewExpression = Ast.Bare<Ast.Expression>;
export type NewOperand = Ast.Bare<Ast.Reference>;

/** Thrown at a statement that has no direct counterpart. The program must then be run to be converted. */
export class Indirect {}

export function indirect(): never {
  throw new Indirect();
}

/** Turns statements that both versions have into the other's, one at a time and in the program's order. */
export abstract class Translator {
  /** The parameters and qubits of the gate whose body is being translated. */
  protected formals: ReadonlySet<string> = new Set();

  constructor(protected readonly renaming: Renaming) {}

  /** Of a gate. */
  protected abstract argument(node: Ast.Expression): NewExpression;
  protected abstract operand(node: Ast.Operand): NewOperand;
  /** The size under which a register is declared. */
  protected abstract size(node: Ast.QubitDecl | Ast.VarDecl, size: Ast.Expression | null): NewExpression;
  protected abstract conditional(node: Ast.If): NewStatement[];

  /** The head of a gate. The statements of its body come next, and then `leaveGate`. */
  enterGate([, name, parameters, qubits]: Ast.GateDef | Ast.Opaque): [string, string[], string[]] {
    this.formals = new Set([...parameters, ...qubits]);
    const rename = (formal: string): string => this.renaming.name(formal);
    return [this.renaming.declareGate(name), parameters.map(rename), qubits.map(rename)];
  }

  leaveGate(): void {
    this.formals = new Set();
  }

  /** Any statement but a header, an `include` and a gate's definition. */
  statement(node: Ast.Statement): NewStatement[] {
    switch (node[0]) {
      case "gate_call": {
        const [, , args, operands, modifiers, duration] = node;
        if (modifiers.length > 0 || duration !== null) indirect();
        const { name, takesArguments } = this.renaming.callee(node);
        const values = takesArguments ? args.map((argument) => this.argument(argument)) : [];
        return [["gate_call", name, values, this.operands(operands), [], null]];
      }
      case "measure":
        return [["measure", this.operand(node[1]), this.operand(node[2] ?? indirect())]];
      case "reset":
        return [["reset", this.operand(node[1])]];
      case "barrier":
        return [["barrier", this.operands(node[1])]];
      case "if":
        return this.conditional(node);
      case "qubit_decl":
        return [["qubit_decl", this.renaming.name(node[1]), this.size(node, node[2])]];
      case "var_decl": {
        const [, name, type, initialiser] = node;
        if (type[0] !== "scalar_type" || type[1] !== "bit" || initialiser !== null) indirect();
        return [
          ["var_decl", this.renaming.name(name), ["scalar_type", "bit", this.size(node, type[2])], null],
        ];
      }
      case "opaque": {
        const head = this.enterGate(node);
        this.leaveGate();
        return [["opaque", ...head]];
      }
      default:
        return indirect();
    }
  }

  private operands(nodes: readonly Ast.Operand[]): NewOperand[] {
    return nodes.map((node) => this.operand(node));
  }
}
