// The error for a mismatch that is none of the common mistakes: what was read, expected and found.
import {
  type Construct,
  type ConstructCode,
  CONSTRUCTS,
  expectation,
} from "../../diagnostics/codes/constructs";
import { type Misfit, syntaxProblems as problems, type Slip } from "../../diagnostics/codes/syntax";
import { fixAt } from "../../diagnostics/problem";
import { escapeText, quote } from "../../diagnostics/text";
import { is } from "../tokenizer";
import { type Explanation, pointAt, spanOf } from "./explanation";
import type { Scene } from "./scene";

/** The innermost unfinished construct that errors have words for, and where it began. */
export function constructOf(scene: Scene): { rule: string; construct: Construct; start: number } | undefined {
  const inGate = scene.mismatch.expected === "gate operation";
  for (const [rule, start] of inGate ? [["gateDefinition", scene.blockStart] as const] : scene.frames()) {
    const construct = CONSTRUCTS.get(rule);
    if (construct) return { rule, construct, start };
  }
  return undefined;
}

/** What was being read; for a dialect's node, its tag. */
export function readingOf(scene: Scene): string | undefined {
  const tag = scene.frames().at(-1)?.[0];
  const isAdded = tag !== undefined && !(tag in scene.grammar);
  return constructOf(scene)?.construct[1] ?? (isAdded ? `a ${quote(tag)}` : undefined);
}

export function foundOf({ found, hostWords }: Scene): string {
  if (hostWords?.found) return hostWords.found;
  if (found.kind === "end") return "the end of the text";
  return `${found.kind === "keyword" ? "the keyword " : ""}${quote(found.text)}`;
}

/** What an empty pair of parentheses could have held, where it is not an expression. */
const PARAMETERS: Readonly<Record<string, string>> = {
  gateDefinition: "name",
  opaqueDeclaration: "name",
  subroutineDefinition: "type and a name",
  externDeclaration: "type",
};

function expectedOf(scene: Scene, rule: string | undefined, code: ConstructCode): string {
  const { expected } = scene.mismatch;
  let { alternative } = scene.mismatch;
  if (scene.hostWords?.expected) return scene.hostWords.expected;
  if (expected === "')'" && is(scene.previous, "(")) alternative = PARAMETERS[rule ?? ""] ?? "expression";
  if (code === "missing_equals") alternative = "'='";
  if (rule === "switchStatement" && expected === "'}'") return "'case', 'default' or '}'";
  const labels = new Set([alternative ?? expected, expected]);
  return [...labels].map((label) => escapeText(expectation(label))).join(" or ");
}

function slipOf(scene: Scene, rule: string | undefined): Slip | undefined {
  const { found, previous, mismatch } = scene;
  const isFirst = previous === undefined;
  const afterName = previous?.kind === "identifier";
  if (is(found, "=") && (rule === "ifStatement" || rule === "whileLoop")) return "assignmentAsTest";
  if (scene.text.startsWith("*/", found.start)) return "strayCommentCloser";
  if (is(found, "++") && scene.grammar.version === 3) return "strayJoin";
  const mayBeItem = found.kind !== "symbol" && found.kind !== "end" && mismatch.expected !== "'{'";
  if (mismatch.alternative === "','" && mayBeItem) return "missingComma";
  if (is(found, ",") && rule?.endsWith("Declaration") && mismatch.expected === "';'") return "severalNames";
  if (is(found, "[") && afterName && /^(variable|qubit|const|io)Declaration$/.test(rule ?? ""))
    return "sizeAfterName";
  if (is(found, "[") && is(previous, "qreg", "creg")) return "sizeBeforeName";
  if (isFirst && is(found, "OPENQASM")) return "lateHeader";
  if (isFirst && is(found, "else")) return "strayElse";
  if (isFirst && is(found, ")", "]", "}")) return "strayCloser";
  if (isFirst && is(found, ";") && mismatch.expected === "statement") return "strayTerminator";
  return undefined;
}

function codeOf(scene: Scene, code: ConstructCode | undefined): ConstructCode {
  const { mismatch, previous, beforePrevious, found, text } = scene;
  const wanted =
    mismatch.alternative === null || mismatch.alternative === "','"
      ? mismatch.expected
      : mismatch.alternative;
  const inParentheses = text[mismatch.opener] === "(";
  const afterOperator = previous?.kind === "symbol" && !is(previous, "(", "[", ",");
  const afterDeclaredName =
    previous?.kind === "identifier" && (beforePrevious?.kind === "keyword" || is(beforePrevious, "]"));
  if (wanted === "'='") return "missing_equals";
  if (code === "bad_declaration" && wanted === "';'" && afterDeclaredName && found.kind !== "symbol")
    return "missing_equals";
  if (wanted === "type") return "bad_type";
  if (wanted === "expression" && (afterOperator || !code || code === "bad_assignment"))
    return "bad_expression";
  if (inParentheses && (code === "bad_gate" || code === "bad_gate_call" || code === "bad_subroutine"))
    return "bad_parameter";
  if (code === "bad_gate_call" && (wanted === "operand" || text[mismatch.opener] === "["))
    return "bad_argument";
  return code ?? "bad_statement";
}

export function explainMisfit(scene: Scene): Explanation {
  const { found, mismatch, source } = scene;
  const { rule, construct, start = mismatch.at } = constructOf(scene) ?? {};
  // A construct that stops short is blamed where it stops, not on whatever line comes next.
  const stopsShort = scene.previous !== undefined && (found.kind === "end" || rule === "pragma");
  const span = stopsShort ? pointAt(mismatch.after) : spanOf(found);
  const [begun, here] = [start, span.start].map((offset) => source.position(source.base + offset).line);
  const code = codeOf(scene, construct?.[0]);
  const reading = readingOf(scene);
  const misfit: Misfit = {
    reading: reading && begun < here ? `${reading} begun on line ${begun}` : reading,
    expected: expectedOf(scene, rule, code),
    found: rule === "pragma" ? "none" : foundOf(scene),
    example: construct?.[2],
    slip: slipOf(scene, rule),
  };
  const problem = mismatch.expected === "'{'" ? problems.missing_brace(misfit) : problems[code](misfit);
  if (misfit.slip !== "missingComma") return { problem, span };
  return { problem: { ...problem, fix: fixAt(span, { ...pointAt(mismatch.after), text: "," }) }, span };
}
