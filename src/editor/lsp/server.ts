import {
  DiagnosticRefreshRequest,
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  DidChangeWorkspaceFoldersNotification,
  ErrorCodes,
  MessageType,
  ResponseError,
  SemanticTokensRefreshRequest,
  ShowMessageNotification,
} from "vscode-languageserver";
import type * as lsp from "vscode-languageserver";
import { reasonOf } from "../../evaluate/fault";
import type { Finding } from "../features/diagnostics";
import { LanguageService } from "../service";
import type { Host } from "../settings";
import { Documents, malformed, type Naming } from "./documents";
import { type EditorSettings, readEditorSettings, SECTION } from "./editor-settings";
import { Pacer } from "./pacer";
import { answerRequests, capabilitiesFor, type Session } from "./requests";
import { Translator } from "./translator";

/** What the client has said of itself. It is kept up to date. */
export interface Client {
  readonly settings: EditorSettings;
  /** The URIs of the workspace's folders. */
  readonly folders: readonly string[];
}

/** Without `fileOf` and `uriOf`, a file's name is its URI. */
export interface ServerHost extends Host, Partial<Naming> {}

const WATCHED: string = "**/{*.qasm,*.qasm2,*.qasm3,*.inc,.qasmrc.json}";

/**
 * Answers the Language Server Protocol on a connection from vscode-languageserver, and starts to listen.
 * Without `hostFor`, the server knows the open documents and the editor's settings, and nothing else.
 */
export function serve(connection: lsp.Connection, hostFor?: (client: Client) => ServerHost): void {
  new Server(connection, hostFor);
  connection.listen();
}

/** The life of a session: its settings, its documents, and the diagnostics that follow their changes. */
class Server {
  private readonly client: { settings: EditorSettings; folders: string[] } = { settings: {}, folders: [] };
  private readonly service: LanguageService;
  private readonly documents: Documents;
  private readonly pacer: Pacer;
  /** What the client now shows, by file. */
  private readonly shown: Map<string, { uri: string; version: number | null; findings: readonly Finding[] }> =
    new Map();
  private capabilities: lsp.ClientCapabilities = {};
  private firstSettings: EditorSettings = {};
  private say: Translator | undefined;
  private isShutDown: boolean = false;

  constructor(
    private readonly connection: lsp.Connection,
    hostFor: ((client: Client) => ServerHost) | undefined,
  ) {
    const host: ServerHost = hostFor?.(this.client) ?? {
      settingsFor: () => this.client.settings,
    };
    this.service = new LanguageService(host);
    this.documents = new Documents({
      fileOf: (uri) => host.fileOf?.(uri) ?? uri,
      uriOf: (file) => host.uriOf?.(file) ?? file,
    });
    this.pacer = new Pacer(
      () => this.guarded(() => this.service.files()),
      () => this.guarded(() => this.publish()),
    );
    connection.onInitialize((params) => this.initialize(params));
    connection.onInitialized(() => this.subscribe());
    connection.onShutdown(() => {
      this.isShutDown = true;
      this.pacer.stop();
    });
    this.followDocuments();
    this.followWorkspace();
    answerRequests(connection, () => this.session());
  }

  private session(): Session {
    const { service, documents, say } = this;
    if (!say) throw new ResponseError(ErrorCodes.ServerNotInitialized, "initialize comes first");
    if (this.isShutDown) throw new ResponseError(ErrorCodes.InvalidRequest, "the server is shut down");
    return { service, documents, say };
  }

  private initialize({
    capabilities,
    workspaceFolders,
    rootUri,
    initializationOptions,
  }: lsp.InitializeParams): lsp.InitializeResult {
    if (this.say) throw new ResponseError(ErrorCodes.InvalidRequest, "the server is already initialized");
    this.capabilities = capabilities ?? {};
    const uris = Array.isArray(workspaceFolders) ? workspaceFolders.map((folder) => folder?.uri) : [rootUri];
    this.client.folders = uris.filter((uri) => typeof uri === "string");
    this.configure(initializationOptions?.[SECTION] ?? initializationOptions);
    this.firstSettings = this.client.settings;
    this.say = new Translator(this.capabilities, this.documents);
    return { capabilities: capabilitiesFor(this.capabilities, this.say), serverInfo: { name: "qasm" } };
  }

  private subscribe(): void {
    const { client } = this.connection;
    const { didChangeWatchedFiles, didChangeConfiguration } = this.capabilities.workspace ?? {};
    if (didChangeWatchedFiles?.dynamicRegistration)
      this.guarded(() =>
        client.register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: WATCHED }] }),
      );
    if (didChangeConfiguration?.dynamicRegistration)
      this.guarded(() => client.register(DidChangeConfigurationNotification.type, { section: SECTION }));
    this.askForSettings();
  }

  private askForSettings(): void {
    if (!this.capabilities.workspace?.configuration) return;
    this.guarded(async () => this.configure(await this.connection.workspace.getConfiguration(SECTION)));
  }

  private configure(section: unknown): void {
    const { settings, complaints } = readEditorSettings(section);
    for (const message of complaints)
      this.guarded(() =>
        this.connection.sendNotification(ShowMessageNotification.type, {
          type: MessageType.Warning,
          message,
        }),
      );
    const merged = { ...this.firstSettings, ...settings };
    if (JSON.stringify(merged) === JSON.stringify(this.client.settings)) return;
    this.client.settings = merged;
    this.refresh();
  }

  private refresh(): void {
    if (!this.say || this.isShutDown) return;
    this.service.refresh();
    this.pacer.soon();
    if (this.say.pullsDiagnostics && this.capabilities.workspace?.diagnostics?.refreshSupport)
      this.guarded(() => this.connection.sendRequest(DiagnosticRefreshRequest.type));
    if (this.capabilities.workspace?.semanticTokens?.refreshSupport)
      this.guarded(() => this.connection.sendRequest(SemanticTokensRefreshRequest.type));
  }

  private followWorkspace(): void {
    const { connection, client } = this;
    connection.onDidChangeConfiguration((params) => {
      if (params?.settings?.[SECTION] !== undefined) this.configure(params.settings[SECTION]);
      else this.askForSettings();
    });
    connection.onDidChangeWatchedFiles(() => this.refresh());
    // A client that watches no files still tells of those that it saves.
    connection.onDidSaveTextDocument(() => this.refresh());
    connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event: { added, removed } }) => {
      const kept = client.folders.filter((folder) => !removed.some(({ uri }) => uri === folder));
      client.folders = [...kept, ...added.map(({ uri }) => String(uri))];
      this.refresh();
    });
  }

  /** What a handler throws is logged by the connection, since a notification has no answer. */
  private followDocuments(): void {
    const { connection } = this;
    connection.onDidOpenTextDocument(({ textDocument: { uri, version, text } }) => {
      const { service, documents } = this.session();
      if (typeof uri !== "string" || typeof text !== "string") throw malformed("a uri and a text");
      service.update(documents.open(uri, version, text).file, text);
      this.pacer.soon();
    });
    connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
      const { service, documents } = this.session();
      const page = documents.get(uri);
      if (!page) throw malformed("a document that is open");
      page.change(contentChanges, version);
      service.update(page.file, page.text);
      this.pacer.edited();
    });
    connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
      const { service, documents } = this.session();
      const page = documents.close(uri);
      if (page) service.close(page.file);
      this.pacer.soon();
    });
  }

  /** Sends the diagnostics of each file that has been checked anew, and takes back those of files that are gone. */
  private publish(): void {
    const { service, documents, say } = this.session();
    if (say.pullsDiagnostics) return;
    const files = new Set(service.files());
    const send = (params: lsp.PublishDiagnosticsParams): void =>
      this.guarded(() => this.connection.sendDiagnostics(params));
    const pageOf = documents.pages();
    for (const file of new Set([...files, ...this.shown.keys()])) {
      const last = this.shown.get(file);
      const page = files.has(file) ? pageOf(file, service.textOf(file)!) : undefined;
      const findings = service.diagnostics(file);
      const isShown = page && (page.version !== null || findings.length > 0);
      if (last && (!isShown || last.uri !== page.uri)) send({ uri: last.uri, diagnostics: [] });
      if (!isShown) this.shown.delete(file);
      if (!isShown || (last?.findings === findings && last.version === page.version)) continue;
      const { uri, version } = page;
      this.shown.set(file, { uri, version, findings });
      const hasVersion =
        version !== null && this.capabilities.textDocument?.publishDiagnostics?.versionSupport;
      send({
        uri,
        ...(hasVersion && { version }),
        diagnostics: findings.map((finding) => say.diagnostic(page, finding)),
      });
    }
  }

  /** For work that answers no request: nothing that goes wrong in it may end the server. */
  private guarded(work: () => unknown): void {
    new Promise((resolve) => resolve(work()))
      .catch((error: unknown) => this.connection.console.error(reasonOf(error)))
      // The connection itself is gone, and there is nobody to tell.
      .catch(() => undefined);
  }
}
