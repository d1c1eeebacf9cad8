import type { Statement, Tagged } from "../../grammar/ast";
import { printProblems } from "../diagnostics/codes/print";
import type { Diagnostic } from "../diagnostics/diagnostic";
import type { SourceText } from "../diagnostics/source-text";
import { childrenOf, spanOf } from "../tree/children";

/** A declaration that the target version cannot hold, or that rests on one. */
interface Obstacle {
  readonly place: string;
  readonly errors: readonly Diagnostic[];
  readonly needs: readonly string[];
  readonly warning: Diagnostic;
}

/** Holds back the errors of declarations until the program uses them. Those that it never uses are left out. */
export class Unused {
  private readonly byName: Map<string, Obstacle[]> = new Map();
  private readonly places: Set<string> = new Set();

  /** One for each declaration that is left out. */
  get warnings(): Diagnostic[] {
    return [...this.byName.values()].flat().map(({ warning }) => warning);
  }

  get isEmpty(): boolean {
    return this.byName.size === 0;
  }

  has(statement: Statement, source: SourceText): boolean {
    return this.places.size > 0 && this.places.has(placeOf(statement, source));
  }

  /** `isRefused` says that the target cannot hold the statement, for the `errors` given. It gives those now due. */
  take(
    statement: Statement,
    source: SourceText,
    errors: readonly Diagnostic[],
    isRefused: boolean,
  ): readonly Diagnostic[] {
    if (this.isEmpty && !isRefused) return errors;
    const name = declaredBy(statement);
    const needs = this.mentionedIn(statement);
    if (name === undefined) return [...this.use(needs), ...errors];
    if (!isRefused && needs.length === 0) return errors;
    const warning = source.diagnose(printProblems.not_carried_over("unused", name), spanOf(statement));
    const place = placeOf(statement, source);
    this.byName.set(name, [...(this.byName.get(name) ?? []), { place, errors, needs, warning }]);
    this.places.add(place);
    return [];
  }

  private mentionedIn(statement: Statement): string[] {
    const names = new Set<string>();
    for (let node: Tagged | undefined = statement, pending: Tagged[] = []; node; node = pending.pop()) {
      const name = nameIn(node);
      if (this.byName.has(name)) names.add(name);
      for (const child of childrenOf(node).reverse()) pending.push(child);
    }
    return [...names];
  }

  private use(names: readonly string[]): Diagnostic[] {
    const due: Diagnostic[] = [];
    for (const pending = [...names]; pending.length > 0;) {
      const name = pending.pop()!;
      for (const { place, errors, needs } of this.byName.get(name) ?? []) {
        this.places.delete(place);
        due.push(...errors);
        pending.push(...needs);
      }
      this.byName.delete(name);
    }
    return due;
  }
}

function placeOf(statement: Statement, { file }: SourceText): string {
  return `${statement[0]} ${spanOf(statement).start} ${file}`;
}

function declaredBy(node: Statement): string | undefined {
  if (node[0] === "io_decl") return node[3] === "input" ? node[1] : undefined;
  // No statement can use a grammar but a calibration, which is refused for itself.
  if (node[0] === "defcalgrammar") return node[0];
  return /^(gate_def|opaque|def|extern|defcal)$/.test(node[0]) ? (node[1] as string) : undefined;
}

/** What a node uses. A `defcal` may also be of `measure`, `reset` or `delay`. */
function nameIn([tag, first]: Tagged): string {
  if (tag === "id" || tag === "call" || tag === "gate_call" || tag === "quantum_call") return first as string;
  return tag === "measure_expr" ? "measure" : /^(measure|reset|delay)$/.test(tag) ? tag : "";
}
