// Common mistakes. Each function recognises one, or gives `undefined`.
import type { Version } from "../../../grammar/ast";
import { standardGrammar } from "../../../grammar/create-grammar";
import { syntaxProblems as problems } from "../../diagnostics/codes/syntax";
import { quote } from "../../diagnostics/text";
import { is, type Piece } from "../tokenizer";
import { type Explanation, pointAt, spanOf } from "./explanation";
import { constructOf, foundOf, readingOf } from "./misfit";
import type { Scene } from "./scene";

export type Mistake = (scene: Scene) => Explanation | undefined;

export const badString: Mistake = ({ found, mismatch, grammar }) => {
  const asValue = mismatch.expected !== "string";
  const applies = asValue
    ? grammar.version === 3 && /^(expression|bit string)$/.test(mismatch.expected)
    : true;
  if (found.kind !== "string" || !applies) return undefined;
  return { problem: problems.bad_string(found.text.slice(1, -1), asValue), span: spanOf(found) };
};

/** A number that runs straight into more digits or a word: `0b102`, `2pi`. */
export const badNumber: Mistake = ({ previous, found, text }) => {
  const isNumber = (piece: Piece | undefined): boolean =>
    /^(integer|float|duration|imaginary)$/.test(piece?.kind ?? "");
  const continues = isNumber(found) || found.kind === "identifier";
  if (!previous || !isNumber(previous) || previous.end !== found.start || !continues) return undefined;
  return {
    problem: problems.bad_number(text.slice(previous.start, found.end)),
    span: { start: previous.start, end: found.end },
  };
};

export const untypedLoop: Mistake = ({ previous, found, ahead }) => {
  if (!is(previous, "for") || found.kind !== "identifier" || !is(ahead[1], "in")) return undefined;
  return { problem: problems.missing_loop_type(found.text), span: spanOf(found) };
};

const QASM2_SYMBOL: RegExp = /^(->|==|[-+*/^;,()[\]{}.])$/;

export const otherVersion: Mistake = (scene) => {
  const { grammar, first, found, start } = scene;
  const isOld = grammar.version === 2;
  const other = standardGrammar<Version>(isOld ? 3 : 2);
  const isOthers = (piece: Piece): boolean =>
    piece.kind === "identifier"
      ? other.keywords.has(piece.text) && (isOld || piece.text === "opaque")
      : false;
  const isNewSymbol =
    isOld && (found.kind === "symbol" ? !QASM2_SYMBOL.test(found.text) : /^[$#]$/.test(found.text));
  const opensBlock = isOld && is(found, "{") && is(first, "if");
  const culprit = isOthers(first) ? first : isNewSymbol || opensBlock || isOthers(found) ? found : undefined;
  if (!culprit) return undefined;
  const visible = scene.visible(start);
  const trial = scene.attempt(visible, start, other);
  // A statement with a block runs on past what is visible.
  const isPlausible = trial.ok || trial.reached >= start + visible.length || /^(else|for)$/.test(first.text);
  if (!isPlausible) return undefined;
  const problem = problems.other_version(culprit.text, grammar.version);
  return { problem, span: spanOf(culprit), ...(trial.ok && { resume: trial.reached }), foreign: !trial.ok };
};

/** A keyword with which, were it a plain name, the statement would get further. */
export const keywordAsName: Mistake = (scene) => {
  const { found, previous, first, start, ahead, grammar } = scene;
  const cutShort = previous?.start === first.start && is(found, ";", "{", "[", "(");
  const suspects = [
    ...(previous && scene.breaksLine(previous, found) && !is(previous, ",", "(") ? [] : [found]),
    ...(previous && found.kind === "symbol" && !cutShort ? [previous] : []),
  ];
  const keyword = suspects.find((piece) => {
    if (piece.kind !== "keyword") return false;
    const visible = scene.visible(start);
    const renamed =
      visible.slice(0, piece.start - start) +
      "a".repeat(piece.text.length) +
      visible.slice(piece.end - start);
    const { ok, reached } = scene.attempt(renamed, start);
    const opensStatement =
      piece === found ? /statement|operation/.test(scene.mismatch.expected) : piece.start === first.start;
    const isWholeStatement = opensStatement && !is(ahead[piece === found ? 1 : 0], "=");
    return !isWholeStatement && (ok || reached > (piece === found ? (ahead[1] ?? found) : found).start);
  });
  return (
    keyword && { problem: problems.keyword_as_name(keyword.text, grammar.version), span: spanOf(keyword) }
  );
};

/** Whether a statement of its own seems to begin at `piece`, and not the rest of a list such as `q[1];`. */
function beginsStatement(scene: Scene, piece: Piece): boolean {
  const tokens = scene.tokenize(scene.visible(0), piece.start);
  tokens.next();
  const second = tokens.next();
  if (piece.kind === "keyword" || piece.kind === "annotation")
    return scene.attempt(scene.visible(piece.start), piece.start).reached > piece.start;
  if (piece.kind !== "identifier" || is(second, ";", ",")) return false;
  const assigns = scene.ahead.some((token) => token.kind === "symbol" && token.text.endsWith("="));
  return is(second, "[")
    ? assigns
    : scene.attempt(scene.visible(piece.start), piece.start).reached > second.start;
}

export const missingSemicolon: Mistake = (scene) => {
  const { mismatch, found, previous, lastBreak, start } = scene;
  if (!previous || constructOf(scene)?.rule === "pragma") return undefined;
  const endsThere = (last: Piece): boolean =>
    scene.attempt(`${scene.text.slice(start, last.end)}\n;`, start).reached === last.end + 2;
  const blame = (last: Piece, next: Piece, reading: string | undefined, found: string): Explanation => ({
    problem: problems.missing_semicolon(reading, found),
    span: pointAt(last.end),
    resume: next.start,
  });
  // The next line may have been taken for more of this statement, as in `a = b` then `c = d;`.
  if (lastBreak && endsThere(lastBreak[0])) {
    const [last, next] = lastBreak;
    const rest = scene.attempt(scene.visible(next.start), next.start);
    const lacksOwn = rest.reached === mismatch.at && mismatch.expected === "';'";
    if (rest.reached > mismatch.at && !lacksOwn) return blame(last, next, undefined, quote(next.text));
  }
  const isLoneName = previous.start === start && previous.kind === "identifier";
  const couldEnd =
    mismatch.expected === "';'" || (!isLoneName && scene.breaksLine(previous, found) && endsThere(previous));
  const closesBlock = is(found, "}") || (is(found, "else") && is(scene.first, "if"));
  if (!couldEnd || (is(previous, ";", "}") && mismatch.expected !== "';'")) return undefined;
  if (found.kind !== "end" && !closesBlock && !beginsStatement(scene, found)) return undefined;
  const explanation = blame(
    previous,
    found,
    mismatch.expected === "';'" ? readingOf(scene) : undefined,
    foundOf(scene),
  );
  return is(found, "else") ? { ...explanation, resume: undefined } : explanation;
};

/**
 * Of the braces from `outer` on, the one whose closer is missing. Each closer takes the nearest opener, so
 * that is told by the first one which stands further left than the line of the opener it took.
 */
function braceLeftOpen(scene: Scene, outer: number): number {
  const { text } = scene;
  const tokens = scene.tokenize(text, scene.start);
  const open: { start: number; indent: number }[] = [];
  let previous: Piece | undefined;
  let indent = 0;
  for (let piece = tokens.next(); piece.kind !== "end"; previous = piece, piece = tokens.next()) {
    const beginsLine = !previous || scene.breaksLine(previous, piece);
    if (beginsLine) indent = scene.source.position(scene.source.base + piece.start).column;
    if (is(piece, "{")) open.push({ start: piece.start, indent });
    const taken = is(piece, "}") ? open.pop() : undefined;
    if (taken && beginsLine && indent < taken.indent && taken.start > outer) return taken.start;
  }
  return outer;
}

export const unclosedBracket: Mistake = (scene) => {
  const { mismatch, found, ahead, text } = scene;
  const opener = text.charAt(mismatch.opener);
  const closer = ")]}".charAt("([{".indexOf(opener));
  const rule = constructOf(scene)?.rule;
  const wanted = mismatch.expected === `'${closer}'` && !(rule === "switchStatement" && opener === "{");
  if (
    mismatch.opener < 0 ||
    !(wanted || (found.kind === "end" && (opener !== "{" || mismatch.expected === "'}'")))
  )
    return undefined;
  let depth = 1;
  for (const piece of ahead) {
    if (is(piece, opener)) depth++;
    else if (is(piece, closer) && --depth === 0) return undefined;
  }
  const start =
    opener === "{" && found.kind === "end" ? braceLeftOpen(scene, mismatch.opener) : mismatch.opener;
  const reading = start === mismatch.opener ? readingOf(scene) : undefined;
  const problem =
    opener === "{"
      ? problems.missing_brace({ unclosedIn: reading })
      : problems.unclosed_bracket(opener, reading);
  return { problem, span: { start, end: start + 1 } };
};

/** In a version 2 gate, a statement that cannot stand there and no `}` in sight: the body was left open. */
export const openGateBody: Mistake = (scene) => {
  const { mismatch, found, ahead, text, blockStart } = scene;
  if (mismatch.expected !== "gate operation" || found.kind !== "keyword" || is(ahead.at(-1), "}"))
    return undefined;
  const outOfSight = ahead.at(-1)!.kind === "end" && ahead.at(-1)!.start < text.length;
  const isIndented = /[\r\n][ \t]+$/.test(text.slice(Math.max(0, found.start - 80), found.start));
  const mayBeInside = outOfSight ? /[ \t]/.test(text[found.start - 1]) : isIndented && is(ahead.at(-1), "{");
  if (blockStart < 0 || mayBeInside) return undefined;
  const problem = problems.missing_brace({ unclosedIn: "a gate definition" });
  return { problem, span: { start: blockStart, end: blockStart + 1 }, endsBlock: true };
};
