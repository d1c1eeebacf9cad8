/** What the tokens of a faulty statement, without its blocks, seem to declare. */
import type { SymbolKind } from "../../check/scopes";
import { is, type Piece } from "../../parse/tokenizer";
import { DECLARERS } from "../words";

export interface Declared {
  readonly token: Piece;
  readonly kind: SymbolKind;
}

export interface Head {
  /** What its blocks are the body of. Those of an `unknown` statement may be in any language. */
  readonly role: "gate" | "subroutine" | "loop" | "block" | "include" | "unknown";
  /** In the scope round the statement. A gate or a subroutine has its own name here. */
  readonly declared: readonly Declared[];
  /** Parameters, or the variable of a loop. */
  readonly locals: readonly Declared[];
  /** Every name in it. */
  readonly names: readonly Piece[];
  /** The name with which it begins, if it does. */
  readonly subject?: string;
}

const isName = (token: Piece | undefined): boolean => token?.kind === "identifier";

/** Whether a brace after this token opens a set or an array, and no block. */
export function opensValue(previous: Piece | undefined): boolean {
  return is(previous, "=", ",", "[", "in");
}

/** The names that stand in no square brackets, each with whether it stands in parentheses. */
function unbracketed(tokens: readonly Piece[]): { token: Piece; inParentheses: boolean; isQubit: boolean }[] {
  let [brackets, parentheses, isQubit] = [0, 0, false];
  return tokens.flatMap((token) => {
    if (is(token, "[", "]")) brackets += is(token, "[") ? 1 : -1;
    if (is(token, "(", ")")) parentheses += is(token, "(") ? 1 : -1;
    if (is(token, ",", "qubit", "qreg")) isQubit = token.text !== ",";
    return isName(token) && brackets <= 0 ? [{ token, inParentheses: parentheses > 0, isQubit }] : [];
  });
}

export function headOf(given: readonly Piece[]): Head {
  const tokens = given.filter(({ kind }) => kind !== "annotation" && kind !== "line_text");
  const [first, second] = tokens;
  const head = { declared: [], locals: [], names: tokens.filter(isName) };
  if (!first) return { ...head, role: "block" };
  if (tokens.some(({ text }) => text === "include")) return { ...head, role: "include" };
  if (first.kind !== "keyword") return { ...head, role: "unknown", subject: first.text };

  const isGate = is(first, "gate", "opaque", "defcal");
  if (isGate || is(first, "def", "extern")) {
    const kind = isGate ? "gate" : "subroutine";
    const locals = unbracketed(tokens.slice(isName(second) ? 2 : 1)).map(
      ({ token, inParentheses, isQubit }): Declared => ({
        token,
        kind: (isGate ? !inParentheses : isQubit) ? "qubit" : "variable",
      }),
    );
    const declared: Declared[] = isName(second) ? [{ token: second, kind }] : [];
    return { ...head, declared, locals, role: is(first, "defcal") ? "unknown" : kind };
  }

  if (is(first, "for", "while")) {
    const end = tokens.findIndex((token) => is(token, "in", "="));
    const variable = is(first, "for")
      ? end < 0
        ? unbracketed(tokens)[0]?.token
        : tokens[end - 1]
      : undefined;
    return {
      ...head,
      role: "loop",
      locals: isName(variable) ? [{ token: variable!, kind: "variable" }] : [],
    };
  }

  const kind = DECLARERS.get(first.text);
  if (!kind) return { ...head, role: is(first, "cal") ? "unknown" : "block" };
  const equals = tokens.findIndex((token) => is(token, "="));
  const names = unbracketed(equals < 0 ? tokens : tokens.slice(0, equals));
  const declared = names.filter(({ inParentheses }) => !inParentheses).map(({ token }) => ({ token, kind }));
  // A size whose bracket is never closed hides the name after it.
  const beforeEnd = tokens.at(equals < 0 ? -2 : equals - 1);
  if (declared.length === 0 && isName(beforeEnd)) declared.push({ token: beforeEnd!, kind });
  return { ...head, role: "unknown", declared };
}
