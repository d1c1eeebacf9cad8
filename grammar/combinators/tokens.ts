import type { Parser } from "parsimmon";
import { isWord } from "../words";
import { FAIL } from "./failure";
import { ASCII_WORD, type Key, NUMBER, OTHER, symbolKey, symbolText, UNICODE_WORD } from "./keys";
import { adopt, inOrder, leaf } from "./production";
import { lineEnd, matchEnd } from "./trivia";
import { keywordKey, keywordText } from "./vocabulary";

function exactly<T extends string>(text: T, wanted: Key): Parser<T> {
  const label = `'${text}'`;
  return leaf(
    (key) => key === wanted,
    (scanner) => {
      if (scanner.key !== wanted) return scanner.fail(label);
      scanner.advance(scanner.tokenEnd);
      return text;
    },
  );
}

/** A whole word: `keyword("in")` does not match the start of `int`. It does not reserve the word. */
export function keyword<T extends string>(text: T): Parser<T> {
  return isWord(text) ? exactly(text, keywordKey(text)) : symbol(text);
}

/** Punctuation. The longest of OpenQASM's own symbols wins, so `symbol("-")` does not match `->`. */
export function symbol<T extends string>(text: T): Parser<T> {
  const key = symbolKey(text);
  if (key !== OTHER) return exactly(text, key);
  return leaf(mayOpenWith(text[0]), (scanner) => {
    if (!scanner.input.startsWith(text, scanner.pos)) return scanner.fail(`'${text}'`);
    scanner.advance(scanner.pos + text.length);
    return text;
  });
}

/** Which keys a token can have if it begins with one of `characters`. */
function mayOpenWith(characters: string): (key: Key) => boolean {
  return (key) => {
    if (key >= UNICODE_WORD) return [...characters].some(isWord);
    if (key === NUMBER) return /[\d.]/.test(characters);
    return key === OTHER || characters.includes(symbolText(key)?.[0] ?? "\n");
  };
}

/**
 * A token that matches a regular expression; it gives the text.
 * `opensWith` lists the characters that it can begin with, so that a choice tries it only there.
 */
export function token(label: string, pattern: RegExp, opensWith?: string): Parser<string> {
  const sticky = new RegExp(pattern, `${pattern.flags.replace(/[gy]/g, "")}y`);
  return leaf(opensWith === undefined ? () => true : mayOpenWith(opensWith), (scanner) => {
    const { input, pos } = scanner;
    const end = matchEnd(sticky, input, pos);
    if (end < 0) return scanner.fail(label);
    scanner.advance(end);
    return input.slice(pos, end);
  });
}

/** `special` where the text ahead matches `pattern`, with no way back; elsewhere `usual`, which begins as it does. */
export function ifAhead<T>(pattern: RegExp, special: Parser<T>, usual: Parser<T>): Parser<T> {
  const sticky = new RegExp(pattern, `${pattern.flags}y`);
  const first = adopt(special);
  const second = adopt(usual);
  return inOrder(
    [second],
    () => (scanner) => (matchEnd(sticky, scanner.input, scanner.pos) < 0 ? second : first).step(scanner),
  );
}

/** A word that is not `reserved`. Version 2's are ASCII, and under `strict` begin in lower case. */
export function nameExcept(reserved: ReadonlySet<string>, alphabet: "ascii" | "unicode"): Parser<string> {
  for (const text of reserved) keywordKey(text);
  const ascii = alphabet === "ascii";
  const opens = (key: Key): boolean =>
    key === ASCII_WORD ||
    (key > ASCII_WORD ? !reserved.has(keywordText(key)!) : key === UNICODE_WORD && !ascii);
  return leaf(opens, (scanner) => {
    const { key, word } = scanner;
    if (key !== ASCII_WORD && !opens(key)) return scanner.fail("name");
    if (scanner.strict && ascii && word < "a") return scanner.fail("capital name", "strict");
    scanner.advance(scanner.tokenEnd);
    return word;
  });
}

/** The head of a directive, and the rest of its line, trimmed. */
export type Directive = readonly [head: string, text: string];

/** A head that opens with one of `starts`, then the rest of the line, in which nothing is trivia. */
export function directive(
  label: string,
  endOfHead: (input: string, at: number) => number,
  starts: readonly string[],
): Parser<Directive> {
  const keys = starts.map((text) => (symbolKey(text) === OTHER ? keywordKey(text) : symbolKey(text)));
  return leaf(
    (key) => keys.includes(key),
    (scanner) => {
      const { input, pos } = scanner;
      const headEnd = keys.includes(scanner.key) ? endOfHead(input, pos) : -1;
      if (headEnd < 0) return scanner.fail(label);
      const text = input.slice(headEnd, lineEnd(input, headEnd)).trimEnd();
      scanner.advance(headEnd + text.length);
      return [input.slice(pos, headEnd), text.trimStart()];
    },
  );
}

const OPEN_BRACE: Key = symbolKey("{");

/** The offset of the brace that closes the one at `open`, or -1. */
export function closingBrace(input: string, open: number): number {
  const brace = /[{}]/g;
  brace.lastIndex = open;
  for (let depth = 0; brace.test(input);) {
    depth += input[brace.lastIndex - 1] === "{" ? 1 : -1;
    if (depth === 0) return brace.lastIndex - 1;
  }
  return -1;
}

/** Braces round text in another language, of which only the braces need to balance. It gives the text. */
export const bracedText: Parser<string> = leaf<string>(
  (key) => key === OPEN_BRACE,
  (scanner) => {
    const { input, pos } = scanner;
    if (scanner.key !== OPEN_BRACE) return scanner.fail("'{'");
    const close = closingBrace(input, pos);
    scanner.advance(close < 0 ? input.length : close + 1);
    if (close >= 0) return input.slice(pos + 1, close);
    scanner.fail("'}'");
    scanner.mismatch.opener = pos;
    return FAIL;
  },
);
