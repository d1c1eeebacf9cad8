import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { folderWith } from "../cli/harness";
import { at, range, startServer } from "./client";
import { HEAD } from "./helpers";

const MARKDOWN = ["markdown", "plaintext"];
const ABLE = {
  workspace: { workspaceEdit: { documentChanges: true } },
  textDocument: {
    publishDiagnostics: { relatedInformation: true, versionSupport: true, tagSupport: { valueSet: [1] } },
    completion: { completionItem: { documentationFormat: MARKDOWN }, completionItemKind: { valueSet: [21] } },
    hover: { contentFormat: MARKDOWN },
    signatureHelp: { signatureInformation: { parameterInformation: { labelOffsetSupport: true } } },
    rename: { prepareSupport: true },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    semanticTokens: { tokenTypes: ["comment", "function"], tokenModifiers: ["declaration"] },
  },
};

// The astral character puts UTF-16 apart from both bytes and code points.
const PROGRAM = [
  'include "stdgates.inc";',
  "// <b>Turns</b> [a](http://b.c) `qubit`",
  "gate turn(t) a {",
  "  rx(t) a;",
  "}",
  "/* 😀 */ qubit  q; const int idle = 1;",
  "/* 😀 */ turn(1/2) q;",
  "",
].join("\r\n");

async function serving(capabilities, files = {}, more = {}) {
  const folder = folderWith(files);
  const client = startServer(folder);
  return { client, folder, ...(await client.initialize(capabilities, more)) };
}

test("a client that can do everything gets every feature", async () => {
  const { client, capabilities } = await serving(ABLE);
  const uri = client.uri("a.qasm");
  const ask = (method, params?) => client.ask(method, "a.qasm", params);
  const [position, onCall, onDefinition] = [at(6, 10), range(6, 9, 13), range(2, 5, 9)];
  client.open("a.qasm", PROGRAM);

  expect(await client.published("a.qasm")).toMatchObject({
    version: 1,
    diagnostics: [
      { code: "unused_name", severity: 4, tags: [1], range: range(5, 29, 33) },
      {
        code: "integer_division",
        severity: 2,
        range: range(6, 14, 17),
        message: expect.stringContaining("\nhint: make one"),
      },
    ],
  });
  expect(await ask("hover", { position })).toEqual({
    range: onCall,
    contents: {
      kind: "markdown",
      value:
        "```openqasm\ngate turn(t) a\n```\n\n" + String.raw`\<b\>Turns\</b\> \[a\]\(http\://b\.c\) \`qubit\``,
    },
  });
  expect((await ask("completion", { position: at(6, 20) })).items).toMatchObject([
    { label: "q", detail: "qubit q", textEdit: { range: range(6, 19, 20), newText: "q" } },
  ]);
  expect((await ask("completion", { position: at(6, 14) })).items[0]).toMatchObject({
    label: "idle",
    kind: 21,
  });
  expect((await ask("completion", { position: at(6, 16), context: { triggerKind: 2 } })).items).toEqual([]);
  expect(await ask("signatureHelp", { position: at(6, 19) })).toMatchObject({
    activeParameter: 1,
    signatures: [{ label: "turn(t) a", parameters: [{ label: [5, 6] }, { label: [8, 9] }] }],
  });
  expect(await ask("definition", { position })).toEqual({ uri, range: onDefinition });
  expect(await ask("references", { position, context: { includeDeclaration: false } })).toEqual([
    { uri, range: onCall },
  ]);
  expect(await ask("documentHighlight", { position })).toMatchObject([
    { range: onDefinition },
    { range: onCall },
  ]);
  expect(await ask("prepareRename", { position })).toEqual(onCall);
  expect(await ask("rename", { position, newName: "spin" })).toEqual({
    documentChanges: [
      {
        textDocument: { uri, version: 1 },
        edits: [onDefinition, onCall].map((range) => ({ range, newText: "spin" })),
      },
    ],
  });
  expect(await ask("rename", { position, newName: "if" })).toEqual({
    error: { code: -32803, message: "'if' is a keyword" },
  });
  expect(await ask("codeAction", { range: range(6, 15, 15), context: { diagnostics: [] } })).toMatchObject([
    {
      kind: "quickfix",
      edit: { documentChanges: [{ edits: [{ range: range(6, 15, 15), newText: ".0" }] }] },
    },
  ]);
  expect(await ask("codeAction", { range: range(6, 15, 15), context: { only: ["refactor"] } })).toEqual([]);
  expect(await ask("formatting", { options: { tabSize: 4, insertSpaces: true } })).toEqual(
    expect.arrayContaining([
      { range: range(5, 14, 16), newText: " " },
      { range: { start: at(2, 16), end: at(3, 2) }, newText: "\r\n    " },
    ]),
  );
  expect((await ask("documentSymbol"))[0]).toMatchObject({
    name: "turn",
    selectionRange: onDefinition,
    children: [{ name: "t" }, { name: "a" }],
  });
  expect(await ask("foldingRange")).toEqual([
    { startLine: 2, startCharacter: 16, endLine: 4, endCharacter: 0 },
  ]);
  expect(capabilities.semanticTokensProvider.legend).toEqual({
    tokenTypes: ["function", "comment"],
    tokenModifiers: ["declaration"],
  });
  expect((await ask("semanticTokens/full")).data.slice(0, 10)).toEqual([1, 0, 39, 1, 0, 1, 5, 4, 0, 1]);
  expect((await ask("semanticTokens/range", { range: range(6, 10, 11) })).data).toEqual([6, 9, 4, 0, 0]);

  expect(await client.request("shutdown")).toBeNull();
  expect(await ask("hover", { position })).toMatchObject({ error: { code: -32600 } });
  client.notify("exit");
  expect(await client.exited).toBe(0);
});

test("a client that claims nothing gets the protocol's plainest forms", async () => {
  const { client, capabilities } = await serving({
    textDocument: { foldingRange: { lineFoldingOnly: true } },
  });
  const ask = (method, params?) => client.ask(method, "a.qasm", params);
  const position = at(6, 10);
  client.open("a.qasm", PROGRAM);

  expect(capabilities).toMatchObject({ renameProvider: true, codeActionProvider: false });
  const published = await client.published("a.qasm");
  expect([published.version, published.diagnostics[0].tags]).toEqual([undefined, undefined]);
  expect((await ask("hover", { position })).contents).toEqual({
    kind: "plaintext",
    value: "gate turn(t) a\n\n<b>Turns</b> [a](http://b.c) `qubit`",
  });
  expect((await ask("completion", { position: at(6, 14) })).items[0]).toMatchObject({
    label: "idle",
    kind: 6,
  });
  expect((await ask("signatureHelp", { position: at(6, 19) })).signatures[0].parameters).toEqual([
    { label: "t" },
    { label: "a" },
  ]);
  expect(Object.keys((await ask("rename", { position, newName: "spin" })).changes)).toEqual([
    client.uri("a.qasm"),
  ]);
  expect((await ask("documentSymbol"))[1]).toMatchObject({
    name: "t",
    containerName: "turn",
    location: { range: range(2, 10, 11) },
  });
  expect(await ask("foldingRange")).toEqual([{ startLine: 2, endLine: 3 }]);
  expect(client.inbox).toEqual([]);

  client.child.stdin.end();
  expect(await client.exited).toBe(1);
});

test("a client that can only ask for diagnostics is not sent them", async () => {
  const { client, capabilities } = await serving({ textDocument: { diagnostic: {} } });
  expect(capabilities.diagnosticProvider).toMatchObject({ interFileDependencies: true });
  client.open("a.qasm", "nope $0;");
  expect(await client.ask("diagnostic", "a.qasm")).toMatchObject({
    kind: "full",
    items: [{ code: "unknown_gate" }],
  });
  await client.request("shutdown");
  expect(client.inbox).toEqual([]);
});

test("a burst of edits is answered once, for its last version", async () => {
  const { client } = await serving(ABLE);
  client.open("a.qasm", `${HEAD}qubit q; /* 😀 */ h q;`);
  expect(await client.codes("a.qasm")).toEqual([]);
  client.send(
    ...Array.from({ length: 50 }, (_, n) =>
      client.change("a.qasm", n + 2, { range: range(2, 18, 18), text: "g" }),
    ),
  );
  expect(await client.published("a.qasm")).toMatchObject({
    version: 51,
    diagnostics: [{ range: range(2, 18, 69) }],
  });
  client.notify("textDocument/didClose", { textDocument: { uri: client.uri("a.qasm") } });
  expect(await client.codes("a.qasm")).toEqual([]);
  expect(client.inbox).toEqual([]);
});

test("a malformed message gets an answer, and the server lives on", async () => {
  const client = startServer();
  const codeOf = async (answer) => (await answer).error.code;
  expect(await codeOf(client.ask("hover", "a.qasm", { position: at(0, 0) }))).toBe(-32002);
  await client.initialize();
  client.open("a.qasm", "qubit q;");

  client.sendText("{ nope");
  expect(await codeOf(client.next(({ id }) => id === null))).toBe(-32700);
  client.send({ id: "bare" });
  expect(await codeOf(client.next(({ id }) => id === "bare"))).toBe(-32600);
  expect(await codeOf(client.request("no/such"))).toBe(-32601);
  for (const params of [undefined, null, [], {}, { textDocument: { uri: 7 } }])
    expect(await codeOf(client.request("textDocument/hover", params))).toBe(-32602);
  for (const position of [undefined, "x", at(-1, 0), at(0.5, 0)])
    expect(await codeOf(client.ask("hover", "a.qasm", { position }))).toBe(-32602);
  expect(await codeOf(client.ask("rename", "a.qasm", { position: at(0, 6) }))).toBe(-32602);
  for (const method of ["didOpen", "didChange", "didClose"])
    client.notify(`textDocument/${method}`, { textDocument: {} });
  client.send(client.change("a.qasm", 2, { range: {}, text: "x" }), client.change("a.qasm", 3, { text: 7 }));

  expect(await client.ask("hover", "unopened.qasm", { position: at(0, 0) })).toBeNull();
  expect(await client.ask("hover", "a.qasm", { position: at(99, 99) })).toBeNull();
  expect((await client.ask("hover", "a.qasm", { position: at(0, 6) })).contents.value).toBe("qubit q");
});

test.each([
  ["size", "h q;\n".repeat(2_000_000)],
  ["depth", `int n = ${"(".repeat(100_000)}`],
  ["depth of blocks", "{".repeat(100_000)],
  ["errors", ") ;\n".repeat(100_000)],
])("a document past the limit of %s gets an answer", async (_, text) => {
  const { client } = await serving(ABLE);
  client.open("a.qasm", text);
  expect(await client.codes("a.qasm")).toContain("limit_exceeded");
  for (const method of [
    "hover",
    "completion",
    "formatting",
    "documentSymbol",
    "foldingRange",
    "semanticTokens/full",
  ])
    expect((await client.ask(method, "a.qasm", { position: at(0, 9) }))?.error).toBeUndefined();
});

describe("on the disk", () => {
  const USER = 'include "lib/gates.inc"; qubit q; g q;';

  test("includes are read, watched, and give way to an open document", async () => {
    const capabilities = { ...ABLE, workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
    const { client, folder } = await serving(capabilities, { "lib/gates.inc": "\uFEFFgate g a { nope a; }" });
    expect(
      (await client.next(({ method }) => method === "client/registerCapability")).params.registrations,
    ).toMatchObject([{ method: "workspace/didChangeWatchedFiles" }]);
    client.open("a.qasm", USER);
    const location = { uri: client.uri("lib/gates.inc"), range: range(0, 11, 15) };
    expect((await client.published("a.qasm")).diagnostics).toMatchObject([
      { code: "unknown_gate", range: range(0, 0, 24), relatedInformation: [{ location }] },
    ]);
    expect((await client.published("lib/gates.inc")).diagnostics).toMatchObject([{ range: location.range }]);

    writeFileSync(join(folder, "lib/gates.inc"), "gate g a { U(0, 0, 0) a; }");
    client.notify("workspace/didChangeWatchedFiles", { changes: [{ uri: location.uri, type: 2 }] });
    expect([await client.codes("a.qasm"), await client.codes("lib/gates.inc")]).toEqual([[], []]);

    client.open("lib/gates.inc", "gate g a, b { }");
    expect(await client.codes("a.qasm")).toEqual(["wrong_qubit_count"]);
  });

  test("a rename reaches the programs that are not open, and paths are completed", async () => {
    const { client } = await serving(
      {},
      { "lib/gates.inc": "gate g a { }", "deep/b.qasm": USER, "notes.txt": "" },
    );
    client.open("a.qasm", USER);
    const { changes } = await client.ask("rename", "a.qasm", { position: at(0, 34), newName: "k" });
    expect(Object.keys(changes).sort()).toEqual(["a.qasm", "deep/b.qasm", "lib/gates.inc"].map(client.uri));
    const labels = async (column) =>
      (await client.ask("completion", "a.qasm", { position: at(0, column) })).items.map(({ label }) => label);
    expect([await labels(9), await labels(13)]).toEqual([["stdgates.inc", "deep/", "lib/"], ["gates.inc"]]);
  });

  test("nothing outside the usual roots is read or listed, unless the editor's settings add it", async () => {
    const folder = folderWith({ "project/a.qasm": "", "outside/b.inc": "" });
    const client = startServer(join(folder, "project"));
    await client.initialize();
    client.open("a.qasm", 'include "../outside/b.inc";');
    expect(await client.codes("a.qasm")).toEqual(["unreadable_include"]);
    expect((await client.ask("completion", "a.qasm", { position: at(0, 20) })).items).toEqual([]);
    client.notify("workspace/didChangeConfiguration", {
      settings: { openqasm: { includePath: ["../outside"] } },
    });
    expect(await client.codes("a.qasm")).toEqual([]);
  });

  test(".qasmrc.json wins over the editor's settings, and its faults show in the program", async () => {
    const files = {
      "two/.qasmrc.json": '{ "version": 2 }',
      "bad/.qasmrc.json": '{ "dialects": ["./run-me.js"] }',
    };
    const { client } = await serving({ workspace: { configuration: true } }, files, {
      initializationOptions: { version: 3 },
    });
    const { id } = await client.next(({ method }) => method === "workspace/configuration");
    client.send({ id, result: [{ strict: "yes" }] });
    expect((await client.next(({ method }) => method === "window/showMessage")).params.message).toMatch(
      /openqasm\.strict is ignored/,
    );
    for (const name of ["two/a.qasm", "bad/a.qasm"]) client.open(name, "output bit c;");
    expect([await client.codes("two/a.qasm"), await client.codes("bad/a.qasm")]).toEqual([
      ["other_version"],
      ["invalid_config"],
    ]);
  });
});

test("only the server loads vscode-languageserver", () => {
  const script = `
    for (const entry of ["", "/editor", "/node"]) require("qasm-combinators" + entry);
    process.on("exit", () => console.log(Object.keys(require.cache).some((path) => path.includes("vscode-"))));
    process.argv = ["node", "qasm", "check", "examples/bell.qasm"];
    require("./dist/qasm.cjs");`;
  expect(execFileSync(process.execPath, ["-e", script], { encoding: "utf8" })).toBe("false\n");
});
