import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { StreamMessageReader } from "vscode-languageserver/node";
import { bin } from "../../package.json";

const running = [];
afterEach(() => running.splice(0).forEach((child) => child.kill()));

/** The built command as a server, with the barest of clients, so that a test can send anything. */
export function startServer(folder = "/nowhere", command = [bin.qasm, "lsp", "--stdio"]) {
  const child = spawn(process.execPath, command, { stdio: ["pipe", "pipe", "inherit"] });
  running.push(child);
  const inbox = [];
  const waiting = new Set<() => void>();
  new StreamMessageReader(child.stdout).listen((message) => {
    inbox.push(message);
    waiting.forEach((look) => look());
  });
  let lastId = 0;
  const frame = (body) => `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;
  const client = {
    inbox,
    child,
    exited: once(child, "exit").then(([status]) => status),
    uri: (name) => pathToFileURL(join(folder, name)).href,
    sendText: (body) => child.stdin.write(frame(body)),
    /** Messages that are sent together arrive together. */
    send: (...messages) =>
      child.stdin.write(
        messages.map((message) => frame(JSON.stringify({ jsonrpc: "2.0", ...message }))).join(""),
      ),
    notify: (method, params?) => client.send({ method, params }),
    /** Takes the first message that fits out of the inbox. */
    next: (fits) =>
      new Promise((resolve, reject) => {
        void client.exited.then(() => reject(new Error("the server has ended")));
        const look = () => {
          const at = inbox.findIndex(fits);
          if (at < 0) return;
          waiting.delete(look);
          resolve(inbox.splice(at, 1)[0]);
        };
        waiting.add(look);
        look();
      }),
    async request(method, params?) {
      const id = ++lastId;
      client.send({ id, method, params });
      const { result, error } = await client.next((message) => message.id === id && !message.method);
      return error ? { error } : result;
    },
    async initialize(capabilities = {}, more = {}) {
      const result = await client.request("initialize", {
        processId: null,
        rootUri: client.uri(""),
        capabilities,
        ...more,
      });
      client.notify("initialized", {});
      return result;
    },
    open: (name, text) =>
      client.notify("textDocument/didOpen", {
        textDocument: { uri: client.uri(name), languageId: "openqasm", version: 1, text },
      }),
    change: (name, version, ...contentChanges) => ({
      method: "textDocument/didChange",
      params: { textDocument: { uri: client.uri(name), version }, contentChanges },
    }),
    ask: (method, name, params = {}) =>
      client.request(`textDocument/${method}`, { textDocument: { uri: client.uri(name) }, ...params }),
    published: async (name) =>
      (
        await client.next(
          ({ method, params }) =>
            method === "textDocument/publishDiagnostics" && params.uri === client.uri(name),
        )
      ).params,
    codes: async (name) => (await client.published(name)).diagnostics.map(({ code }) => code),
  };
  return client;
}

export const at = (line, character) => ({ line, character });
export const range = (line, from, to) => ({ start: at(line, from), end: at(line, to) });
