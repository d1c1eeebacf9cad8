import { Decoder, type Saved, sniff } from "./encoding";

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

/** Decodes bytes that come in pieces, cut anywhere. */
export class ChunkDecoder {
  private decoder: Decoder | undefined;
  private held: Uint8Array = new Uint8Array(0);

  /** Known once enough bytes have come. */
  get saved(): Saved | undefined {
    return this.decoder?.saved;
  }

  get guessedAt(): number {
    return this.decoder?.guessedAt ?? -1;
  }

  push(piece: Uint8Array): string {
    return this.decode(piece, false);
  }

  /** The text of the bytes that were held back, now that no more will come. */
  end(): string {
    return this.decode(new Uint8Array(0), true);
  }

  private decode(piece: Uint8Array, isLast: boolean): string {
    let bytes = piece;
    if (this.held.length) {
      bytes = new Uint8Array(this.held.length + piece.length);
      bytes.set(this.held);
      bytes.set(piece, this.held.length);
    }
    const saved = this.saved ?? sniff(bytes, isLast);
    if (saved) this.decoder ??= new Decoder(saved);
    const ready = !saved ? 0 : saved.encoding === "utf-8" && !isLast ? completeLength(bytes) : bytes.length;
    // A copy, because a source may fill the same buffer again.
    this.held = new Uint8Array(bytes.subarray(ready));
    return this.decoder?.decode(bytes.subarray(0, ready), isLast) ?? "";
  }
}
