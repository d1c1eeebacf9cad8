import { execFileSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { bin } from "../../package.json";
import { DIALECT_NAMES } from "../../src/dialects/signs";
import { folderWith } from "../cli/harness";
import { startServer } from "../editor/client";

const MAIN = 'include "gates.inc";\nqubit[2] q;\n/* 😀 */ bell q[0], q[1]\n/* 😀 */ cnot q[0], q[1];\n';
const GATES = 'include "stdgates.inc";\ngate bell a, b { h a; cx a, b; }\n';

test("Neovim, set up as the manual says, shows a file's faults and renames a gate", () => {
  const [, settings] = /^```lua\n([^]*?)^```/m.exec(readFileSync("docs/editors.md", "utf8"));
  const folder = folderWith({ "main.qasm": MAIN, "gates.inc": GATES, "init.lua": settings });
  symlinkSync(resolve(bin.qasm), join(folder, "qasm"));
  const homes = ["CONFIG", "DATA", "CACHE", "STATE"].map((kind) => [`XDG_${kind}_HOME`, folder]);
  execFileSync(
    "nvim",
    ["--headless", "-n", "-u", "init.lua", "-c", `luafile ${resolve("test/clients/neovim.lua")}`],
    {
      cwd: folder,
      env: { ...process.env, ...Object.fromEntries(homes), PATH: folder + delimiter + process.env.PATH },
      timeout: 100_000,
    },
  );
  const read = (name) => readFileSync(join(folder, name), "utf8");
  // Neovim counts columns in bytes.
  expect(JSON.parse(read("seen.json"))).toEqual([
    { code: "missing_semicolon", line: 2, column: 26 },
    { code: "unknown_gate", line: 3, column: 11 },
  ]);
  expect([read("main.qasm"), read("gates.inc")]).toEqual(
    [MAIN, GATES].map((text) => text.replace("bell", "entangle")),
  );
});

test("the extension for VS Code holds what it names, and a server that needs nothing beside it", async () => {
  const built = (name) => readFileSync(`editors/vscode/dist/${name}`);
  const { main, contributes } = JSON.parse(built("extension/package.json").toString());
  const archive = built("openqasm.vsix");
  for (const name of [
    main,
    "./server.js",
    contributes.grammars[0].path,
    contributes.languages[0].configuration,
  ])
    expect([name, archive.includes(`extension/${name.slice(2)}`)]).toEqual([name, true]);
  expect(contributes.configuration.properties["openqasm.dialects"].items.enum).toEqual(DIALECT_NAMES);

  const folder = folderWith({ "server.js": built("extension/server.js"), "gates.inc": GATES });
  const client = startServer(folder, [join(folder, "server.js"), "--stdio"]);
  await client.initialize();
  client.open("main.qasm", MAIN);
  expect(await client.codes("main.qasm")).toEqual(["missing_semicolon", "unknown_gate"]);
});
