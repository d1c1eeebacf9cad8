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
export function sniff(bytes: Uint8Array, isAll: boolean): Saved | undefined {
  if (bytes.length < 3 && !isAll) return undefined;
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return { encoding: "utf-8", bom: true };
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return { encoding: "utf-16le", bom: true };
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return { encoding: "utf-16be", bom: true };
  const isText = (byte: number): boolean => (byte >= 9 && byte <= 13) || (byte >= 0x20 && byte < 0x7f);
  const votes = { "utf-16le": 0, "utf-16be": 0 };
  for (let at = 0; at + 1 < Math.min(bytes.length, SNIFFED_BYTES); at += 2) {
    const first = bytes[at];
    const second = bytes[at + 1];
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

/**
 * Decodes the bytes of a file. Each byte that is not UTF-8 is read as Windows-1252 by itself, and not the whole
 * file on account of it, so that the text is the same however the bytes are cut.
 */
export class Decoder {
  /** The offset in the text of the first character that was taken for Windows-1252, or -1. */
  guessedAt: number = -1;
  private readonly decoder: InstanceType<typeof TextDecoder>;
  private decodedLength: number = 0;
  /** The bytes of the mark, if that is still to come. */
  private mark: number;

  constructor(readonly saved: Saved) {
    const isUtf8 = saved.encoding === "utf-8";
    this.decoder = new TextDecoder(saved.encoding, { fatal: isUtf8, ignoreBOM: true });
    this.mark = !saved.bom ? 0 : isUtf8 ? 3 : 2;
  }

  /** UTF-8 must not be cut inside a character. */
  decode(piece: Uint8Array, isLast: boolean): string {
    const bytes = piece.subarray(this.mark);
    const text =
      this.saved.encoding === "utf-8"
        ? this.fromUtf8(bytes)
        : this.decoder.decode(bytes, { stream: !isLast });
    this.mark = 0;
    this.decodedLength += text.length;
    return text;
  }

  private fromUtf8(bytes: Uint8Array): string {
    try {
      return this.decoder.decode(bytes);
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
  const decoder = new Decoder(sniff(bytes, true)!);
  const text = decoder.decode(bytes, true);
  const { saved, guessedAt } = decoder;
  return { text, guessedAt, bom: saved.bom, encoding: guessedAt < 0 ? saved.encoding : "windows-1252" };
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
