import { limitProblems } from "../../diagnostics/codes/limits";
import { syntaxProblems as problems } from "../../diagnostics/codes/syntax";
import { explainPiece, isBinary } from "./characters";
import { type Explanation, spanOf } from "./explanation";
import { explainMisfit } from "./misfit";
import * as mistakes from "./mistakes";
import type { Scene } from "./scene";

const objection: mistakes.Mistake = ({ mismatch, found, settings, start }) => {
  const span = spanOf(found);
  switch (mismatch.objection) {
    case "depth": {
      const what = `the nesting here is deeper than the limit of ${settings.maxDepth} levels, or than the stack allows`;
      return { problem: limitProblems.limit_exceeded(what, "depth", "flatten it"), span, resume: Infinity };
    }
    case "overflow":
      return { problem: problems.number_too_large(found.text), span };
    case "strict": {
      const problem = problems.strict_violation({ liberty: mismatch.expected });
      return { problem, span, ...(mismatch.expected === "missing header" && { resume: start }) };
    }
    case null:
      return undefined;
  }
};

const binaryData: mistakes.Mistake = (scene) => {
  const isBinaryHere =
    scene.ahead.some(({ kind }) => kind === "invalid") && isBinary(scene.visible(scene.found.start));
  // One stray control character in a program is only that.
  const isLoneControl =
    scene.source.base + scene.start > 0 && scene.ahead.filter(({ kind }) => kind === "invalid").length === 1;
  if (!isBinaryHere || isLoneControl) return undefined;
  return {
    problem: problems.binary_data(),
    span: { start: scene.found.start, end: scene.found.start + 1 },
    resume: Infinity,
  };
};

const notAToken: mistakes.Mistake = (scene) => {
  const { found, previous, text, settings, ahead } = scene;
  const explanation = explainPiece(found, text, settings.comments !== "none");
  // What only `strict` refuses as trivia is no fault of the statement after it. A header is read only once.
  const isTrivia =
    explanation?.problem.code === "strict_violation" && !previous && ahead[0].text !== "OPENQASM";
  return isTrivia
    ? { ...explanation, resume: Math.max(found.end, scene.tokenize(text, found.start).next().start) }
    : explanation;
};

/** The first of these that recognises a mismatch explains it. */
const EXPLAINERS: readonly mistakes.Mistake[] = [
  binaryData,
  (scene) =>
    (scene.mismatch.expected === "missing header" ? notAToken(scene) : undefined) ?? objection(scene),
  mistakes.otherVersion,
  notAToken,
  mistakes.badString,
  mistakes.badNumber,
  mistakes.untypedLoop,
  mistakes.openGateBody,
  mistakes.keywordAsName,
  mistakes.missingSemicolon,
  mistakes.unclosedBracket,
];

/** Says why a statement failed, and where. */
export function explain(scene: Scene): Explanation {
  for (const explainer of EXPLAINERS) {
    const explanation = explainer(scene);
    if (explanation) return explanation;
  }
  return explainMisfit(scene);
}
