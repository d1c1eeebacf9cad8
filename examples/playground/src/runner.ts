import type { Job, Message, Report } from "./protocol";

export const DEADLINE_SECONDS: number = 5;
/** How long a job may hold up a newer one. A new worker takes a moment too. */
const GRACE_MILLISECONDS: number = 400;

interface Task {
  readonly job: Job;
  readonly onReport: (report: Report) => void;
}

/** Runs the latest job in a worker, and replaces the worker when a job takes too long. */
export class Runner {
  private worker?: Worker;
  private isIdle: boolean = false;
  private running?: Task;
  private waiting?: Task;
  private timer?: number;

  submit(job: Job, onReport: Task["onReport"]): void {
    this.cancel();
    this.waiting = { job, onReport };
    if (!this.worker) this.start();
    else if (this.isIdle) this.next();
  }

  /** Nothing more is reported of the jobs submitted so far. */
  cancel(): void {
    if (this.running) this.after(GRACE_MILLISECONDS, () => this.start());
    this.running = this.waiting = undefined;
  }

  private start(): void {
    this.stop();
    this.worker = new Worker(new URL("./worker/main.ts", import.meta.url), { type: "module" });
    this.worker.onmessage = ({ data }: MessageEvent<Message>) =>
      data.kind === "idle" ? this.next() : this.running?.onReport(data);
    this.worker.onerror = ({ message }) =>
      this.fail(`The worker failed: ${message ?? "it could not be loaded"}`);
  }

  private stop(): void {
    clearTimeout(this.timer);
    if (this.worker) this.worker.onmessage = null;
    this.worker?.terminate();
    this.worker = undefined;
    this.isIdle = false;
  }

  private next(): void {
    clearTimeout(this.timer);
    [this.running, this.waiting] = [this.waiting, undefined];
    this.isIdle = !this.running;
    if (!this.running) return;
    this.worker!.postMessage(this.running.job);
    // A run tells how far it has come, and is the user's to stop.
    if (this.running.job.kind === "run") return;
    this.after(DEADLINE_SECONDS * 1000, () => this.fail(`Stopped after ${DEADLINE_SECONDS} seconds.`));
  }

  private fail(message: string): void {
    const task = this.running ?? this.waiting;
    this.running = this.waiting = undefined;
    this.stop();
    task?.onReport({ kind: "failed", message });
  }

  private after(milliseconds: number, action: () => void): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(action, milliseconds);
  }
}
