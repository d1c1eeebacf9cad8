import { lex, type Token, type TokenKind } from "qasm-combinators";
import { type Sketch, STYLES } from "../protocol";

type Style = (typeof STYLES)[number];

const STYLE_OF: Readonly<Record<TokenKind, Style | null>> = {
  keyword: "keyword",
  annotation: "keyword",
  identifier: null,
  whitespace: null,
  symbol: "symbol",
  integer: "number",
  float: "number",
  imaginary: "number",
  duration: "number",
  version: "number",
  hardware_qubit: "number",
  bitstring: "string",
  string: "string",
  line_text: "string",
  calibration: "string",
  line_comment: "comment",
  block_comment: "comment",
};
const TYPES: RegExp = /^(qubit|qreg|creg|bit|int|uint|float|angle|bool|complex|array|duration|stretch)$/;
const ATTEMPTS: number = 4;

export function tokensOf(sketch: Sketch): Uint32Array {
  const tokens = lexLeniently(sketch).filter(([kind]) => kind !== "whitespace");
  const styled: number[] = [];
  tokens.forEach((token, at) => {
    const style = styleOf(token, tokens[at + 1]);
    if (style) styled.push(token[2].start, token[2].end, STYLES.indexOf(style));
  });
  return Uint32Array.from(styled);
}

/** `lex` refuses a text with a stray character. Blanking what it blames keeps the rest coloured. */
function lexLeniently({ source, version }: Sketch): Token[] {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const result = lex(source, { version, trivia: true });
    if (result.ok) return result.value;
    for (const { start, end } of result.error.diagnostics)
      source = source.slice(0, start) + " ".repeat(end - start) + source.slice(end);
  }
  return [];
}

function styleOf([kind, text]: Token, next: Token | undefined): Style | null {
  if (kind === "keyword" && TYPES.test(text)) return "type";
  const takesOperands = next?.[0] === "identifier" || next?.[0] === "hardware_qubit" || next?.[1] === "(";
  return kind === "identifier" && takesOperands ? "callee" : STYLE_OF[kind];
}
