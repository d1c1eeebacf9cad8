/** Small pieces are joined once they are this long together. */
const BATCH: number = 1 << 14;

/** Where a job writes its text. A job that starts again clears it, so nothing in it is final before the end. */
export abstract class Sink {
  private pieces: string[] = [];
  private length: number = 0;

  write(text: string): void {
    this.pieces.push(text);
    if ((this.length += text.length) > BATCH) this.flush();
  }

  clear(): void {
    this.pieces = [];
    this.length = 0;
    this.drop();
  }

  flush(): void {
    const text = this.pieces.join("");
    this.pieces = [];
    this.length = 0;
    if (text) this.keep(text);
  }

  protected abstract keep(text: string): void;
  protected abstract drop(): void;
}

export class StringSink extends Sink {
  private batches: string[] = [];

  text(): string {
    this.flush();
    return this.batches.join("");
  }

  protected keep(text: string): void {
    this.batches.push(text);
  }

  protected drop(): void {
    this.batches = [];
  }
}
