import type { Streams } from "./io";

/** Work that ends sooner than this shows no progress at all. */
const QUIET_MS: number = 500;
const REDRAW_MS: number = 100;

/** A line on a terminal's standard error that tells how much of the input has been read. */
export class Progress {
  private bytes: number = 0;
  private nextDraw: number = Date.now() + QUIET_MS;
  private isShown: boolean = false;

  /** `total` is 0 if it is not known. */
  constructor(
    private readonly stderr: Streams["stderr"],
    private readonly total: number,
  ) {}

  add(bytes: number): void {
    this.bytes += bytes;
    if (!this.stderr.isTTY || Date.now() < this.nextDraw) return;
    const share = this.total ? ` (${Math.floor((100 * this.bytes) / this.total)}%)` : "";
    this.stderr.write(`\r\x1b[Kread ${(this.bytes / 1e6).toFixed(1)} MB${share}`);
    this.isShown = true;
    this.nextDraw = Date.now() + REDRAW_MS;
  }

  clear(): void {
    if (this.isShown) this.stderr.write("\r\x1b[K");
    this.isShown = false;
  }
}
