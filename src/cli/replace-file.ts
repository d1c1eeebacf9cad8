import * as fs from "node:fs";
import { dirname, join } from "node:path";

const SIGNALS: readonly NodeJS.Signals[] = ["SIGINT", "SIGTERM", "SIGHUP"];

/** Runs `work`. A signal that would end the process meanwhile still does, but after `tidy`. */
async function tidyingOnSignal(tidy: () => void, work: () => Promise<void>): Promise<void> {
  const release = (): void => SIGNALS.forEach((signal) => process.off(signal, end));
  const end = (signal: NodeJS.Signals): void => {
    tidy();
    release();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, end);
  try {
    await work();
    // A signal that came during the last step is heard only once the event loop has turned.
    for (let turns = 2; turns > 0; turns--) await nextTurn();
  } finally {
    release();
  }
}

const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

/**
 * Replaces a file in one step, keeping its mode and, where allowed, its owner. A link stays a link to it.
 * After an error or Ctrl-C the file is as it was, and nothing is left beside it.
 */
export async function replaceFile(
  path: string,
  chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
): Promise<void> {
  const target = fs.realpathSync(path);
  const original = fs.statSync(target);
  // Renaming over a device or a pipe would destroy it.
  if (!original.isFile()) return fs.promises.writeFile(target, chunks);
  // Renaming needs no right to the file itself, but a read-only file is meant to stay as it is.
  fs.accessSync(target, fs.constants.W_OK);
  const temporary = join(dirname(target), `.qasm-${crypto.randomUUID()}.tmp`);
  const tidy = (): void => fs.rmSync(temporary, { force: true });
  await tidyingOnSignal(tidy, async () => {
    const descriptor = fs.openSync(temporary, "wx", 0o600);
    try {
      try {
        for await (const chunk of chunks) {
          fs.writeFileSync(descriptor, chunk);
          await nextTurn();
        }
        keepOwner(descriptor, original);
        fs.fchmodSync(descriptor, original.mode);
        fs.fsyncSync(descriptor);
      } finally {
        fs.closeSync(descriptor);
      }
      fs.renameSync(temporary, target);
    } catch (error) {
      tidy();
      throw error;
    }
  });
}

function keepOwner(descriptor: number, { uid, gid }: fs.Stats): void {
  try {
    fs.fchownSync(descriptor, uid, gid);
  } catch {
    // Only the superuser may give a file away.
  }
}
