import {
  CompletionItemKind,
  DiagnosticSeverity,
  DiagnosticTag,
  FoldingRangeKind,
  MarkupKind,
  SemanticTokensBuilder,
  SymbolKind,
} from "vscode-languageserver";
import type * as lsp from "vscode-languageserver";
import type { Edit } from "../../diagnostics/problem";
import { escapeText } from "../../diagnostics/text";
import { type SemanticToken, TOKEN_MODIFIERS, TOKEN_TYPES } from "../features/colours";
import type { Completion, Completions } from "../features/completion";
import type { Hover } from "../features/describe";
import type { Finding } from "../features/diagnostics";
import type { Location } from "../features/references";
import type { Signature } from "../features/signature";
import type { Fold, OutlineItem } from "../features/structure";
import type { Documents, Page } from "./documents";

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  hint: DiagnosticSeverity.Hint,
} as const;

const ITEM = CompletionItemKind;
/** The second is for a client that knows only the protocol's first kinds. */
const COMPLETION_KINDS: Partial<Record<Completion["kind"], readonly CompletionItemKind[]>> = {
  gate: [ITEM.Function],
  subroutine: [ITEM.Function],
  function: [ITEM.Function],
  constant: [ITEM.Constant, ITEM.Variable],
  keyword: [ITEM.Keyword],
  type: [ITEM.Class],
  file: [ITEM.File],
  folder: [ITEM.Folder, ITEM.File],
};

const SYMBOL_KINDS: Partial<Record<OutlineItem["kind"], SymbolKind>> = {
  gate: SymbolKind.Function,
  subroutine: SymbolKind.Function,
  constant: SymbolKind.Constant,
  register: SymbolKind.Array,
  array: SymbolKind.Array,
};

/** All that Markdown, or a renderer that makes links of addresses, could act on. */
const MARKUP: RegExp = /[\\`*_{}[\]()<>#+\-=!|~&$:@]|\.(?=\S)|(?<=\d)\./g;

const list = <T>(items: readonly T[] | undefined): readonly T[] => (Array.isArray(items) ? items : []);

/** Says what the service has found in the protocol's terms, and only in those that the client knows. */
export class Translator {
  readonly legend: lsp.SemanticTokensLegend;
  private readonly can: lsp.TextDocumentClientCapabilities;

  constructor(
    private readonly capabilities: lsp.ClientCapabilities,
    private readonly documents: Documents,
  ) {
    this.can = capabilities.textDocument ?? {};
    const known = (ours: readonly string[], theirs: readonly string[] | undefined): string[] =>
      ours.filter((name) => list(theirs).length === 0 || theirs!.includes(name));
    this.legend = {
      tokenTypes: known(TOKEN_TYPES, this.can.semanticTokens?.tokenTypes),
      tokenModifiers: known(TOKEN_MODIFIERS, this.can.semanticTokens?.tokenModifiers),
    };
  }

  /** A client that can be told of diagnostics is told, since those of included files are not asked for. */
  get pullsDiagnostics(): boolean {
    return this.can.diagnostic !== undefined && this.can.publishDiagnostics === undefined;
  }

  get knowsPreferred(): boolean {
    return this.can.codeAction?.isPreferredSupport === true;
  }

  diagnostic(page: Page, finding: Finding): lsp.Diagnostic {
    const { severity, code, message, hint, causes } = finding;
    const { relatedInformation, tagSupport } = this.can.publishDiagnostics ?? this.can.diagnostic ?? {};
    const isFaded = severity === "hint" && list(tagSupport?.valueSet).includes(DiagnosticTag.Unnecessary);
    const related = relatedInformation && causes && this.locations(causes);
    return {
      range: page.rangeOf(finding),
      severity: SEVERITIES[severity],
      code,
      source: "qasm",
      message: hint ? `${message}\nhint: ${hint}` : message,
      ...(isFaded && { tags: [DiagnosticTag.Unnecessary] }),
      ...(related && {
        relatedInformation: related.map((location, at) => ({ location, message: causes[at].message })),
      }),
    };
  }

  locations(locations: readonly Location[]): lsp.Location[] {
    const pageOf = this.documents.pages();
    return locations.map((location) => {
      const page = pageOf(location.file, location.source);
      return { uri: page.uri, range: page.rangeOf(location) };
    });
  }

  edits(page: Page, edits: readonly Edit[]): lsp.TextEdit[] {
    return edits.map((edit) => ({ range: page.rangeOf(edit), newText: edit.text }));
  }

  workspaceEdit(changes: ReadonlyMap<Page, readonly Edit[]>): lsp.WorkspaceEdit {
    const all = [...changes].map(([page, edits]) => ({
      textDocument: { uri: page.uri, version: page.version },
      edits: this.edits(page, edits),
    }));
    if (this.capabilities.workspace?.workspaceEdit?.documentChanges) return { documentChanges: all };
    return { changes: Object.fromEntries(all.map(({ textDocument, edits }) => [textDocument.uri, edits])) };
  }

  completions(page: Page, { items, ...span }: Completions): lsp.CompletionList {
    const { completionItem, completionItemKind } = this.can.completion ?? {};
    const isKnown = (kind: CompletionItemKind): boolean =>
      kind <= ITEM.Reference || list(completionItemKind?.valueSet).includes(kind);
    const range = page.rangeOf(span);
    return {
      isIncomplete: false,
      items: items.map(({ label, kind, detail, note }, at) => ({
        label,
        kind: COMPLETION_KINDS[kind]?.find(isKnown) ?? ITEM.Variable,
        detail,
        documentation: note && markup(completionItem?.documentationFormat, note),
        sortText: String(at).padStart(6, "0"),
        textEdit: { range, newText: label },
      })),
    };
  }

  hover(page: Page, hover: Hover): lsp.Hover {
    return {
      range: page.rangeOf(hover),
      contents: markup(this.can.hover?.contentFormat, hover.note, hover.detail),
    };
  }

  signatureHelp(signatures: readonly Signature[]): lsp.SignatureHelp {
    const can = this.can.signatureHelp?.signatureInformation;
    return {
      activeSignature: 0,
      activeParameter: signatures[0].active,
      signatures: signatures.map(({ label, parameters, active, note }) => ({
        label,
        documentation: note && markup(can?.documentationFormat, note),
        parameters: parameters.map(({ start, end }) => ({
          label: can?.parameterInformation?.labelOffsetSupport ? [start, end] : label.slice(start, end),
        })),
        ...(can?.activeParameterSupport && { activeParameter: active }),
      })),
    };
  }

  outline(page: Page, items: readonly OutlineItem[]): lsp.DocumentSymbol[] | lsp.SymbolInformation[] {
    const kindOf = ({ kind }: OutlineItem): SymbolKind => SYMBOL_KINDS[kind] ?? SymbolKind.Variable;
    const nested = (item: OutlineItem): lsp.DocumentSymbol => ({
      name: item.name,
      detail: item.detail,
      kind: kindOf(item),
      range: page.rangeOf(item),
      selectionRange: page.rangeOf(item.nameSpan),
      children: item.children.map(nested),
    });
    const flat = (item: OutlineItem, containerName?: string): lsp.SymbolInformation[] => [
      {
        name: item.name,
        kind: kindOf(item),
        location: { uri: page.uri, range: page.rangeOf(item) },
        containerName,
      },
      ...item.children.flatMap((child) => flat(child, item.name)),
    ];
    return this.can.documentSymbol?.hierarchicalDocumentSymbolSupport
      ? items.map(nested)
      : items.flatMap((item) => flat(item));
  }

  folds(page: Page, folds: readonly Fold[]): lsp.FoldingRange[] {
    const { lineFoldingOnly, rangeLimit } = this.can.foldingRange ?? {};
    const ranges = folds.map((fold): lsp.FoldingRange => {
      const { start, end } = page.rangeOf(fold);
      const lines = { startLine: start.line, endLine: end.line };
      if (fold.kind === "comment") return { ...lines, kind: FoldingRangeKind.Comment };
      // The line of the closing brace stays in sight.
      if (lineFoldingOnly) return { ...lines, endLine: end.line - 1 };
      return { ...lines, startCharacter: start.character, endCharacter: end.character };
    });
    return ranges.filter(({ startLine, endLine }) => startLine < endLine).slice(0, rangeLimit ?? undefined);
  }

  /** A token of several lines is given a line at a time, which every client understands. */
  semanticTokens(page: Page, tokens: readonly SemanticToken[]): lsp.SemanticTokens {
    const { tokenTypes, tokenModifiers } = this.legend;
    const builder = new SemanticTokensBuilder();
    for (const { start, end, type, modifiers } of tokens) {
      if (!tokenTypes.includes(type)) continue;
      const bits = tokenModifiers.reduce(
        (sum, name, at) => sum | (Number(modifiers.includes(name as never)) << at),
        0,
      );
      for (const { 0: part, index } of page.text.slice(start, end).matchAll(/[^\r\n]+/g)) {
        const { line, character } = page.positionOf(start + index);
        builder.push(line, character, part.length, tokenTypes.indexOf(type), bits);
      }
    }
    return { data: builder.build().data };
  }
}

/** A note is a user's comment, so in Markdown it is escaped. `code` holds names and numbers only. */
function markup(
  formats: readonly MarkupKind[] | undefined,
  note: string = "",
  code?: string,
): lsp.MarkupContent {
  const isMarkdown = list(formats).find((kind) => MarkupKind.is(kind)) === MarkupKind.Markdown;
  const lines = note.split("\n").map((line) => escapeText(line.replaceAll("\t", " ")));
  const parts = isMarkdown
    ? [
        code && `\`\`\`openqasm\n${code}\n\`\`\``,
        lines.map((line) => line.trim().replace(MARKUP, "\\$&")).join("  \n"),
      ]
    : [code, lines.join("\n")];
  return {
    kind: isMarkdown ? MarkupKind.Markdown : MarkupKind.PlainText,
    value: parts.filter(Boolean).join("\n\n"),
  };
}
