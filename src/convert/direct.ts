import type { Statement, Tagged } from "../../grammar/ast";
import type { Analysis } from "../check/check";
import { libraryOf } from "../check/library";
import { printProblems } from "../diagnostics/codes/print";
import { type Result, failure, success } from "../diagnostics/result";
import { printOrRefuse } from "../print/print";
import { Refusal } from "../print/refusal";
import { spanOf } from "../tree/children";
import type { ConvertOptions } from "./options";
import { type Passage, pasted } from "./passages";
import { Renaming } from "./renaming";
import { Qasm2Translator } from "./to-qasm2";
import { Qasm3Translator } from "./to-qasm3";
import { Indirect, type Translator } from "./translator";
import { type Translated, Typesetter } from "./typesetter";

export interface Translation {
  readonly text: string;
  /** For each top-level statement of the text, where it came from. The opening lines come from nowhere. */
  readonly origins: readonly (Passage | undefined)[];
}

/** Converts statement by statement, so that the program keeps its shape and comments. */
export function translate(
  analysis: Analysis,
  passages: readonly Passage[],
  options: ConvertOptions,
): Result<Translation> {
  const { to } = options;
  const from = analysis.program[2];
  const inOrder = pasted(passages);
  const renaming = new Renaming(inOrder, options);
  const translator =
    to === 3 ? new Qasm3Translator(renaming) : new Qasm2Translator(renaming, { ...options, version: from });
  const write = (node: Tagged): string => printOrRefuse(node, { version: to, limits: options.limits });

  const translated = new Map<Passage, Translated>();
  for (const passage of inOrder) {
    try {
      translated.set(passage, translateStatement(passage.statement, translator, write));
    } catch (thrown) {
      if (!(thrown instanceof Refusal || thrown instanceof Indirect)) throw thrown;
      const { statement, source } = passage;
      const problem =
        thrown instanceof Refusal ? thrown.problem : printProblems.inexpressible(to, { tag: statement[0] });
      return failure([source.diagnose(problem, spanOf(statement))]);
    }
  }

  const hasLibrary = renaming.needsLibrary || inOrder.some(({ statement }) => statement[0] === "include");
  const typesetter = new Typesetter(translated, options, from);
  typesetter.program(analysis.source, passages, {
    header: write(["version", `${to}.0`]),
    include: hasLibrary ? write(["include", libraryOf(to)]) : undefined,
    definitions: renaming.definitions.map(write),
  });
  return success({ text: typesetter.page.finish(), origins: typesetter.origins });
}

function translateStatement(
  node: Statement,
  translator: Translator,
  write: (node: Tagged) => string,
): Translated {
  // The header and the library's include are among the opening lines.
  if (node[0] === "version" || node[0] === "include") return { texts: [] };
  if (node[0] !== "gate_def") return { texts: translator.statement(node).map(write) };
  const empty = write(["gate_def", ...translator.enterGate(node), []]);
  const body = node[4].map((inner) => translator.statement(inner).map(write));
  translator.leaveGate();
  return { texts: [empty], body };
}
