import type { ParsedDefcal } from "../../grammar/added";
import type * as Ast from "../../grammar/ast";
import { printProblems } from "../diagnostics/codes/print";
import type { SourceText } from "../diagnostics/source-text";
import { textOf } from "../evaluate/fault";
import { parseStatement } from "../parse/fragments";
import { print } from "../print/print";
import { refuse } from "../print/refusal";
import { childrenOf, withChildren } from "../tree/children";
import { fieldsOf } from "../tree/fields";
import { fold } from "../tree/fold";
import type { ConvertOptions } from "./options";
import type { Renaming } from "./renaming";
import { Qasm3Translator } from "./to-qasm3";
import type { NewStatement } from "./translator";

/** The nodes whose first field is a name that they declare or use. */
const NAMING: RegExp =
  /^(id|call|quantum_call|qubit_decl|var_decl|const_decl|io_decl|alias|for|def|param|extern)$/;

/** What a pragma or a calibration is once its dialect is left behind: standard syntax round text. */
const AS_TEXT: RegExp = /^(parsed_)?(pragma|cal|defcal)$/;

/** Writes in version 3 what a program of either version has been lowered to. That can be any statement. */
export class LoweredTranslator extends Qasm3Translator {
  /** The text of the statement in hand. */
  source!: SourceText;

  constructor(
    renaming: Renaming,
    private readonly from: Ast.Version,
    private readonly options: ConvertOptions,
  ) {
    super(renaming);
  }

  override statement(root: Ast.Statement): NewStatement[] {
    // Of a gate under annotations.
    let head: ReturnType<typeof this.enterGate> | undefined;
    const parts = (node: Ast.Tagged): Ast.Tagged[] => {
      if (node[0] === "claimed") refuse(printProblems.inexpressible(3, "dialect_meaning"), node);
      if (node[0] === "gate_def") head = this.enterGate(node as Ast.GateDef);
      if (AS_TEXT.test(node[0])) return [];
      if (!fieldsOf(node[0])) refuse(printProblems.inexpressible(3, { tag: node[0] }), node);
      return childrenOf(node);
    };
    const translate = (original: Ast.Tagged, children: Ast.Tagged[]): Ast.Tagged => {
      if (AS_TEXT.test(original[0])) return this.asText(original);
      const node = withChildren(original, children);
      if (node[0] === "gate_call") return this.call(original as Ast.GateCall, node as Ast.GateCall);
      if (node[0] === "gate_def") return ["gate_def", ...head!, node[4]];
      return NAMING.test(node[0]) ? (node.with(1, this.renaming.name(node[1] as string)) as never) : node;
    };
    return [fold<Ast.Tagged, Ast.Tagged>(root, parts, translate) as NewStatement];
  }

  private call(original: Ast.GateCall, [tag, , args, ...rest]: Ast.GateCall): Ast.Tagged {
    const { name, takesArguments } = this.renaming.callee(original);
    const values = this.from === 2 ? original[2].map((argument) => this.argument(argument)) : args;
    return [tag, name, takesArguments ? values : [], ...rest];
  }

  protected override nameInArgument(name: string): string {
    return this.renaming.name(name);
  }

  /** Only a machine reads the text, so it stays as it was written. No name in it can be changed, then. */
  private asText(node: Ast.Tagged): Ast.Tagged {
    const written = textOf(this.source, node);
    const isWritten = /^(#?pragma|cal|defcal)\b/.test(written);
    const text = isWritten ? written : print(node as never, { dialects: this.options.dialects, version: 3 });
    const parsed = parseStatement(text);
    if (!parsed.ok) refuse(printProblems.invalid_in_target(3, parsed.error.diagnostics[0].message), node);
    const kept = parsed.value;
    const target = kept[0] === "defcal" ? kept[1] : undefined;
    for (const [word] of text.matchAll(/[\p{L}_][\p{L}\w]*/gu)) {
      if (word !== target && this.renaming.name(word) !== word)
        refuse(printProblems.inexpressible(3, "renamed_in_text"), node);
    }
    return target === undefined
      ? kept
      : ((kept as Ast.Tagged).with(1, this.renaming.calibrated((node as ParsedDefcal)[1])) as never);
  }
}
