// What a foreign parser expected, and the end of a region, in the words of an error.
import { isEnd, REGION_END } from "../../../grammar/combinators/failure";
import { expectation } from "../../diagnostics/codes/constructs";
import { escapeText } from "../../diagnostics/text";
import { explain } from "./explain";
import type { Explanation } from "./explanation";
import { explainMisfit } from "./misfit";
import type { Scene } from "./scene";

/** A foreign parser's words that say what is wrong, as those of an `assert` do, and not what was expected. */
const SENTENCE: RegExp =
  /^(?!.*\b(that|which)\b)[^'/].*\b(must|should|may|cannot|is|are|has|needs|too|out of)\b|^(must|no|only|expected|unknown|invalid|unsupported) |\w[.!]$/i;

/** What a host may have failed on, though OpenQASM skips it: a comment's opener, or blanks at the end of a line. */
const HOST_TOKEN: RegExp = /^(\/\/|\/\*(?=[^]*?\*\/)|[ \t]+(?=[\r\n]))/;

/** Makes a scene say what the host sees. */
export function withHostWords(scene: Scene): Scene {
  const { mismatch, source, text } = scene;
  const { at, listed } = mismatch;
  const trivia = listed && HOST_TOKEN.exec(text.slice(at))?.[0];
  if (trivia) scene.found = { kind: "symbol", text: trivia, start: at, end: at + trivia.length };
  const { kind, start } = scene.found;
  const endLast = [...(listed ?? [])].sort(([a], [b]) => +isEnd(a) - +isEnd(b));
  const labels = endLast.map(([label, isOwn]) => escapeText(isOwn ? expectation(label) : label));
  const endsRegion = kind === "end" && start < source.text.length;
  scene.hostWords = {
    expected: listed && (labels.join(" or ") || "something else"),
    found: /[\r\n]/.test(source.text.charAt(start))
      ? "the end of the line"
      : endsRegion
        ? REGION_END
        : undefined,
  };
  return scene;
}

/** What a foreign parser says is not replaced by a guess, unless it only names one token of a statement. */
export function explainInHost(scene: Scene, isInList: boolean): Explanation {
  const { isForeign, listed, objection, frames } = scene.mismatch;
  if (!isForeign || objection) return explain(scene);
  const labels = [...listed!.keys()];
  if ((isInList || frames) && labels.length === 1 && /^'.*'$/.test(labels[0])) return explain(scene);
  const misfit = explainMisfit(scene);
  const [given, ...others] = labels.filter((label) => !isEnd(label));
  const isSentence =
    given !== undefined && others.length === 0 && !listed!.get(given) && SENTENCE.test(given);
  return isSentence
    ? { ...misfit, problem: { code: misfit.problem.code, message: escapeText(given) } }
    : misfit;
}
