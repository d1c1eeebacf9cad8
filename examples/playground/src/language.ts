/** The page's end of the language server, which runs in a worker. */
import {
  findReferencesKeymap,
  hoverTooltips,
  jumpToDefinitionKeymap,
  LSPClient,
  LSPPlugin,
  renameKeymap,
  serverCompletion,
  signatureHelp,
} from "@codemirror/lsp-client";
import type { Extension, Text } from "@codemirror/state";
import { type EditorView, keymap } from "@codemirror/view";
import type { Edit, Span } from "qasm-combinators";
import type * as lsp from "vscode-languageserver";
import type { Sketch } from "./protocol";
import { DEADLINE_SECONDS } from "./runner";
import { STYLES } from "./views/highlight";

export interface Problem extends Span {
  readonly severity: "error" | "warning" | "hint";
  readonly code: string;
  readonly message: string;
  readonly hint?: string;
  readonly line: number;
  readonly column: number;
  readonly fix?: { readonly title: string; readonly edits: readonly Edit[] };
}

export interface Review {
  readonly problems: readonly Problem[];
  /** As `setTokens` takes them. */
  readonly tokens: Uint32Array;
}

const URI: string = "file:///playground.qasm";
/** How long the worker may take to arrive. Once it is there, the usual deadline holds. */
const LOADING_SECONDS: number = 120;
const textDocument: lsp.TextDocumentIdentifier = { uri: URI };

/** What the page asks for itself, beside what CodeMirror's client does. */
const clientCapabilities: lsp.ClientCapabilities = {
  textDocument: {
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } } },
    semanticTokens: {
      tokenTypes: [...STYLES],
      tokenModifiers: [],
      formats: ["relative"],
      requests: { full: true },
    },
  },
};

export class Language {
  readonly extension: Extension;
  private readonly client: LSPClient = new LSPClient({
    timeout: LOADING_SECONDS * 1000,
    extensions: [
      { clientCapabilities },
      serverCompletion(),
      hoverTooltips(),
      signatureHelp(),
      keymap.of([...renameKeymap, ...jumpToDefinitionKeymap, ...findReferencesKeymap]),
    ],
  });
  private worker: Worker = this.start();

  constructor() {
    this.extension = this.client.plugin(URI, "openqasm");
  }

  /** The problems and colours of the text as it now is. */
  async review(view: EditorView, { version, dialects }: Sketch): Promise<Review> {
    this.client.notification("workspace/didChangeConfiguration", {
      settings: { openqasm: { version, dialects } },
    });
    const { doc } = view.state;
    const range = { start: { line: 0, character: 0 }, end: LSPPlugin.get(view)!.toPosition(doc.length) };
    const [{ items }, actions, { data }] = await Promise.all([
      this.ask<lsp.FullDocumentDiagnosticReport>("diagnostic"),
      this.ask<lsp.CodeAction[]>("codeAction", { range, context: { diagnostics: [] } }),
      this.ask<lsp.SemanticTokens>("semanticTokens/full"),
    ]);
    const actionFor = new Map(actions.map((action) => [JSON.stringify(action.diagnostics![0]), action]));
    return {
      problems: items.map((item) => problemOf(doc, item, actionFor.get(JSON.stringify(item)))),
      tokens: tokensOf(doc, data, this.client.serverCapabilities!.semanticTokensProvider!.legend),
    };
  }

  async format(view: EditorView): Promise<Edit[]> {
    const { doc } = view.state;
    return editsOf(doc, await this.ask("formatting", { options: { tabSize: 2, insertSpaces: true } }));
  }

  private async ask<T>(method: string, params: object = {}): Promise<T> {
    const { client, worker } = this;
    client.sync();
    const answer = client.request<object, T>(`textDocument/${method}`, { textDocument, ...params });
    let timer: number | undefined;
    const deadline = client.initializing.then(
      () => new Promise((resolve) => (timer = setTimeout(resolve, DEADLINE_SECONDS * 1000))),
    );
    try {
      return await Promise.race([answer, deadline.then(() => this.replace(worker))]);
    } catch (error) {
      throw error instanceof Error ? error : new Error((error as lsp.ResponseError).message);
    } finally {
      clearTimeout(timer);
    }
  }

  /** Several requests may wait on one worker that is stuck. */
  private replace(stuck: Worker): never {
    if (stuck === this.worker) {
      stuck.terminate();
      this.client.disconnect();
      this.worker = this.start();
    }
    throw new Error(`Stopped after ${DEADLINE_SECONDS} seconds.`);
  }

  private start(): Worker {
    const worker = new Worker(new URL("./worker/service.ts", import.meta.url), { type: "module" });
    this.client.connect({
      send: (message) => worker.postMessage(JSON.parse(message)),
      subscribe: (handler) => (worker.onmessage = ({ data }) => handler(JSON.stringify(data))),
      unsubscribe: () => (worker.onmessage = null),
    });
    return worker;
  }
}

function spanOf(doc: Text, range: lsp.Range): Span {
  const [start, end] = [range.start, range.end].map(
    ({ line, character }) => doc.line(line + 1).from + character,
  );
  return { start, end };
}

function editsOf(doc: Text, edits: readonly lsp.TextEdit[]): Edit[] {
  return edits.map(({ range, newText }) => ({ ...spanOf(doc, range), text: newText }));
}

function problemOf(
  doc: Text,
  { range, severity, code, message: words }: lsp.Diagnostic,
  action?: lsp.CodeAction,
): Problem {
  const [message, hint] = String(words).split("\nhint: ");
  return {
    ...spanOf(doc, range),
    severity: severity === 1 ? "error" : severity === 2 ? "warning" : "hint",
    code: String(code),
    message,
    hint,
    line: range.start.line + 1,
    column: range.start.character + 1,
    fix: action && { title: action.title, edits: editsOf(doc, action.edit!.changes![URI]) },
  };
}

/** The protocol gives five numbers for a token, with its place counted from the token before. */
function tokensOf(doc: Text, data: readonly number[], { tokenTypes }: lsp.SemanticTokensLegend): Uint32Array {
  const tokens = new Uint32Array((data.length / 5) * 3);
  for (let [at, line, start] = [0, 1, 0]; at < data.length; at += 5) {
    start = (data[at] > 0 ? doc.line((line += data[at])).from : start) + data[at + 1];
    tokens.set([start, start + data[at + 2], STYLES.indexOf(tokenTypes[data[at + 3]])], (at / 5) * 3);
  }
  return tokens;
}
