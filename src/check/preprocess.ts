import type { Span, Version } from "../../grammar/ast";
import { type Diagnostic, QasmError } from "../diagnostics/diagnostic";
import { failure, type Result, success } from "../diagnostics/result";
import { Fault } from "../evaluate/fault";
import { hasInclude } from "../parse/dialects";
import { lex, type Token } from "../parse/lex";
import type { Source } from "../parse/options";
import { readSource } from "../parse/source";
import { detectGrammar } from "../parse/version";
import { IncludeChain, isBuiltInInclude } from "./includes";
import type { IncludeOptions } from "./options";

/**
 * The text with its comments removed and its includes pasted in. Includes of `qelib1.inc` and `stdgates.inc`
 * stay, because they are built in. The text must be made of tokens, but need not parse.
 */
export function preprocess(source: Source, options: IncludeOptions = {}): Result<string> {
  const warnings: Diagnostic[] = [];
  try {
    return success(expand(source, options, new IncludeChain(options), warnings), warnings);
  } catch (thrown) {
    if (thrown instanceof QasmError) return failure([...thrown.diagnostics, ...warnings]);
    throw thrown;
  }
}

function expand(
  input: Source,
  options: IncludeOptions,
  chain: IncludeChain,
  warnings: Diagnostic[],
  isIncluded: boolean = false,
): string {
  const decoded = readSource(input, options);
  if (!decoded.ok) throw decoded.error;
  const source = decoded.value;
  const lexed = lex(source.text, { ...options, trivia: true });
  if (!lexed.ok) throw lexed.error;
  warnings.push(...decoded.warnings, ...lexed.warnings);
  const tokens = lexed.value;
  const nested = options.nestedComments ?? lexed.warnings.some(({ code }) => code === "nested_comment");
  const { version } = detectGrammar(source.text, options, nested) as { version: Version };

  const paste = (path: string, span: Span): string => {
    try {
      const text = chain
        .enter(path, ({ file, source: inner }) =>
          expand(inner, { ...options, version, file, origin: undefined }, chain, warnings, true),
        )
        .replace(/^\uFEFF/, "");
      // A last line that is a pragma or an annotation would swallow whatever follows the include.
      return /[\r\n]$/.test(text) ? text : `${text}\n`;
    } catch (thrown) {
      throw thrown instanceof Fault ? new QasmError([source.diagnose(thrown.problem!, span)]) : thrown;
    }
  };

  let text = "";
  for (let at = 0; at < tokens.length; at++) {
    const [kind, piece, { start }] = tokens[at];
    const isDirective = kind === "keyword" && (piece === "include" || (piece === "OPENQASM" && isIncluded));
    const directive = isDirective ? directiveAt(tokens, at) : undefined;
    const path = directive?.operand.slice(1, -1) ?? "";
    const isBuiltIn = (): boolean =>
      isBuiltInInclude(path, version, options.strict) || hasInclude(options, version, path);
    if (directive && !isBuiltIn()) {
      at = directive.last;
      // The header of an included file is dropped: a program has only one.
      if (piece === "include") text += paste(path, { start, end: tokens[at][2].end });
    } else if (kind === "block_comment") {
      // What is left keeps the tokens on either side apart, and the lines where they were.
      text += piece.replace(/[^\r\n]+/g, "") || " ";
    } else if (kind !== "line_comment") text += piece;
  }
  return text;
}

/** The path or the version that follows a keyword, and the place of the semicolon after that. */
function directiveAt(
  tokens: readonly Token[],
  keyword: number,
): { operand: string; last: number } | undefined {
  const after = (at: number): number => {
    do at++;
    while (/^whitespace$|_comment$/.test(tokens[at]?.[0]));
    return at;
  };
  const next = after(keyword);
  const last = after(next);
  if (tokens[last]?.[1] !== ";") return undefined;
  const [kind, operand] = tokens[next];
  return kind === "version" || /^["']/.test(operand) ? { operand, last } : undefined;
}
