/** Edits closer together than this are a burst. Nobody types so fast. */
const BURST_MILLISECONDS: number = 25;
/** The connection takes up one waiting message in each turn of the event loop, after a turn to decode it. */
const TURNS: number = 3;

const nextTurn: (action: () => void) => unknown = globalThis.setImmediate ?? setTimeout;

/** Decides when to work: after a lone edit as soon as no message waits, and after a burst once it is over. */
export class Pacer {
  private lastEdit: number = -Infinity;
  /** Counts the requests, so that work which a later one has overtaken is dropped. */
  private round: number = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  /** `check` does the work, and `publish` tells of it unless an edit has come in the meantime. */
  constructor(
    private readonly check: () => void,
    private readonly publish: () => void,
  ) {}

  edited(): void {
    const now = performance.now();
    const isBurst = now - this.lastEdit < BURST_MILLISECONDS;
    this.lastEdit = now;
    if (!isBurst) return this.soon();
    this.stop();
    this.timer = setTimeout(() => this.soon(), BURST_MILLISECONDS);
  }

  soon(): void {
    this.stop();
    this.whenQuiet(TURNS, () => {
      this.check();
      this.whenQuiet(TURNS, this.publish);
    });
  }

  stop(): void {
    this.round++;
    clearTimeout(this.timer);
  }

  private whenQuiet(turns: number, action: () => void): void {
    const { round } = this;
    nextTurn(() => {
      if (round !== this.round) return;
      if (turns > 1) this.whenQuiet(turns - 1, action);
      else action();
    });
  }
}
