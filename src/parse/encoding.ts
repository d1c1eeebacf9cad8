export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

/** How a file was saved. */
export interface Saved {
  readonly encoding: Encoding;
  readonly bom: boolean;
}

export interface Decoded extends Saved {
  readonly text: string;
  /** The offset of the first character that was taken for Windows-1252, or -1. */
  readonly guessedAt: number;
}

/** Windows-1252's bytes 0x80 to 0x9F; the rest is Latin-1. Some Node releases decode these wrongly. */
const WINDOWS_1252: string = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

/** Over bytes held as Latin-1: one well-formed multi-byte UTF-8 sequence, or else one high byte. */
const HIGH_BYTES: RegExp =
  /(?:[\xC2-\xDF]|\xE0[\xA0-\xBF]|\xED[\x80-\x9F]|(?:[\xE1-\xEC\xEE\xEF]|\xF0[\x90-\xBF]|[\xF1-\xF3][\x80-\xBF]|\xF4[\x80-\x8F])[\x80-\xBF])[\x80-\xBF]|[\x80-\xFF]/g;

/** UTF-16 without a mark shows in the zero bytes of its ASCII characters, within this many bytes. */
const SNIFFED_BYTES: number = 64;

/** How the bytes were saved, or `undefined` if it takes more of them to tell. */
function sniff(bytes: Uint8Array, isAll: boolean): Saved | undefined {
  if (bytes.length < 3 && !isAll) return undefined;
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return { encoding: "utf-8", bom: true };
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return { encoding: "utf-16le", bom: true };
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return { encoding: "utf-16be", bom: true };
  const isText = (byte: number): boolean => (byte >= 9 && byte <= 13) || (byte >= 0x20 && byte < 0x7f);
  const votes = { "utf-16le": 0, "utf-16be": 0 };
  for (let at = 0; at + 1 < Math.min(bytes.length, SNIFFED_BYTES); at += 2) {
    const [first, second] = [bytes[at], bytes[at + 1]];
    const encoding =
      second === 0 && isText(first) ? "utf-16le" : first === 0 && isText(second) ? "utf-16be" : null;
    if (encoding && (++votes[encoding] === 2 || (isAll && bytes.length === 2)))
      return { encoding, bom: false };
    // A semicolon in 8-bit text settles it, so that a short statement in a stream need not wait.
    if (second === 0x3b ? isText(first) : first === 0x3b && isText(second))
      return { encoding: "utf-8", bom: false };
  }
  return isAll || bytes.length >= SNIFFED_BYTES ? { encoding: "utf-8", bom: false } : undefined;
}

/** Where a UTF-8 sequence that is cut off at the end of `bytes` begins; their length if there is none. */
function completeLength(bytes: Uint8Array): number {
  for (let back = 1; back <= Math.min(3, bytes.length); back++) {
    const byte = bytes[bytes.length - back];
    if (byte < 0x80) break;
    if (byte >= 0xc0)
      return back < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

/**
 * Decodes bytes that come in pieces, to the same text wherever they are cut. That is why each byte which is
 * not UTF-8 is read as Windows-1252 by itself, and not the whole file on account of it.
 */
export class Decoder {
  /** The offset in the text of the first character that was taken for Windows-1252, or -1. */
  guessedAt: number = -1;
  private held: Uint8Array = new Uint8Array(0);
  private decoder: InstanceType<typeof TextDecoder> | undefined;
  private decodedLength: number = 0;

  /** It finds out by itself how the bytes were `saved`, unless it is told. */
  constructor(public saved?: Saved) {}

  push(piece: Uint8Array, isLast: boolean): string {
    let bytes = piece;
    if (this.held.length) {
      bytes = new Uint8Array(this.held.length + piece.length);
      bytes.set(this.held);
      bytes.set(piece, this.held.length);
    }
    if (!this.decoder && (this.saved ??= sniff(bytes, isLast))) {
      const isUtf8 = this.saved.encoding === "utf-8";
      this.decoder = new TextDecoder(this.saved.encoding, { fatal: isUtf8, ignoreBOM: true });
      if (this.saved.bom) bytes = bytes.subarray(isUtf8 ? 3 : 2);
    }
    const isUtf8 = this.saved?.encoding === "utf-8";
    const ready = !this.decoder ? 0 : isUtf8 && !isLast ? completeLength(bytes) : bytes.length;
    // A copy, because a source may fill the same buffer again.
    this.held = new Uint8Array(bytes.subarray(ready));
    const text = isUtf8
      ? this.fromUtf8(bytes.subarray(0, ready))
      : (this.decoder?.decode(bytes, { stream: !isLast }) ?? "");
    this.decodedLength += text.length;
    return text;
  }

  private fromUtf8(bytes: Uint8Array): string {
    try {
      return this.decoder!.decode(bytes);
    } catch {
      let shrunk = 0;
      return toLatin1(bytes).replace(HIGH_BYTES, (sequence: string, at: number) => {
        if (sequence.length > 1) {
          const text = decodeURIComponent(
            [...sequence].map((byte) => `%${byte.charCodeAt(0).toString(16)}`).join(""),
          );
          shrunk += sequence.length - text.length;
          return text;
        }
        if (this.guessedAt < 0) this.guessedAt = this.decodedLength + at - shrunk;
        return WINDOWS_1252[sequence.charCodeAt(0) - 0x80] ?? sequence;
      });
    }
  }
}

function toLatin1(bytes: Uint8Array): string {
  const units = new Uint8Array(bytes.length * 2);
  for (let at = 0; at < bytes.length; at++) units[2 * at] = bytes[at];
  return new TextDecoder("utf-16le").decode(units);
}

/** The text of a file, without its byte-order mark, and how it was saved. */
export function decode(bytes: Uint8Array): Decoded {
  const decoder = new Decoder();
  const text = decoder.push(bytes, true);
  const { saved, guessedAt } = decoder;
  return { text, guessedAt, bom: saved!.bom, encoding: guessedAt < 0 ? saved!.encoding : "windows-1252" };
}

/**
 * The bytes of a text, saved as another was. A file that mixes UTF-8 with Windows-1252 does not come back
 * byte for byte, and a character that the encoding lacks is a `RangeError`.
 */
export function encode(text: string, { encoding, bom }: Saved): Uint8Array {
  const marked = bom ? `\uFEFF${text}` : text;
  if (encoding === "utf-8") return new TextEncoder().encode(marked);
  const bytes = new Uint8Array(marked.length * (encoding === "windows-1252" ? 1 : 2));
  const view = new DataView(bytes.buffer);
  for (let at = 0; at < marked.length; at++) {
    const unit = marked.charCodeAt(at);
    if (encoding !== "windows-1252") view.setUint16(2 * at, unit, encoding === "utf-16le");
    else if (unit <= 0xff) bytes[at] = unit;
    else if (WINDOWS_1252.includes(marked[at])) bytes[at] = 0x80 + WINDOWS_1252.indexOf(marked[at]);
    else throw new RangeError("the text mixes Windows-1252 with characters that it lacks");
  }
  return bytes;
}
