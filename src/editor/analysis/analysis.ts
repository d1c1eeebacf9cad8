import type { Include, Statement } from "../../../grammar/ast";
import type { Checker } from "../../check/checker";
import { libraryGates, libraryOf } from "../../check/library";
import type { IncludedFile } from "../../check/options";
import { ProgramChecker } from "../../check/program";
import { declareGate } from "../../check/rules/gate-definitions";
import { Entry } from "../../check/scopes";
import type { Tolerance } from "../../check/tolerance";
import { type Diagnostic, isError } from "../../diagnostics/diagnostic";
import type { Options } from "../settings";
import { Draft } from "./draft";
import type { StandIn } from "./salvage";
import { checkStandIn } from "./stand-ins";

/** An `include`, and the file that it stands for. */
export interface Inclusion {
  readonly from: Draft;
  readonly node: Include;
  readonly draft: Draft;
}

/** Goes on past a limit, in silence, so that the names of the whole program are known. */
class TolerantChecker extends ProgramChecker {
  get state(): Checker {
    return this.checker;
  }

  /** Lets a file that is meant to be included use what a program would have declared before it. */
  assumeProgram(): void {
    const { checker } = this;
    checker.scopes.loseDeclarations();
    for (const gate of libraryGates(libraryOf(checker.version), checker.strict))
      if (!checker.scopes.find(gate.name)) declareGate(checker, gate, 0, "library").yields = true;
  }

  takeAll({ statements, source }: Draft): void {
    for (const statement of statements as Statement[]) {
      this.take(statement, source);
      if (!this.hasHalted) continue;
      this.hasHalted = false;
      this.checker.report.close();
      this.checker.scopes.loseDeclarations();
    }
  }
}

/** The checker needs no entry for a dialect's function, but an editor treats it as any other name. */
function dialectFunctions({ dialects, scopes, source }: Checker): Entry[] {
  return [...(dialects?.names.externs.keys() ?? [])].map((name) =>
    Object.assign(new Entry(name, "subroutine", "builtin", source, 0), { scope: scopes.current }),
  );
}

/** One program with its includes, read and checked in spite of its faults. */
export class Analysis {
  readonly root: Draft;
  /** By file, the program's own first. */
  readonly drafts: Map<string, Draft> = new Map();
  /** In the order in which they are met. */
  readonly inclusions: Inclusion[] = [];
  readonly diagnostics: readonly Diagnostic[];
  readonly checker: Checker;
  /** Every name that is declared, in order, after the functions of dialects. */
  readonly entries: readonly Entry[];

  /** `isPart` says that the text is no program, but is meant to be included by one. */
  constructor(
    { file, source }: IncludedFile,
    readonly options: Options,
    readonly isPart: boolean,
  ) {
    this.root = new Draft(source, { ...options, file }, isPart);
    this.drafts.set(file, this.root);
    const tolerance: Tolerance = {
      read: (included, node) => this.include(included, node),
      checkStandIn: (checker, node) => checkStandIn(checker, node as StandIn),
    };
    const { version } = this.root.options;
    const checker = new TolerantChecker(
      version,
      this.root.source,
      { ...options, file },
      undefined,
      tolerance,
    );
    this.checker = checker.state;
    if (isPart) checker.assumeProgram();
    checker.takeAll(this.root);
    this.entries = [...dialectFunctions(this.checker), ...this.checker.scopes.all];
    this.diagnostics = [
      ...[...this.drafts.values()].flatMap((draft) => draft.diagnostics),
      ...checker.diagnostics(),
    ];
  }

  get errorCount(): number {
    return this.diagnostics.filter(isError).length;
  }

  /** The text that declares a name; for a library's, the one that includes it. */
  draftOf({ source }: Pick<Entry, "source">): Draft {
    return this.drafts.get(source.file!) ?? this.root;
  }

  /** Whether a name outlives the statement that declares it, as one in a `cal` does. */
  isGlobal(entry: Entry): boolean {
    const { span } = entry.scope;
    return !span || /^cal[\s{/]/.test(this.draftOf(entry).text.slice(span.start, span.start + 4));
  }

  private include({ file, source }: IncludedFile, node: Include): Draft {
    const { version, grammar } = this.root.options;
    const draft =
      this.drafts.get(file) ?? new Draft(source, { ...this.options, version, grammar, file }, true);
    this.drafts.set(file, draft);
    this.inclusions.push({ from: this.draftOf(this.checker), node, draft });
    if (!draft.isWhole) this.checker.scopes.loseDeclarations();
    return draft;
  }
}
