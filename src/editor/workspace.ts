import type { IncludedFile, IncludeResolver } from "../check/options";
import { decode } from "../parse/encoding";
import { Analysis } from "./analysis/analysis";
import { View } from "./analysis/view";
import { type Host, optionsFor } from "./settings";

/** A program as it was last checked. */
export class Program {
  private readonly views: Map<string, View> = new Map();

  /** `wanted` are the files that it includes, or would if they were there. */
  constructor(
    readonly analysis: Analysis,
    readonly wanted: ReadonlySet<string>,
  ) {
    for (const [file, draft] of analysis.drafts) this.views.set(file, new View(analysis, draft));
  }

  viewOf(file: string): View | undefined {
    return this.views.get(file);
  }

  allViews(): View[] {
    return [...this.views.values()];
  }
}

/** Such a file is read as a part of the program that includes it. */
function isPart(file: string): boolean {
  return /\.inc$/i.test(file);
}

/** The name of the file that `path` leads to from the folder of `file`. */
export function beside(file: string, path: string): string {
  const separator = file.includes("/") || !file.includes("\\") ? "/" : "\\";
  const steps = path.startsWith("/") ? [""] : file.split(separator).slice(0, -1);
  for (const step of path.split("/")) {
    if (step === ".." && steps.at(-1) && steps.at(-1) !== "..") steps.pop();
    else if (step !== "." && step !== "") steps.push(step);
  }
  return steps.join(separator);
}

/** The open files, and the programs that they make. A program is checked when it is first asked about. */
export class Workspace {
  readonly texts: Map<string, string> = new Map();
  private readonly programs: Map<string, Program> = new Map();

  constructor(readonly host: Host) {}

  /** Without a text, the file is closed. */
  set(file: string, text: string | undefined): void {
    if (text === this.texts.get(file)) return;
    if (text === undefined) this.texts.delete(file);
    else this.texts.set(file, text);
    for (const [root, { wanted }] of this.programs)
      if (root === file || wanted.has(file)) this.programs.delete(root);
  }

  forget(): void {
    this.programs.clear();
  }

  /** The open files, and those that they include. */
  files(): string[] {
    const included = this.roots().flatMap((root) => [...this.programOf(root).analysis.drafts.keys()]);
    return [...new Set([...this.texts.keys(), ...included])];
  }

  viewOf(file: string): View | undefined {
    if (this.texts.has(file) && !isPart(file)) return this.programOf(file).viewOf(file);
    for (const root of [...this.roots(), ...[...this.texts.keys()].filter(isPart)]) {
      const view = root === file ? undefined : this.programOf(root).viewOf(file);
      if (view) return view;
    }
    return this.texts.has(file) ? this.programOf(file).viewOf(file) : undefined;
  }

  /** Every program, open or not, of which `file` is a part. */
  programsWith(file: string): Program[] {
    const programs = [...this.texts.keys()].map((root) => this.programOf(root));
    for (const { file: root, source } of this.host.listPrograms?.(file) ?? []) {
      if (this.texts.has(root)) continue;
      const text = typeof source === "string" ? source : decode(source).text;
      if (root === file || INCLUDES_A_FILE.test(text))
        programs.push(this.check({ file: root, source: text }));
    }
    return programs.filter((program) => program.viewOf(file));
  }

  /** Checks a program. `changed` gives texts in place of the true ones. */
  check(root: IncludedFile & { source: string }, changed?: ReadonlyMap<string, string>): Program {
    const settings = optionsFor(this.host.settingsFor?.(root.file) ?? {}, root.source);
    const wanted = new Set<string>();
    const opened = (file: string): IncludedFile | undefined => {
      wanted.add(file);
      const source = changed?.get(file) ?? this.texts.get(file);
      return source === undefined ? undefined : { file, source };
    };
    const resolveInclude: IncludeResolver = (path, from = root.file) => {
      const found = opened(beside(from, path)) ?? settings.resolveInclude?.(path, from);
      return found && (opened(found.file) ?? found);
    };
    const options = { ...settings, resolveInclude };
    let analysis = new Analysis(root, options, isPart(root.file));
    // An included file has no header to tell its version.
    if (analysis.isPart && analysis.errorCount > 0 && options.version === undefined && !options.grammar) {
      const other = new Analysis(root, { ...options, version: 2 }, true);
      if (other.errorCount < analysis.errorCount && !/^\s*OPENQASM\b/m.test(root.source)) analysis = other;
    }
    return new Program(analysis, wanted);
  }

  private roots(): string[] {
    return [...this.texts.keys()].filter((file) => !isPart(file));
  }

  programOf(file: string): Program {
    let program = this.programs.get(file);
    if (!program) this.programs.set(file, (program = this.check({ file, source: this.texts.get(file)! })));
    return program;
  }
}

const INCLUDES_A_FILE: RegExp = /\binclude\b(?!\s*["'](?:stdgates|qelib1)\.inc["'])/;
