// Text round a pasted program: a Markdown fence, a title, a shebang. It hides the header, and so the version.
import type { Program, Span } from "../../../grammar/ast";
import type { Reading } from "../reading";

const FENCE: RegExp = /```.*/g;
const HEADER: RegExp = /^[ \t]*OPENQASM[ \t]+\d/m;

const blank = (text: string): string => " ".repeat(text.length);

/** Reads a text. If it fails on its wrapping, that is reported once, and what is inside is read afresh. */
export function readPastWrapping(text: string, read: (text: string) => Reading<Program>): Reading<Program> {
  const reading = read(text);
  const [first] = reading.errors;
  if (!first) return reading;
  const header = text.search(HEADER);
  const firstSound = reading.value?.[1][0]?.at(-1) as Span | undefined;
  const preambleEnd = first.start <= header && (firstSound?.start ?? header) >= header ? header : 0;
  const isFenced = first.code === "markdown_fence";
  if (preambleEnd === 0 && !isFenced) return reading;

  const fence = reading.errors.find(({ code }) => code === "markdown_fence");
  const rest = text.slice(preambleEnd);
  const inside = read(blank(text.slice(0, preambleEnd)) + (fence ? rest.replace(FENCE, blank) : rest));
  const errors = [...new Set([first, fence ?? first]), ...inside.errors];
  // What looked like a header may have been in a comment.
  return isFenced || errors.length <= reading.errors.length ? { ...inside, errors } : reading;
}
