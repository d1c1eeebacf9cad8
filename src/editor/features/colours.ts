import type { Span } from "../../../grammar/ast";
import type { Entry } from "../../check/scopes";
import { declarationOf } from "../../check/symbols";
import type { Piece } from "../../parse/tokenizer";
import { isOwn, type View } from "../analysis/view";
import { isTypeWord } from "../words";

/** The names are those of the Language Server Protocol. A gate is a `function`, and a subroutine too. */
export const TOKEN_TYPES = [
  "keyword",
  "type",
  "function",
  "variable",
  "parameter",
  "number",
  "string",
  "comment",
  "operator",
  "macro",
] as const;

export const TOKEN_MODIFIERS = ["declaration", "readonly", "defaultLibrary"] as const;

export interface SemanticToken extends Span {
  readonly type: (typeof TOKEN_TYPES)[number];
  readonly modifiers: readonly (typeof TOKEN_MODIFIERS)[number][];
}

type Look = Omit<SemanticToken, keyof Span>;

const plain = (type: Look["type"]): Look => ({ type, modifiers: [] });

const LOOKS: Partial<Record<Piece["kind"], Look>> = {
  integer: plain("number"),
  float: plain("number"),
  imaginary: plain("number"),
  duration: plain("number"),
  version: plain("number"),
  bitstring: plain("string"),
  string: plain("string"),
  unclosed_string: plain("string"),
  line_text: plain("string"),
  unclosed_comment: plain("comment"),
  annotation: plain("macro"),
  hardware_qubit: { type: "variable", modifiers: ["readonly", "defaultLibrary"] },
};

/** The tokens and comments of the top-level statements that `span` touches. */
export function semanticTokensOf(view: View, span: Span): SemanticToken[] {
  const { draft } = view;
  const stretch = draft.widen(span);
  const tokens: SemanticToken[] = [];
  let from = stretch.start;
  const addComments = (end: number): void => {
    if (end - from < 2) return;
    for (const comment of draft.comments({ start: from, end }))
      tokens.push({ ...comment, ...plain("comment") });
  };
  for (const token of draft.tokens(stretch)) {
    addComments(token.start);
    const look = lookOf(view, token) ?? LOOKS[token.kind];
    if (look) tokens.push({ start: token.start, end: token.end, type: look.type, modifiers: look.modifiers });
    from = token.end;
  }
  addComments(stretch.end);
  return tokens;
}

function lookOf(view: View, token: Piece): Look | undefined {
  const { kind, text } = token;
  if (kind === "symbol") return /^[()[\]{};,]$/.test(text) ? undefined : plain("operator");
  const entry = view.resolve(token);
  if (entry) return lookOfName(view, entry, token.start);
  if (kind !== "keyword" && kind !== "identifier") return undefined;
  if (view.analysis.checker.functions.has(text)) return { type: "function", modifiers: ["defaultLibrary"] };
  if (kind === "keyword") return plain(isTypeWord(text) ? "type" : "keyword");
  return view.draft.lore.types.includes(text) ? plain("type") : undefined;
}

const declaredAt: WeakMap<Entry, number> = new WeakMap();

function lookOfName({ draft }: View, entry: Entry, start: number): Look {
  const { kind, origin } = entry;
  const modifiers: Look["modifiers"][number][] = [];
  if (!isOwn(entry)) modifiers.push("defaultLibrary");
  else if (draft.declares(entry)) {
    if (!declaredAt.has(entry)) declaredAt.set(entry, declarationOf(entry).start);
    if (declaredAt.get(entry) === start) modifiers.push("declaration");
  }
  if (kind === "constant") modifiers.push("readonly");
  const isCallable = kind === "gate" || kind === "subroutine";
  return { type: isCallable ? "function" : origin === "parameter" ? "parameter" : "variable", modifiers };
}
