// The language server as an editor meets it: a process of its own, spoken to over standard input and output.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { check } from "qasm-combinators";
import { createMessageConnection } from "vscode-languageserver/node";
import { flat, median } from "./measure.mjs";
import { gateList, structured } from "./programs.mjs";
import { figure, size, table, times } from "./report.mjs";

/** Between keystrokes, as a quick typist leaves it. Each `check` gets the same rest. */
const TYPING_MS = 50;
const WARM_UP_EDITS = 30;
const PAIRS = 41;
const EDITS = 1000;

/** Tells the live heap when it is asked. Nothing is collected by force while edits are timed. */
const PROBE = `data:text/javascript,${encodeURIComponent(
  `import { liveHeap } from ${JSON.stringify(import.meta.resolve("./measure.mjs"))};
   process.on("message", () => process.send(liveHeap()));`,
)}`;

async function openInServer(text) {
  const command = [join(import.meta.dirname, "../dist/qasm.cjs"), "lsp", "--stdio"];
  const stdio = ["pipe", "pipe", "inherit", "ipc"];
  const server = spawn(process.execPath, ["--expose-gc", "--import", PROBE, ...command], { stdio });
  const connection = createMessageConnection(server.stdout, server.stdin);
  const uri = pathToFileURL(join(tmpdir(), "bench.qasm")).href;
  let [version, onDiagnostics] = [1, undefined];
  connection.onNotification("textDocument/publishDiagnostics", ({ diagnostics }) =>
    onDiagnostics(diagnostics),
  );
  connection.listen();
  const answerTo = (method, params) =>
    new Promise((resolve) => {
      onDiagnostics = resolve;
      void connection.sendNotification(`textDocument/${method}`, params);
    });
  await connection.sendRequest("initialize", { processId: null, rootUri: null, capabilities: {} });
  await answerTo("didOpen", { textDocument: { uri, languageId: "openqasm", version, text } });

  return {
    /** Types at the start of a line, and gives the diagnostics. */
    type(line, text) {
      const range = { start: { line, character: 0 }, end: { line, character: 0 } };
      return answerTo("didChange", {
        textDocument: { uri, version: ++version },
        contentChanges: [{ range, text }],
      });
    },
    async heap() {
      server.send("heap");
      return (await once(server, "message"))[0];
    },
    close: () => server.kill(),
  };
}

async function timed(work) {
  await pause(TYPING_MS);
  const start = performance.now();
  await work();
  return performance.now() - start;
}

async function compareEdits(text, isFaulty) {
  const editor = await openInServer(text);
  const line = text.slice(0, text.indexOf(";\n", text.length / 2)).split("\n").length;
  const diagnostics = await editor.type(line, isFaulty ? "rx(" : " ");
  if (diagnostics.some(({ severity }) => severity === 1) !== isFaulty)
    throw new Error("the edit did not do its part");
  const samples = [];
  for (let turn = 0; turn < WARM_UP_EDITS + PAIRS; turn++)
    samples.push([await timed(() => editor.type(line, " ")), await timed(() => check(text))]);
  editor.close();
  const pairs = samples.slice(WARM_UP_EDITS);
  return [([edit]) => edit, ([, alone]) => alone, ([edit, alone]) => edit / alone].map((of) =>
    median(pairs.map(of)),
  );
}

export async function measureEditor() {
  const row = table(
    "From an edit to its diagnostics",
    "Program",
    "Server, ms",
    "check, ms",
    "Ratio",
    "With a syntax error",
  );
  for (const [name, make] of Object.entries({ "Gate list": gateList, Structured: structured })) {
    for (const bytes of [1e5, 1e6]) {
      const text = flat(make(bytes));
      const [edit, alone, ratio] = await compareEdits(text, false);
      row(
        `${name}, ${size(bytes)}`,
        figure(edit),
        figure(alone),
        times(ratio),
        times((await compareEdits(text, true))[2]),
      );
    }
  }

  const editor = await openInServer(structured(1e5));
  const heaps = [];
  for (let edits = 1; edits <= EDITS; edits++) {
    await editor.type(2, " ");
    if (edits === EDITS / 10 || edits === EDITS)
      heaps.push(`${size(await editor.heap())} after ${edits} edits`);
  }
  editor.close();
  console.log(`\nWith ${size(1e5)} open, the server's heap holds ${heaps.join(", and ")}.`);
}
