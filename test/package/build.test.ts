import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { bin, dependencies, exports as entries, peerDependencies } from "../../package.json";

function bundle(contents, settings?) {
  const stdin = { contents, resolveDir: process.cwd() };
  return buildSync({
    stdin,
    bundle: true,
    minify: true,
    write: false,
    platform: "browser",
    globalName: "bundle",
    ...settings,
  }).outputFiles[0].text;
}

test("import and require give the same objects, and the subpaths share them", () => {
  const script = `
    import assert from "node:assert";
    import { createRequire } from "node:module";
    const require = createRequire(process.cwd() + "/");
    for (const path of ["", "/grammar", "/circuit", "/node"].map((subpath) => "qasm-combinators" + subpath)) {
      const [imported, required] = [await import(path), require(path)];
      assert.deepEqual(Object.keys(imported), Object.keys(required).sort());
      for (const name in required) assert.strictEqual(imported[name], required[name]);
    }
    const { QasmError } = await import("qasm-combinators");
    console.log(require("qasm-combinators/circuit").loads("?").error instanceof QasmError);`;
  expect(execFileSync(process.execPath, ["--input-type=module", "-e", script], { encoding: "utf8" })).toBe(
    "true\n",
  );
});

test("a browser bundle of parse works, and is under 27 KB gzipped", () => {
  const code = bundle('export { parse } from "qasm-combinators";');
  expect(runInNewContext(`${code}; bundle.parse("x q;").value[1][0][0]`)).toBe("gate_call");
  expect(gzipSync(code).length).toBeLessThan(27_000);
});

test("Node loads circuits and ml-matrix only when they are used", () => {
  const script = `
    const { parse, convert } = require("qasm-combinators");
    const has = (text) => Object.keys(require.cache).some((file) => require("fs").readFileSync(file, "utf8").includes(text));
    const loaded = () => [has("class Circuit ") || has("var Circuit ="), has("class SingularValueDecomposition")];
    const after = (work) => (work(), loaded());
    const { stringify } = JSON;
    stringify([
      after(() => parse("x q;")),
      after(() => convert("qubit q;", { to: 2 })),
      after(() => require("qasm-combinators/circuit").standardGate("h").power(0.5).toMatrix()),
    ])`;
  expect(JSON.parse(execFileSync(process.execPath, ["-p", script], { encoding: "utf8" }))).toEqual([
    [false, false],
    [true, false],
    [true, true],
  ]);
});

test.each([
  'require("qasm-combinators/grammar").qasm3',
  'require("qasm-combinators/dialects").braket.grammar',
])("in Node, the productions of %s are Parsimmon parsers", (grammar) => {
  const script = `${grammar}.name.many().tryParse("a b").join()`;
  expect(execFileSync(process.execPath, ["-p", script], { encoding: "utf8" })).toBe("a,b\n");
});

test("in a bundle that imports one production, it is a Parsimmon parser", () => {
  const code = bundle('export { qasm3 } from "qasm-combinators/grammar";');
  expect(runInNewContext(`${code}; bundle.qasm3.name.many().tryParse("a b").join()`)).toBe("a,b");
});

const MIXED = `
  import { qasm2 } from "qasm-combinators/grammar";
  const { run } = require("qasm-combinators");
  export const isOneCopy = require("qasm-combinators/grammar").qasm2 === qasm2;
  export const codes = [qasm2.statement, qasm2.statement.many()].map((parser) => run(parser, "x A;", { strict: true }).error?.code).join();`;

test.each([
  ["holds one copy", {}, true],
  ["honours strict even with two copies", { conditions: [] }, false],
])("a bundle that mixes import and require %s", (_, settings, isOneCopy) => {
  const found = runInNewContext(`${bundle(MIXED, settings)}; bundle`);
  expect({ ...found }).toEqual({ isOneCopy, codes: "strict_violation,strict_violation" });
});

test("every entry point gives bundlers one build, and Parsimmon is the user's own", () => {
  for (const entry of Object.values(entries).filter((entry) => entry.import)) {
    expect(Object.entries(entry)[0]).toEqual(["module", entry.import.default]);
  }
  expect(["parsimmon" in peerDependencies, "parsimmon" in dependencies]).toEqual([true, false]);
});

test("everything but the node subpath bundles for a browser", () => {
  const code = bundle(
    ["", "/grammar", "/circuit"].map((subpath) => `export * from "qasm-combinators${subpath}";`).join(""),
  );
  expect(runInNewContext(`${code}; bundle.loads("qubit[3] q;").value.numQubits`)).toBe(3);
});

test.each([[[]], [["--ndjson"]]])("a closed pipe ends the command quietly, with %j", async (flags) => {
  const child = spawn(process.execPath, [bin.qasm, "parse", ...flags]);
  let stderr = "";
  child.stderr.on("data", (text) => (stderr += text));
  child.stdin.on("error", () => undefined).end("x q;\n".repeat(100_000));
  child.stdout.once("data", () => child.stdout.destroy());
  expect([(await once(child, "close"))[0], stderr]).toEqual([0, ""]);
});

test("the grammar passes Parsimmon on to require", () => {
  const script = 'require("qasm-combinators/grammar").Parsimmon === require("parsimmon")';
  expect(execFileSync(process.execPath, ["-p", `String(${script})`], { encoding: "utf8" })).toBe("true\n");
});
