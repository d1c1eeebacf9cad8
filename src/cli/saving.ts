// How `fmt --write` saves a text: in the encoding that the file had, and with nothing changed but white space.
import { ChunkDecoder } from "../parse/chunk-decoder";
import { Decoder, encode, type Saved } from "../parse/encoding";
import type { Input } from "./input";

const NOT_ASCII: RegExp = /[\x80-\xFF]+/g;

/** Thrown where saving the text would change more than its white space. */
export class NoText extends Error {}

/** The bytes as Latin-1, cut only after an ASCII character, so that no run of others is split. */
async function* wholeRuns(chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let rest = "";
  for await (const chunk of chunks) {
    const text = Buffer.from(chunk).toString("latin1");
    const cut = chunk.findLastIndex((byte) => byte < 0x80) + 1;
    if (cut > 0) yield rest + text.slice(0, cut);
    rest = (cut > 0 ? "" : rest) + text.slice(cut);
  }
  yield rest;
}

/** Such a file may have UTF-8 in it too, so all that is not ASCII gets back the very bytes that it had. */
async function* withOwnBytes(
  original: AsyncIterable<Uint8Array>,
  formatted: Iterable<Uint8Array>,
  bom: boolean,
): AsyncGenerator<Uint8Array> {
  async function* runsOfOriginal(): AsyncGenerator<string> {
    let skipped = bom ? 3 : 0;
    for await (const text of wholeRuns(original)) {
      yield* text.slice(skipped).match(NOT_ASCII) ?? [];
      skipped = 0;
    }
  }
  const runs = runsOfOriginal();
  const decoder = new Decoder({ encoding: "utf-8", bom: false });
  for await (const text of wholeRuns(formatted)) {
    const own: string[] = [];
    for (const run of text.match(NOT_ASCII) ?? []) {
      const { value = "" } = await runs.next();
      if (decoder.decode(Buffer.from(value, "latin1"), true) !== Buffer.from(run, "latin1").toString())
        throw new NoText();
      own.push(value);
    }
    let next = 0;
    yield Buffer.from(
      text.replace(NOT_ASCII, () => own[next++]),
      "latin1",
    );
  }
  if (!(await runs.next()).done) throw new NoText();
}

/** How a file was saved. Throws `NoText` if its text does not give its bytes back. */
async function savedAs(input: Input): Promise<Saved> {
  const decoder = new ChunkDecoder();
  for await (const chunk of input.chunks()) decoder.push(chunk);
  decoder.end();
  const saved = decoder.saved!;
  if (decoder.guessedAt >= 0) return { ...saved, encoding: "windows-1252" };
  if (saved.encoding === "utf-8") return saved;
  const strict = new TextDecoder(saved.encoding, { fatal: true });
  const decode = (chunk?: Uint8Array): void => {
    try {
      strict.decode(chunk, { stream: chunk !== undefined });
    } catch {
      throw new NoText();
    }
  };
  for await (const chunk of input.chunks()) decode(chunk);
  decode();
  return saved;
}

/** The bytes of an input's formatted text, which is given in UTF-8. */
export async function* bytesToSave(
  input: Input,
  formatted: Iterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  const { encoding, bom } = await savedAs(input);
  if (bom) yield encode("", { encoding: encoding === "windows-1252" ? "utf-8" : encoding, bom });
  if (encoding === "utf-8") yield* formatted;
  else if (encoding === "windows-1252") yield* withOwnBytes(input.chunks(), formatted, bom);
  else {
    const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
    for (const chunk of formatted)
      yield encode(decoder.decode(chunk, { stream: true }), { encoding, bom: false });
  }
}
