import { lazyPattern } from "../../grammar/lazy-pattern";

/** East Asian wide and full-width characters, and emoji. */
const WIDE: () => RegExp = /* @__PURE__ */ lazyPattern(
  "[\\u1100-\\u115F\\u2E80-\\u303E\\u3041-\\uA4CF\\uAC00-\\uD7A3\\uF900-\\uFAFF\\uFE30-\\uFE6F\\uFF01-\\uFF60\\uFFE0-\\uFFE6\\u{20000}-\\u{3FFFD}\\p{Emoji_Presentation}]",
  "u",
);
const ZERO_WIDTH: () => RegExp = /* @__PURE__ */ lazyPattern("[\\p{Mn}\\p{Me}\\u1160-\\u11FF]", "u");

/** How many cells of a terminal a printable text takes. */
export function displayWidth(text: string): number {
  let width = 0;
  for (const character of text) {
    if (character < "\u0300") width += 1;
    else if (!ZERO_WIDTH().test(character)) width += WIDE().test(character) ? 2 : 1;
  }
  return width;
}
