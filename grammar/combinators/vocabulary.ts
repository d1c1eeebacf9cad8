import { ASCII_WORD, type Key, UNICODE_WORD } from "./keys";

/** A word's text and its key. */
export interface Word {
  readonly text: string;
  readonly key: Key;
}

/**
 * The keywords of every grammar. Being here gives a word a key of its own and nothing else:
 * each grammar decides for itself whether the word is reserved.
 */
const keywords: Map<string, Word> = new Map();
const keywordTexts: string[] = [];

/** Recent words by hash, so that all uses of a name in a tree share one string. */
const RECENT_SLOTS: number = 2048;
const NO_WORD: Word = { text: "", key: ASCII_WORD };
const recent: Word[] = Array.from({ length: RECENT_SLOTS }, () => NO_WORD);
/** V8 makes a longer slice a view, which keeps its whole source alive. */
const LONGEST_COPIED_SLICE: number = 12;
const LONGEST_RECENT: number = 256;

/** A slice as a string of its own, for one that may outlive the text that it was cut from. */
export function detached(slice: string): string {
  return slice.length <= LONGEST_COPIED_SLICE ? slice : [slice[0], slice.slice(1)].join("");
}

export function keywordKey(text: string): Key {
  let word = keywords.get(text);
  if (!word) {
    word = { text, key: ASCII_WORD + keywordTexts.push(text) };
    keywords.set(text, word);
    recent.fill(NO_WORD);
  }
  return word.key;
}

export function keywordText(key: Key): string | undefined {
  return keywordTexts[key - ASCII_WORD - 1];
}

export function asciiWord(input: string, start: number, end: number, hash: number): Word {
  const slot = hash & (RECENT_SLOTS - 1);
  const known = recent[slot];
  const length = end - start;
  if (known.text.length === length) {
    let same = 0;
    while (same < length && known.text.charCodeAt(same) === input.charCodeAt(start + same)) same++;
    if (same === length) return known;
  }
  const text = detached(input.slice(start, end));
  const word = keywords.get(text) ?? { text, key: ASCII_WORD };
  if (length <= LONGEST_RECENT) recent[slot] = word;
  return word;
}

export function unicodeWord(text: string): Word {
  return keywords.get(text) ?? { text: detached(text), key: UNICODE_WORD };
}
