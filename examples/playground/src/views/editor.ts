import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { lintKeymap, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import {
  drawSelection,
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from "@codemirror/view";
import type { Edit, Span } from "qasm-combinators";
import type { Problem } from "../language";
import { highlighting, setTokens } from "./highlight";

export interface EditorEvents {
  readonly onEdit: () => void;
  /** The user has moved the cursor. */
  readonly onCursor: (offset: number) => void;
}

export class Editor {
  readonly view: EditorView;

  constructor(parent: HTMLElement, language: Extension, { onEdit, onCursor }: EditorEvents) {
    const extensions = [
      lineNumbers(),
      highlightActiveLineGutter(),
      highlightSpecialChars(),
      // The browser's own selection is not shown while the tree has the focus.
      drawSelection(),
      history(),
      highlighting,
      language,
      placeholder("Write OpenQASM here, or choose an example."),
      keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
      EditorState.languageData.of(() => [{ commentTokens: { line: "//" } }]),
      EditorView.contentAttributes.of({ "aria-label": "Program" }),
      EditorView.updateListener.of(({ docChanged, transactions }) => {
        if (docChanged) onEdit();
        else if (transactions.some((made) => made.isUserEvent("select"))) onCursor(this.cursor);
      }),
    ];
    this.view = new EditorView({ parent, extensions });
  }

  get source(): string {
    return this.view.state.doc.toString();
  }

  /** Can be undone. */
  set source(text: string) {
    const changes = { from: 0, to: this.view.state.doc.length, insert: text };
    const annotations = isolateHistory.of("full");
    this.view.dispatch({ changes, annotations, selection: { anchor: 0 }, scrollIntoView: true });
  }

  get cursor(): number {
    return this.view.state.selection.main.from;
  }

  focus(): void {
    this.view.focus();
  }

  select({ start, end }: Span): void {
    // The span may be of a text that has just been shortened.
    const [anchor, head] = [end, start].map((offset) => Math.min(offset, this.view.state.doc.length));
    this.view.dispatch({ selection: { anchor, head }, scrollIntoView: true });
  }

  highlight(tokens: Uint32Array): void {
    this.view.dispatch({ effects: setTokens.of(tokens) });
  }

  apply(edits: readonly Edit[]): void {
    const changes = edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text }));
    this.view.dispatch({ changes, annotations: isolateHistory.of("full") });
    this.focus();
  }

  underline(problems: readonly Problem[], onFix: (problem: Problem) => void): void {
    const marks = problems.map((problem) => {
      const { start, end, severity, message, hint, fix } = problem;
      const actions = fix ? [{ name: fix.title, apply: () => onFix(problem) }] : [];
      return { from: start, to: end, severity, message: hint ? `${message}\n${hint}` : message, actions };
    });
    this.view.dispatch(setDiagnostics(this.view.state, marks));
  }
}
