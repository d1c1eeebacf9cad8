import type { Diagnostic } from "./diagnostic";
import { sourceOf, SourceText } from "./source-text";
import { escapeText, placeOf } from "./text";
import { displayWidth } from "./width";

export interface RenderOptions {
  /** Whether to use ANSI colours. Off by default. */
  readonly color?: boolean;
  /** The text that the diagnostic speaks of. Needed only for one that was copied, or read back from JSON. */
  readonly source?: string;
}

const TAB: string = "    ";
/** A longer line is cut to a window round the fault. In UTF-16 units. */
const WINDOW: number = 100;
const CONTEXT: number = 40;

const COLORS = { error: "1;31", warning: "1;33", frame: "1;34", bold: "1" } as const;

/** A diagnostic as a person reads it: the message, the source line with carets under the fault, and the hint. */
export function renderDiagnostic(diagnostic: Diagnostic, { color, source }: RenderOptions = {}): string {
  const paint = (style: keyof typeof COLORS, text: string): string =>
    color ? `\x1b[${COLORS[style]}m${text}\x1b[0m` : text;
  const { severity, code, message, hint, line } = diagnostic;
  const gutter = " ".repeat(String(line).length + 1);
  const lines = [
    paint(severity, `${severity}[${code}]`) + paint("bold", `: ${escapeText(message)}`),
    `${gutter}${paint("frame", "-->")} ${placeOf(diagnostic)}`,
  ];
  const text = sourceOf(diagnostic) ?? (source === undefined ? undefined : new SourceText(source));
  if (text) {
    const [before, fault, after] = excerpt(text, diagnostic);
    const carets = "^".repeat(Math.max(1, displayWidth(fault)));
    lines.push(
      paint("frame", `${gutter} |`),
      `${paint("frame", ` ${line} |`)} ${before}${fault}${after}`.trimEnd(),
      `${paint("frame", `${gutter} |`)} ${" ".repeat(displayWidth(before))}${paint(severity, carets)}`,
    );
  }
  if (hint) lines.push(`${gutter} ${paint("frame", "=")} ${paint("bold", "hint")}: ${escapeText(hint)}`);
  return lines.join("\n");
}

/** Several diagnostics, with a blank line between them. */
export function renderDiagnostics(diagnostics: readonly Diagnostic[], options?: RenderOptions): string {
  return diagnostics.map((diagnostic) => renderDiagnostic(diagnostic, options)).join("\n\n");
}

/** The first line of the fault, ready to show, in three parts: before it, the fault itself, and after it. */
function excerpt(source: SourceText, { start, end }: Diagnostic): [string, string, string] {
  const { text, start: lineStart } = source.lineAt(start);
  const from = Math.max(0, Math.min(start - lineStart, text.length));
  const left = text.length <= WINDOW || from <= CONTEXT ? 0 : wholeCharacter(text, from - CONTEXT);
  const right = wholeCharacter(text, Math.min(text.length, left + WINDOW));
  const to = Math.max(from, Math.min(end - lineStart, right));
  const show = (part: string): string => escapeText(part.replaceAll("\t", TAB));
  return [
    (left > 0 ? "…" : "") + show(text.slice(left, from)),
    show(text.slice(from, to)),
    show(text.slice(to, right)) + (right < text.length ? "…" : ""),
  ];
}

/** Moves a cut out of the middle of a surrogate pair. */
function wholeCharacter(text: string, at: number): number {
  return at > 0 && text.codePointAt(at - 1)! > 0xffff ? at - 1 : at;
}
