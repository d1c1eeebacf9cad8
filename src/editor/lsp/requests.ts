/** Each request about a document, as a call of the service. */
import {
  DocumentDiagnosticRequest,
  CodeActionKind,
  CodeActionRequest,
  CompletionRequest,
  CompletionTriggerKind,
  DefinitionRequest,
  DocumentFormattingRequest,
  DocumentHighlightKind,
  DocumentHighlightRequest,
  DocumentSymbolRequest,
  FoldingRangeRequest,
  HoverRequest,
  LSPErrorCodes,
  PositionEncodingKind,
  PrepareRenameRequest,
  ReferencesRequest,
  RenameRequest,
  ResponseError,
  SemanticTokensRangeRequest,
  SemanticTokensRequest,
  SignatureHelpRequest,
  TextDocumentSyncKind,
} from "vscode-languageserver";
import type * as lsp from "vscode-languageserver";
import type { Edit } from "../../diagnostics/problem";
import type { Outcome } from "../features/rename";
import type { LanguageService } from "../service";
import { type Documents, malformed, type Page } from "./documents";
import type { Translator } from "./translator";

/** What there is once the client has said what it can do. */
export interface Session {
  readonly service: LanguageService;
  readonly documents: Documents;
  readonly say: Translator;
}

const WIDEST_TAB: number = 16;

export function capabilitiesFor(
  { textDocument }: lsp.ClientCapabilities,
  { legend, pullsDiagnostics }: Translator,
): lsp.ServerCapabilities {
  return {
    positionEncoding: PositionEncodingKind.UTF16,
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    ...(pullsDiagnostics && {
      diagnosticProvider: { interFileDependencies: true, workspaceDiagnostics: false },
    }),
    completionProvider: { triggerCharacters: ['"', "/"] },
    hoverProvider: true,
    signatureHelpProvider: { triggerCharacters: ["(", ",", " "] },
    definitionProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    renameProvider: textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
    // Any other client takes only commands for an answer.
    codeActionProvider: textDocument?.codeAction?.codeActionLiteralSupport
      ? { codeActionKinds: [CodeActionKind.QuickFix] }
      : false,
    documentFormattingProvider: true,
    documentSymbolProvider: true,
    foldingRangeProvider: true,
    semanticTokensProvider: { legend, full: true, range: true },
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  };
}

function granted<T>(outcome: Outcome<T>): T {
  if (outcome.ok) return outcome.value;
  throw new ResponseError(LSPErrorCodes.RequestFailed, outcome.reason);
}

/** `session` throws the protocol's error before the first request of a session and after the last. */
export function answerRequests(connection: lsp.Connection, session: () => Session): void {
  /** A document that is not open has no answers. */
  const on = <P extends { textDocument: lsp.TextDocumentIdentifier }, R, Partial, E, Options>(
    type: lsp.ProtocolRequestType<P, R | null, Partial, E, Options>,
    answer: (page: Page, params: P, session: Session) => NoInfer<R> | undefined,
  ): void => {
    connection.onRequest(type.method, (params: P): unknown => {
      const current = session();
      if (typeof params?.textDocument?.uri !== "string") throw malformed("a textDocument with a uri");
      const page = current.documents.get(params.textDocument.uri);
      return (page && answer(page, params, current)) ?? null;
    });
  };

  on(DocumentDiagnosticRequest.type, (page, _, { service, say }) => ({
    kind: "full" as const,
    items: service.diagnostics(page.file).map((finding) => say.diagnostic(page, finding)),
  }));

  on(CompletionRequest.type, (page, { position, context }, { service, say }) => {
    const found = service.completions(page.file, page.offsetOf(position));
    // A quote or a slash asks for paths, and a division is no reason to open a list.
    const isForPaths = context?.triggerKind === CompletionTriggerKind.TriggerCharacter;
    const items = found.items.filter(({ kind }) => !isForPaths || kind === "file" || kind === "folder");
    return say.completions(page, { ...found, items });
  });

  on(HoverRequest.type, (page, { position }, { service, say }) => {
    const hover = service.hover(page.file, page.offsetOf(position));
    return hover && say.hover(page, hover);
  });

  on(SignatureHelpRequest.type, (page, { position }, { service, say }) => {
    const signatures = service.signatures(page.file, page.offsetOf(position));
    return signatures.length > 0 ? say.signatureHelp(signatures) : undefined;
  });

  on(DefinitionRequest.type, (page, { position }, { service, say }) => {
    const location = service.definition(page.file, page.offsetOf(position));
    return location && say.locations([location])[0];
  });

  on(ReferencesRequest.type, (page, { position, context }, { service, say }) => {
    const references = service.references(page.file, page.offsetOf(position));
    return say.locations(
      references.filter(({ isDeclaration }) => context?.includeDeclaration || !isDeclaration),
    );
  });

  on(DocumentHighlightRequest.type, (page, { position }, { service }) =>
    service.highlights(page.file, page.offsetOf(position)).map((reference) => ({
      range: page.rangeOf(reference),
      kind: reference.isDeclaration ? DocumentHighlightKind.Write : DocumentHighlightKind.Text,
    })),
  );

  on(PrepareRenameRequest.type, (page, { position }, { service }) =>
    page.rangeOf(granted(service.prepareRename(page.file, page.offsetOf(position)))),
  );

  on(RenameRequest.type, (page, { position, newName }, { service, say, documents }) => {
    if (typeof newName !== "string") throw malformed("a newName");
    const pageOf = documents.pages();
    const changes = new Map<Page, Edit[]>();
    for (const { file, source, start, end } of granted(
      service.rename(page.file, page.offsetOf(position), newName),
    )) {
      const [target, edit] = [pageOf(file, source), { start, end, text: newName }];
      if (!changes.get(target)?.push(edit)) changes.set(target, [edit]);
    }
    return say.workspaceEdit(changes);
  });

  on(CodeActionRequest.type, (page, { range, context }, { service, say }) => {
    const isWanted =
      !Array.isArray(context?.only) ||
      context.only.some((kind) => kind === "" || kind === CodeActionKind.QuickFix);
    return (isWanted ? service.fixes(page.file, page.spanOf(range)) : []).map(
      ({ title, edits, finding }) => ({
        title,
        kind: CodeActionKind.QuickFix,
        diagnostics: [say.diagnostic(page, finding)],
        ...(say.knowsPreferred && { isPreferred: true }),
        edit: say.workspaceEdit(new Map([[page, edits]])),
      }),
    );
  });

  on(DocumentFormattingRequest.type, (page, { options }, { service, say }) => {
    const { tabSize = 2, insertSpaces = true } = options ?? {};
    if (!Number.isInteger(tabSize) || tabSize < 0) throw malformed("a whole number as tabSize");
    return say.edits(
      page,
      service.format(page.file, { indent: insertSpaces ? Math.min(tabSize, WIDEST_TAB) : "tab" }),
    );
  });

  on(DocumentSymbolRequest.type, (page, _, { service, say }) =>
    say.outline(page, service.outline(page.file)),
  );

  on(FoldingRangeRequest.type, (page, _, { service, say }) => say.folds(page, service.folds(page.file)));

  on(SemanticTokensRequest.type, (page, _, { service, say }) =>
    say.semanticTokens(page, service.semanticTokens(page.file)),
  );

  on(SemanticTokensRangeRequest.type, (page, { range }, { service, say }) =>
    say.semanticTokens(page, service.semanticTokens(page.file, page.spanOf(range))),
  );
}
