import type { Streams } from "./io";

/** Work that ends sooner than this shows no progress at all. */
const QUIET_MS: number = 500;
const REDRAW_MS: number = 100;

/** A line on a terminal's standard error that is drawn anew while work goes on. */
export class StatusLine {
  private nextDraw: number = Date.now() + QUIET_MS;
  private isShown: boolean = false;

  constructor(private readonly stderr: Streams["stderr"]) {}

  show(text: () => string): void {
    if (!this.stderr.isTTY || Date.now() < this.nextDraw) return;
    this.stderr.write(`\r\x1b[K${text()}`);
    this.isShown = true;
    this.nextDraw = Date.now() + REDRAW_MS;
  }

  clear(): void {
    if (this.isShown) this.stderr.write("\r\x1b[K");
    this.isShown = false;
  }
}

/** Tells how much of the input has been read. */
export class Progress extends StatusLine {
  private bytes: number = 0;

  /** `total` is 0 if it is not known. */
  constructor(
    stderr: Streams["stderr"],
    private readonly total: number,
  ) {
    super(stderr);
  }

  add(bytes: number): void {
    this.bytes += bytes;
    const share = (): string => (this.total ? ` (${Math.floor((100 * this.bytes) / this.total)}%)` : "");
    this.show(() => `read ${(this.bytes / 1e6).toFixed(1)} MB${share()}`);
  }
}
