import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { Readable, Writable } from "node:stream";
import { main } from "../../src/cli/main";

/** Runs the command in this process. A list as `input` comes in those chunks. With `terminal`, all three streams claim to be one. */
export async function qasm(
  args,
  { input = "" as string | Uint8Array | Uint8Array[], terminal = false, env = {} } = {},
) {
  const written = { stdout: [], stderr: [] };
  const sink = (name) =>
    Object.assign(new Writable({ write: (chunk, _, done) => (written[name].push(chunk), done()) }), {
      isTTY: terminal,
    });
  const stdin = Object.assign(Readable.from([input].flat().map((chunk) => Buffer.from(chunk))), {
    isTTY: terminal,
  });
  const status = await main(args, { stdin, stdout: sink("stdout"), stderr: sink("stderr"), env });
  return {
    status,
    stdout: Buffer.concat(written.stdout).toString(),
    stderr: Buffer.concat(written.stderr).toString(),
  };
}

const folders = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** A new folder that holds these files, removed when the test file ends. */
export function folderWith(files: Record<string, string | Uint8Array>) {
  const folder = mkdtempSync(join(tmpdir(), "qasm-"));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}
