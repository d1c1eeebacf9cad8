import type { Body, Id, IntLiteral, Statement, Tagged, Version } from "../../grammar/ast";
import { DEFCAL_KEYWORDS, isName, isWord } from "../../grammar/words";
import { treeTooDeep } from "../diagnostics/codes/limits";
import { printProblems, type Role } from "../diagnostics/codes/print";
import { isTagged } from "../tree/children";
import { fieldsOf } from "../tree/fields";
import { isExpression, isStatement } from "../tree/guards";
import { literal } from "./literals";
import type { Precedence } from "./precedence";
import { refuse } from "./refusal";

const REMEMBERED_ELEMENTS: number = 512;

export interface PrinterSettings {
  readonly version: Version;
  readonly indentUnit: string;
  readonly maxDepth: number;
  /** The version whose names are written, and its keywords. */
  readonly language: { readonly version: Version; readonly keywords: ReadonlySet<string> };
  readonly precedence: Precedence;
  readonly statement: (printer: Printer, node: Statement) => string;
  /** The text of a dialect's node, if there is a printer for it. */
  readonly dialect: (node: Tagged) => string | undefined;
}

/** The state of one call of `print`, and what all kinds of node need. */
export class Printer {
  readonly version: Version;
  readonly precedence: Precedence;
  /** The head of a `defcal` has keywords and operators of its own. */
  inDefcalHead: boolean = false;
  private margin: string = "";
  private depth: number = 0;
  /** A program uses few names many times, so each is examined once. */
  private readonly soundNames: Set<string> = new Set();
  private readonly elements: Map<string, string[]> = new Map();

  constructor(private readonly settings: PrinterSettings) {
    this.version = settings.version;
    this.precedence = settings.precedence;
  }

  /** A line end, and the indentation of the statement in hand. */
  get newline(): string {
    return `\n${this.margin}`;
  }

  /** Lets keywords stand as names, as the header of the program does. */
  allowNames(names: readonly string[]): void {
    for (const name of names) this.soundNames.add(name);
  }

  name(name: string, node: Tagged): string {
    if (this.inDefcalHead) return this.defcalName(name, node);
    if (this.soundNames.has(name)) return name;
    const { version, keywords } = this.settings.language;
    const isKeyword = keywords.has(name);
    if (typeof name !== "string" || isKeyword || !isName(name, version)) {
      refuse(printProblems.unprintable_name(name, version, isKeyword), node);
    }
    this.soundNames.add(name);
    return name;
  }

  /** `name[index]`. A gate list is mostly these, so the small ones are spelled once. */
  element(register: Id, index: IntLiteral): string {
    let known = this.elements.get(register[1]);
    if (!known) this.elements.set(this.name(register[1], register), (known = []));
    if (index[1] >= REMEMBERED_ELEMENTS) return `${register[1]}[${literal(index)}]`;
    return (known[index[1]] ??= `${register[1]}[${literal(index)}]`);
  }

  private defcalName(name: string, node: Tagged): string {
    const isKeyword = DEFCAL_KEYWORDS.includes(name);
    if (typeof name === "string" && !isKeyword && isWord(name)) return name;
    refuse(printProblems.unprintable_name(name, this.version, isKeyword), node);
  }

  list<Item>(items: readonly Item[], printItem: (printer: Printer, item: Item) => string): string {
    let text = items.length === 0 ? "" : printItem(this, items[0]);
    for (let at = 1; at < items.length; at++) text += `, ${printItem(this, items[at])}`;
    return text;
  }

  statement(node: Statement): string {
    return this.settings.statement(this, node);
  }

  block(body: Body): string {
    return this.braces(body, this.settings.statement);
  }

  /** A block inside an expression keeps to one line if it holds one plain statement. */
  inlineBlock(body: Body): string {
    const text = this.block(body);
    const line = body.length === 1 ? text.slice(1, -1).trim() : "";
    return line.endsWith(";") && !line.includes("\n") && !body[0][0].endsWith("pragma") ? `{${line}}` : text;
  }

  /** Items between braces, each on a line of its own, one level further in. */
  braces<Item extends Tagged>(
    items: readonly Item[],
    printItem: (printer: Printer, item: Item) => string,
  ): string {
    if (items.length === 0) return "{ }";
    const outer = this.margin;
    this.descend(items[0]);
    this.margin += this.settings.indentUnit;
    const newline = this.newline;
    let text = "{";
    for (const item of items) text += newline + printItem(this, item);
    this.margin = outer;
    this.ascend();
    return `${text}\n${outer}}`;
  }

  /** Called around whatever nests, so that a tree too deep to read back is refused before the stack ends. */
  descend(node: Tagged): void {
    const { maxDepth } = this.settings;
    if (++this.depth > maxDepth) refuse(treeTooDeep(maxDepth), node);
  }

  ascend(): void {
    this.depth--;
  }

  /** For a node that the version has no rule for in this role: a dialect's text, or the reason why not. */
  other(node: unknown, role: "statement" | "expression"): string {
    if (!isTagged(node)) this.misplaced(node, role);
    const text = this.added(node);
    if (text !== undefined) return text;
    if (node[0] === "version") refuse(printProblems.misplaced_header(), node);
    const fitsRole: boolean = role === "statement" ? isStatement(node) : isExpression(node);
    if (fitsRole) refuse(printProblems.inexpressible(this.version, { tag: node[0] }), node);
    this.misplaced(node, role);
  }

  /** The text of a node, if it is a dialect's. */
  added(node: Tagged): string | undefined {
    if (!isTagged(node) || fieldsOf(node[0])) return undefined;
    this.descend(node);
    const text = this.settings.dialect(node) ?? refuse(printProblems.unknown_tag(node[0]), node);
    this.ascend();
    return text;
  }

  misplaced(node: unknown, role: Role): never {
    refuse(printProblems.misplaced_node(node, role), node);
  }
}
