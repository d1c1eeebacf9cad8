import { detached } from "../../grammar/combinators/vocabulary";
import { SourceText } from "./source-text";

/** A rendered diagnostic depends on less of its line than this, on either side. */
export const QUOTED_AROUND: number = 128;

/** A copy of as much as it takes to speak of the text from `start` to `end`. It does not keep the rest alive. */
export function excerptOf(source: SourceText, start: number, end: number): SourceText {
  const { text, base, file } = source;
  let from = Math.max(0, start - base - QUOTED_AROUND);
  if (from > 0 && text.startsWith("\r\n", from - 1)) from--;
  const origin = from === 0 ? source.origin : source.position(base + from);
  const part = text.slice(from, end - base + QUOTED_AROUND);
  return new SourceText(part.length < text.length ? detached(part) : part, { file, origin }, base + from);
}
