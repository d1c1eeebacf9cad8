/**
 * How block comments are read. `flat` is the specification's reading: the first closer ends the comment.
 * `either` is for productions inside a foreign parser, which cannot be run twice: comments nest until one
 * fails to close. `none` is strict version 2, which has no block comments.
 */
export type CommentReading = "flat" | "nested" | "either" | "none";

/** What decides which text is trivia. */
export interface TriviaState {
  readonly input: string;
  readonly strict: boolean;
  comments: CommentReading;
  /** Where a comment was first opened inside another, or -1. */
  nestedCommentAt: number;
}

const SLASH: number = 0x2f;
const STAR: number = 0x2a;

const SPACE: RegExp = /\s+/y;
const STRICT_SPACE: RegExp = /[ \t\r\n]+/y;
const LINE: RegExp = /[^\r\n]*/y;
const COMMENT_MARK: RegExp = /\/\*|\*\//g;

/** Where a sticky pattern's match at `at` ends, or -1. */
export function matchEnd(pattern: RegExp, input: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(input) ? pattern.lastIndex : -1;
}

export function lineEnd(input: string, at: number): number {
  return matchEnd(LINE, input, at);
}

/** The end of the one comment or run of white space at `at`. It is `at` itself if there is none. */
export function triviaEnd(state: TriviaState, at: number): number {
  const { input } = state;
  if (input.charCodeAt(at) === SLASH) {
    const second = at + 1 < input.length ? input.charCodeAt(at + 1) : 0;
    if (second === SLASH) return lineEnd(input, at);
    return second === STAR ? blockCommentEnd(state, at) : at;
  }
  if (at === 0 && input.startsWith("\uFEFF")) return 1;
  return Math.max(at, matchEnd(state.strict ? STRICT_SPACE : SPACE, input, at));
}

function blockCommentEnd(state: TriviaState, at: number): number {
  if (state.comments === "none") return at;
  if (state.comments !== "flat") {
    const end = nestedCommentEnd(state, at);
    if (end > at || state.comments === "nested") return end;
    state.comments = "flat";
  }
  const closer = state.input.indexOf("*/", at + 2);
  return closer < 0 ? at : closer + 2;
}

function nestedCommentEnd(state: TriviaState, at: number): number {
  const { input } = state;
  let depth = 1;
  COMMENT_MARK.lastIndex = at + 2;
  while (COMMENT_MARK.test(input)) {
    const end = COMMENT_MARK.lastIndex;
    if (input.charCodeAt(end - 1) === STAR) {
      depth++;
      if (state.nestedCommentAt < 0) state.nestedCommentAt = end - 2;
    } else if (--depth === 0) return end;
  }
  return at;
}

/** Whether the flat and the nested reading of a text could differ. */
export function mayNestComments(input: string, from: number = 0): boolean {
  let opener = input.indexOf("/*", from);
  while (opener >= 0) {
    const closer = input.indexOf("*/", opener + 2);
    if (closer < 0) return false;
    opener = input.indexOf("/*", opener + 2);
    if (opener >= 0 && opener < closer) return true;
  }
  return false;
}
