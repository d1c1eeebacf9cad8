import type { Span } from "../../../grammar/ast";
import { isError } from "../../diagnostics/diagnostic";
import type { Edit } from "../../diagnostics/problem";
import { spanOf } from "../../evaluate/fault";
import { format } from "../../print/format/format";
import type { IndentOptions } from "../../print/options";
import type { Draft } from "../analysis/draft";
import type { View } from "../analysis/view";

/** The edits that lay a file out. A top-level statement with a syntax error in it stays as it is. */
export function formattingOf({ analysis, draft }: View, fallback: IndentOptions): Edit[] {
  const { text } = draft;
  const options = { ...draft.options, strict: false, indent: analysis.options.indent ?? fallback.indent };
  const whole = draft.diagnostics.some(isError) ? undefined : format(text, options);
  if (whole?.ok) return spacingEdits(text, { start: 0, end: text.length }, whole.value);
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  return soundRuns(draft).flatMap((run) => {
    const laidOut = format(text.slice(run.start, run.end), options);
    return laidOut.ok ? spacingEdits(text, run, laidOut.value.trimEnd().replace(/\r\n?|\n/g, lineEnd)) : [];
  });
}

/** The stretches of sound top-level statements, each with the indentation of its first. */
function soundRuns({ statements, faulty, source }: Draft): Span[] {
  const runs: { start: number; end: number }[] = [];
  let [next, isInRun] = [0, false];
  for (const statement of statements) {
    const { start, end } = spanOf(statement);
    while (next < faulty.length && faulty[next].end <= start) [next, isInRun] = [next + 1, false];
    if (next < faulty.length && faulty[next].start <= start) continue;
    if (isInRun) runs.at(-1)!.end = end;
    else {
      const line = source.lineAt(start);
      runs.push({ start: /\S/.test(line.text.slice(0, start - line.start)) ? start : line.start, end });
    }
    isInRun = true;
  }
  return runs;
}

const SPACE: RegExp = /\s*/y;

function spaceAt(text: string, at: number): string {
  SPACE.lastIndex = at;
  return SPACE.exec(text)![0];
}

/** Only white space differs, and an edit for each gap leaves the editor's cursor and marks where they are. */
function spacingEdits(text: string, span: Span, laidOut: string): Edit[] {
  const old = text.slice(span.start, span.end);
  const edits: Edit[] = [];
  for (let [at, to] = [0, 0]; at <= old.length; at++, to++) {
    const [had, has] = [spaceAt(old, at), spaceAt(laidOut, to)];
    if (had !== has) edits.push({ start: span.start + at, end: span.start + at + had.length, text: has });
    [at, to] = [at + had.length, to + has.length];
    if (old[at] !== laidOut[to]) return [{ ...span, text: laidOut }];
  }
  return edits;
}
