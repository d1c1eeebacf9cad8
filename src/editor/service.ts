import type { Span } from "../../grammar/ast";
import type { Edit } from "../diagnostics/problem";
import type { IndentOptions } from "../print/options";
import type { View } from "./analysis/view";
import { type SemanticToken, semanticTokensOf } from "./features/colours";
import { type Completions, completionsAt } from "./features/completion";
import { type Hover, hoverAt } from "./features/describe";
import { type Finding, findingsOf, fixesAt, type QuickFix } from "./features/diagnostics";
import { formattingOf } from "./features/formatting";
import {
  bindingsOf,
  definitionAt,
  type Location,
  type Reference,
  referencesIn,
  referencesOf,
} from "./features/references";
import { NO_NAME, type Outcome, renameableAt, renameAt } from "./features/rename";
import { type Signature, signaturesAt } from "./features/signature";
import { type Fold, foldsOf, type OutlineItem, outlineOf } from "./features/structure";
import type { Host } from "./settings";
import { Workspace } from "./workspace";
import { refusingMethods, requireUsage } from "../diagnostics/arguments/refusing";

const NO_FINDINGS: readonly Finding[] = [];

/**
 * What an editor asks about OpenQASM, for any editor. Places are UTF-16 offsets. A file is checked when it is
 * first asked about after a change. Whatever its text, no method throws; a file that is not known has no answers.
 */
export class LanguageService {
  readonly #workspace: Workspace;

  constructor(host: Host = {}, ...extra: never[]) {
    requireUsage("new LanguageService(host?)", [host, ...extra]);
    this.#workspace = new Workspace(host);
  }

  /** Opens a file, or gives an open one its new text. */
  update(file: string, text: string): void {
    this.#workspace.set(file, text);
  }

  close(file: string): void {
    this.#workspace.set(file, undefined);
  }

  /** Says that the host would now give other settings or files. */
  refresh(): void {
    this.#workspace.forget();
  }

  /** The open files, and those that they include. */
  files(): string[] {
    return this.#workspace.files();
  }

  /** The text that the offsets of a file count in. */
  textOf(file: string): string | undefined {
    return this.#workspace.viewOf(file)?.draft.text;
  }

  /** It is the same list until the file, or one that it depends on, changes. */
  diagnostics(file: string): readonly Finding[] {
    return this.#ask(file, findingsOf) ?? NO_FINDINGS;
  }

  fixes(file: string, span: Span): QuickFix[] {
    return this.#ask(file, (view) => fixesAt(view, span)) ?? [];
  }

  completions(file: string, offset: number): Completions {
    const found = this.#askAt(file, offset, (view, at) => completionsAt(this.#workspace, view, at));
    return found ?? { start: offset, end: offset, items: [] };
  }

  hover(file: string, offset: number): Hover | undefined {
    return this.#askAt(file, offset, hoverAt);
  }

  signatures(file: string, offset: number): Signature[] {
    return this.#askAt(file, offset, signaturesAt) ?? [];
  }

  definition(file: string, offset: number): Location | undefined {
    return this.#askAt(file, offset, definitionAt);
  }

  /** The declaration and the uses, in every program that has the name. */
  references(file: string, offset: number): Reference[] {
    const find = (view: View, at: number): Reference[] | undefined => {
      const entry = view.mentionAt(at)?.entry;
      return entry && referencesOf(bindingsOf(this.#workspace, view, entry));
    };
    return this.#askAt(file, offset, find) ?? [];
  }

  /** The references in the file itself. */
  highlights(file: string, offset: number): Reference[] {
    const find = (view: View, at: number): Reference[] | undefined => {
      const entry = view.mentionAt(at)?.entry;
      return entry && referencesIn(view, entry);
    };
    return this.#askAt(file, offset, find) ?? [];
  }

  /** The name at `offset`, if it can be renamed. */
  prepareRename(file: string, offset: number): Outcome<Span> {
    return this.#askAt(file, offset, renameableAt) ?? NO_NAME;
  }

  /** The places at which to write `name`, unless that would change what any program means. */
  rename(file: string, offset: number, name: string): Outcome<Location[]> {
    return this.#askAt(file, offset, (view, at) => renameAt(this.#workspace, view, at, name)) ?? NO_NAME;
  }

  /** An `indent` in the file's settings wins over the one given here. */
  format(file: string, options: IndentOptions = {}): Edit[] {
    return this.#ask(file, (view) => formattingOf(view, options)) ?? [];
  }

  outline(file: string): OutlineItem[] {
    return this.#ask(file, outlineOf) ?? [];
  }

  folds(file: string): Fold[] {
    return this.#ask(file, foldsOf) ?? [];
  }

  /** Those of the whole file, or at least those in `span`. */
  semanticTokens(file: string, span: Span = { start: 0, end: Infinity }): SemanticToken[] {
    return this.#ask(file, (view) => semanticTokensOf(view, span)) ?? [];
  }

  #ask<T>(file: string, answer: (view: View) => T): T | undefined {
    const view = this.#workspace.viewOf(file);
    return view && answer(view);
  }

  #askAt<T>(file: string, offset: number, answer: (view: View, offset: number) => T): T | undefined {
    return this.#ask(file, (view) => answer(view, Math.max(0, Math.min(offset, view.draft.text.length))));
  }
}

refusingMethods(LanguageService.prototype, {
  update: "file, text",
  close: "file",
  refresh: "",
  files: "",
  textOf: "file",
  diagnostics: "file",
  fixes: "file, span",
  completions: "file, offset",
  hover: "file, offset",
  signatures: "file, offset",
  definition: "file, offset",
  references: "file, offset",
  highlights: "file, offset",
  prepareRename: "file, offset",
  rename: "file, offset, name",
  format: "file, options",
  outline: "file",
  folds: "file",
  semanticTokens: "file, span?",
});
