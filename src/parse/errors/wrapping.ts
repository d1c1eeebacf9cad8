// Text round a pasted program: a Markdown fence, a title, a shebang. It hides the header, and so the version.
import { DONE, type Job } from "../job";
import type { Mask, Reader } from "../reader";

const FENCE: RegExp = /```.*/g;
const HEADER: RegExp = /^[ \t]*OPENQASM[ \t]+\d/gm;

const blank = (text: string): string => " ".repeat(text.length);

/** Where the first line that looks like a header begins, if that is no later than `limit`; else -1. */
function* findHeader(limit: number): Job<number> {
  let header = -1;
  yield {
    read({ text, base }, from, edge) {
      HEADER.lastIndex = from;
      const found = HEADER.exec(text);
      if (found) header = base + found.index;
      return found || base + edge > limit ? DONE : Math.max(from, edge);
    },
  };
  return header > limit ? -1 : header;
}

/** If a reading failed on the text's wrapping, that is reported once, and what is inside is read afresh. */
export function* readPastWrapping<R extends Reader>(
  reading: R,
  sizeLimit: number,
  readerFor: (mask: Mask) => R,
): Job<R> {
  const [first] = reading.errors;
  if (!first) return reading;
  const latest = Math.min(reading.firstSound, sizeLimit);
  const header = first.start <= latest ? yield* findHeader(latest) : -1;
  const preambleEnd = first.start <= header ? header : 0;
  const isFenced = first.code === "markdown_fence";
  if (preambleEnd === 0 && !isFenced) return reading;

  const fence = reading.errors.find(({ code }) => code === "markdown_fence");
  const inside = readerFor(({ text, base }, from) => {
    const rest = text.slice(Math.max(from, preambleEnd - base));
    const start = text.slice(0, from).padEnd(text.length - rest.length);
    return start + (fence ? rest.replace(FENCE, blank) : rest);
  });
  inside.note(yield inside);
  inside.errors = [...new Set([first, fence ?? first]), ...inside.errors];
  // What looked like a header may have been in a comment.
  return isFenced || inside.errors.length <= reading.errors.length ? inside : reading;
}
