import { spawnSync } from "node:child_process";
import { join, resolve } from "node:path";
import { bin } from "../../package.json";
import { folderWith, qasm } from "./harness";

const QUANTINUUM = 'OPENQASM 2.0;\ninclude "hqslib1.inc";\nqreg q[2];\ncreg a[2];\nZZ q[0], q[1];\na = 1;\n';
const BRAKET = "qubit[2] q;\ncnot q[0], q[1];\n";
const OLD_LOOP = "for k in [0:1] { }\n";
const run = (input, ...args) => qasm(args, { input });
const codes = (stderr) => stderr.match(/^(\w+\[\w+\]|note: .*)/gm) ?? [];

describe("--dialect", () => {
  test.each([
    ["parse"],
    ["parse", "--ndjson"],
    ["lex"],
    ["check"],
    ["fmt"],
    ["convert", "--to", "3"],
    ["stats"],
    ["draw"],
  ])("serves %s %s", async (...command) => {
    const result = await run(
      BRAKET + OLD_LOOP,
      ...command.filter((word) => typeof word === "string"),
      "--dialect",
      "braket",
      "--dialect",
      "qiskit",
    );
    expect(result).toMatchObject({ status: 0, stderr: "" });
  });

  test("a name that is none is a wrong call", async () => {
    expect(await run("", "check", "--dialect", "bracket")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("did you mean 'braket'?"),
    });
  });

  test("replaces the dialects of the settings", async () => {
    const file = join(
      folderWith({ ".qasmrc.json": '{ "dialects": ["braket"] }', "a.qasm": BRAKET }),
      "a.qasm",
    );
    const statusOf = async (...flags) => (await qasm(["check", file, ...flags])).status;
    expect([await statusOf(), await statusOf("--dialect", "qiskit"), await statusOf("--no-dialect")]).toEqual(
      [0, 1, 1],
    );
  });

  test("takes a module of either kind, and says what is wrong with one", () => {
    const load = `require(${JSON.stringify(resolve("dist/dialects.cjs"))})`;
    const mine = '{ name: "mine", gates: { aliases: { flip: "x" } } }';
    const folder = folderWith({
      "named.mjs": `import { createRequire } from "node:module"; const require = createRequire(import.meta.url);
        export const mine = ${load}.defineDialect(${mine});`,
      "whole.cjs": `module.exports = [${load}.defineDialect(${mine})];`,
      "empty.mjs": "export default 1;",
      "broken.mjs": 'throw new Error("broken");',
    });
    const outcomes = ["named.mjs", "./whole.cjs", "empty.mjs", "broken.mjs"].map((path) => {
      const args = [resolve(bin.qasm), "check", "--dialect", path];
      const { status, stderr } = spawnSync(process.execPath, args, {
        cwd: folder,
        input: "qubit q; flip q;",
        encoding: "utf8",
      });
      return [status, stderr.split("\n")[0]];
    });
    expect(outcomes).toEqual([
      [0, ""],
      [0, ""],
      [2, "error: 'empty.mjs' exports no value of defineDialect"],
      [2, "error: cannot load the dialect 'broken.mjs': broken"],
    ]);
  });
});

describe("a refused program", () => {
  test("with a sign is read in that dialect, from a pipe too, and its output is written once", async () => {
    const { status, stdout, stderr } = await run(QUANTINUUM, "fmt");
    expect([status, stdout, codes(stderr)]).toEqual([0, QUANTINUUM, ["warning[assumed_dialect]"]]);
    expect(stderr).toContain("<stdin>:2:1");
    expect((await run(`${BRAKET}#pragma braket result state_vector`, "check")).status).toBe(0);
  });

  test("with a sign gets the errors of that dialect", async () => {
    const { status, stderr } = await run(`${QUANTINUUM}a = e;`, "check");
    expect([status, codes(stderr)]).toEqual([1, ["warning[assumed_dialect]", "error[undeclared_name]"]]);
  });

  test("without a sign gets one note, if a dialect would do", async () => {
    const { status, stdout, stderr } = await run(BRAKET, "stats");
    expect([status, stdout, codes(stderr)]).toEqual([
      1,
      "",
      ["error[unknown_gate]", "note: this passes with --dialect braket"],
    ]);
    expect(codes((await run("port p;", "check")).stderr).at(-1)).toBe(
      "note: this passes with --dialect openpulse",
    );
    expect(codes((await run("qubit q; nope q;", "check")).stderr)).toEqual(["error[unknown_gate]"]);
    expect(JSON.parse((await run(OLD_LOOP, "parse", "--json")).stderr).note).toBe(
      "this passes with --dialect qiskit",
    );
  });

  test("stays refused under --strict and --no-dialect", async () => {
    const program = `${BRAKET}#pragma braket verbatim\nbox { }`;
    expect(codes((await run(program, "check", "--strict")).stderr)).toEqual([
      "error[unknown_gate]",
      "note: this passes with --dialect braket",
    ]);
    expect(codes((await run(program, "check", "--no-dialect")).stderr)).toEqual(["error[unknown_gate]"]);
  });
});

test("a program that passes is not read again, whatever its signs", async () => {
  expect(await run("#pragma braket verbatim", "parse")).toMatchObject({
    stdout: expect.stringContaining('["pragma","braket verbatim"]'),
    stderr: "",
  });
});

describe("the REPL", () => {
  test("starts in a dialect, and in its version", async () => {
    const { stdout, stderr } = await run(
      "creg a[2];\na =\n3;\n:version\n:dialect",
      "repl",
      "--dialect",
      "quantinuum",
    );
    expect([stdout, stderr]).toEqual(["OpenQASM 2\nquantinuum\n", ""]);
  });

  test("takes up the dialect of a sign, until that is undone", async () => {
    const { stdout, stderr } = await run(
      'OPENQASM 2.0;\ninclude "hqslib1.inc";\n:dialect\n:undo\n:dialect',
      "repl",
    );
    expect([stdout, codes(stderr)]).toEqual([
      "quantinuum\nundone\nno dialect\n",
      ["warning[assumed_dialect]"],
    ]);
  });

  test("names a dialect that would do, and keeps one that the program needs", async () => {
    const { stdout, stderr } = await run(
      "qubit q;\nv q;\n:dialect braket\nv q;\n:dialect none\n:dialect\n:stats",
      "repl",
    );
    expect(codes(stderr)).toEqual([
      "error[unknown_gate]",
      "note: this passes with :dialect braket",
      "error[unknown_gate]",
    ]);
    expect(stdout).toMatch(/^braket\nbraket\n[^]*sx +1\n$/);
  });
});
