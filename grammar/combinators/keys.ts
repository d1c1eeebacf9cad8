/**
 * A key is a small integer that tells what kind of token comes next: one for each symbol, one for each
 * keyword, and a few for classes of token. Combinators choose by looking a key up in a table.
 */
export type Key = number;

export const END: Key = 0;
/** A character that opens no token of OpenQASM's, or a comment that cannot be skipped. */
export const OTHER: Key = 1;
export const NUMBER: Key = 2;

/** Fixed, so that one dialect's symbols cannot change how another grammar's text is split. */
const SYMBOLS: readonly string[] =
  `; , ( ) [ ] { } : . = @ $ # " ' + - * / % | & ^ ~ ! < > -> ++ ** || && == != <= >= << >>
   += -= *= /= %= &= |= ^= **= <<= >>=`.split(/\s+/);
const FIRST_SYMBOL: Key = 3;

/** A word that is no grammar's keyword. Every key from here up is a word's. */
export const UNICODE_WORD: Key = FIRST_SYMBOL + SYMBOLS.length;
export const ASCII_WORD: Key = UNICODE_WORD + 1;

/** The key of one of `SYMBOLS`, else `OTHER`. */
export function symbolKey(text: string): Key {
  const index = SYMBOLS.indexOf(text);
  return index < 0 ? OTHER : FIRST_SYMBOL + index;
}

export function symbolText(key: Key): string | undefined {
  return SYMBOLS[key - FIRST_SYMBOL];
}

/** At `key * 128 + character`: the key of the symbol that is one character longer, or 0. */
export const LONGER_SYMBOL: Uint8Array = new Uint8Array(UNICODE_WORD * 128);
for (const text of SYMBOLS) {
  const shorter = text.length > 1 ? symbolKey(text.slice(0, -1)) : 0;
  LONGER_SYMBOL[shorter * 128 + text.charCodeAt(text.length - 1)] = symbolKey(text);
}
