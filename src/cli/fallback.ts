/** What the ready-made dialects can do for a program that has been refused. */
import { configProblems } from "../diagnostics/codes/config";
import { type Diagnostic, isError } from "../diagnostics/diagnostic";
import { type Failure, failure, type Result, success } from "../diagnostics/result";
import { SourceText } from "../diagnostics/source-text";
import { braket, openpulse, qiskit, quantinuum } from "../dialects/index";
import { DIALECT_NAMES, type DialectName, type Sign, signsIn } from "../dialects/signs";
import { heapRoom } from "../node/heap";
import { ChunkDecoder } from "../parse/chunk-decoder";
import { type AnyDialect, layersOf } from "../parse/dialects";
import type { Input } from "./input";
import type { Io } from "./io";
import type { SourceFlags } from "./options";

type Choice = Pick<SourceFlags, "dialect" | "dialects" | "strict">;

/** Reads the program again, with these dialects. */
export type Retry<T> = (dialects: readonly AnyDialect[]) => Result<T> | Promise<Result<T>>;

const READY_MADE: Readonly<Record<DialectName, AnyDialect>> = { openpulse, braket, quantinuum, qiskit };

/** How much of an input is searched for signs, and the longest text on which each dialect is tried. */
const MOST_SEARCHED: number = 16 << 20;
const MOST_TRIED: number = 2 << 20;

const isNew = (name: DialectName, choice: Choice): boolean =>
  choice.dialect !== false && !layersOf(choice).includes(READY_MADE[name].layers.at(-1)!);

const adding = (names: readonly DialectName[], { dialects = [] }: Choice): AnyDialect[] => [
  ...dialects,
  ...names.map((name) => READY_MADE[name]),
];

/** As much of an input's text as is searched, or as a small heap can spare. */
export async function openingOf(input: Input): Promise<SourceText> {
  const decoder = new ChunkDecoder();
  const most = Math.min(MOST_SEARCHED, Math.max(MOST_TRIED + 1, Math.floor(heapRoom() / 8)));
  let text = "";
  for await (const chunk of input.chunks({ quietly: true })) {
    text += decoder.push(chunk);
    if (text.length > most) break;
  }
  return new SourceText((text + decoder.end()).slice(0, most), { file: input.file });
}

export function announce(source: SourceText, signs: readonly Sign[]): Diagnostic[] {
  return signs.map((sign) => source.diagnose(configProblems.assumed_dialect(sign.name), sign));
}

/** The reading in the dialects of a text's signs, if it has any. Who asks for `strict` wants the refusal. */
async function bySigns<T>(
  source: SourceText,
  choice: Choice,
  retry: Retry<T>,
): Promise<Result<T> | undefined> {
  const signs = choice.strict ? [] : signsIn(source.text).filter(({ name }) => isNew(name, choice));
  if (signs.length === 0) return undefined;
  const names = signs.map(({ name }) => name);
  const result = await retry(adding(names, choice));
  const said = announce(source, signs);
  return result.ok
    ? success(result.value, [...said, ...result.warnings])
    : failure([...said, ...result.error.diagnostics]);
}

/** The dialects of which any one would make the program pass. */
async function remedies(source: SourceText, choice: Choice, trial: Retry<unknown>): Promise<DialectName[]> {
  const names: DialectName[] = [];
  for (const name of source.text.length > MOST_TRIED ? [] : DIALECT_NAMES) {
    // Braket's has all of OpenPulse in it.
    if (!isNew(name, choice) || (name === "braket" && names.includes("openpulse"))) continue;
    if ((await trial(adding([name], choice))).ok) names.push(name);
  }
  return names;
}

/** As JSON, a note is a field of the first error, so that each line stays a diagnostic. */
function reportWithNote(io: Io, diagnostics: readonly Diagnostic[], note: string | undefined): void {
  const first = diagnostics.find(isError);
  io.report(
    io.json && note ? diagnostics.map((each) => (each === first ? { ...each, note } : each)) : diagnostics,
  );
  if (!io.json && note) io.streams.stderr.write(`note: ${note}\n\n`);
}

/** A program that has been refused, and the ways to read it again. */
export interface Refused<T> {
  readonly refusal: Failure;
  readonly source: SourceText;
  readonly choice: Choice;
  readonly retry: Retry<T>;
  /** A reading that leaves no trace. */
  readonly trial: Retry<unknown>;
  /** What the user writes before a dialect's name. */
  readonly flag: string;
}

/** Takes up the dialects of the program's signs, or else names those that would do. Reports as `Io.accept` does. */
export async function fallBack<T>(
  io: Io,
  { refusal, source, choice, retry, trial, flag }: Refused<T>,
): Promise<T | undefined> {
  const result = await bySigns(source, choice, retry);
  if (result) return io.accept(result);
  const flags = (await remedies(source, choice, trial)).map((name) => `${flag} ${name}`);
  reportWithNote(
    io,
    refusal.error.diagnostics,
    flags.length ? `this passes with ${flags.join(" or ")}` : undefined,
  );
  return undefined;
}
