// The built command, in processes whose heap is far smaller than the trees of their inputs.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, watch } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { folderWith } from "./harness";

const DIST = join(__dirname, "../../dist");
const SMALL_HEAP = [process.execPath, "--max-old-space-size=32"];
const QASM = [...SMALL_HEAP, join(DIST, "qasm.cjs")];

const HEAD = 'OPENQASM 2.0;\ninclude "qelib1.inc";\nqreg q[2];\n';
/** Its tree takes about 70 MB. */
const COUNT = 100_000;
const LIST = HEAD + "cx q[0],q[1];\n".repeat(COUNT);
const TIDY = LIST.replaceAll(",", ", ");
const FILLER = `// ${"-".repeat(60_000)}\n`;

const folder = folderWith({
  "list.qasm": LIST,
  "sum.qasm": `int a = ${"1+".repeat(2e6)}1;`,
  "loop.qasm": "qubit q; for int i in [0:999999] { U(i, 0, 0) q; }",
  "comments.qasm": `reset ${"/**/".repeat(1e6)} $0;`,
  "spread.qasm": Array.from(
    { length: 700 },
    (_, at) => `gate a_gate_with_a_long_name_${at} a { U(0, 0, 0) a; }\n${FILLER}`,
  ).join(""),
});

function start([command, ...args], cwd = folder, input = "") {
  const child = spawn(command, args, { cwd });
  child.stdin.on("error", () => undefined).end(input);
  const ended = Promise.all([once(child, "close"), text(child.stdout), text(child.stderr)]);
  return {
    child,
    ended: ended.then(([[status, signal], stdout, stderr]) => ({ status, signal, stdout, stderr })),
  };
}

const run = (command, input = "") => start([...QASM, ...command.split(" ")], folder, input).ended;
const count = (output, piece) => output.split(piece).length - 1;

test.each([
  ["check", (output) => output === ""],
  ["fmt", (output) => output === TIDY],
  ["convert --to 3", (output) => count(output, "cx q[0], q[1];\n") === COUNT],
  ["stats --json", (output) => JSON.parse(output).depth === COUNT],
  ["parse", (output) => JSON.parse(output)[1].length === COUNT + 3],
  ["lex", (output) => count(output, '"cx"') === COUNT && output.endsWith("\n]\n")],
])("%s reads a long file", async (command, isRight) => {
  const { status, stdout, stderr } = await run(`${command} list.qasm`);
  expect([status, stderr, isRight(stdout)]).toEqual([0, "", true]);
});

test("a long pipe is read a second time for its nested comment", async () => {
  const { status, stderr } = await run("check", `${LIST}${FILLER.repeat(100)}/* a /* b */ c */`);
  expect([status, stderr]).toEqual([0, expect.stringContaining(`<stdin>:${COUNT + 104}:6`)]);
});

test("declarations do not keep the text round them, in a file past the size limit", async () => {
  expect(await run("stats spread.qasm")).toMatchObject({ status: 0, stderr: "" });
});

test.each([
  "check sum.qasm",
  "parse sum.qasm",
  "fmt comments.qasm",
  "check --symbols list.qasm",
  "draw list.qasm",
  "convert --to 2 loop.qasm",
])("%s cannot fit, and says so", async (command) => {
  expect(await run(command)).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("error[limit_exceeded]: this takes more memory than there is"),
  });
});

test("so do parseFile and checkFile, after which a file that fits is still read", async () => {
  const script = `const { parseFile, checkFile } = require(${JSON.stringify(join(DIST, "node.cjs"))});
    for (const read of [parseFile, checkFile]) console.log(read("list.qasm").error.code, read("loop.qasm").ok);`;
  expect((await start([...SMALL_HEAP, "-e", script]).ended).stdout).toBe("limit_exceeded true\n".repeat(2));
});

test("format, convert and loads hold no tree", async () => {
  const script = `const { format, convert } = require(${JSON.stringify(join(DIST, "index.cjs"))});
    const { loads } = require(${JSON.stringify(join(DIST, "circuit.cjs"))});
    const source = require("fs").readFileSync("list.qasm");
    console.log(format(source).ok, convert(source, { to: 3 }).ok, loads(source).ok);`;
  expect((await start([...SMALL_HEAP, "-e", script]).ended).stdout).toBe("true true true\n");
});

(process.platform === "win32" ? describe.skip : describe)("fmt --write leaves the file as it was", () => {
  const messy = `x  q;\n${FILLER.repeat(400)}`;
  const expectUntouched = (own, content) => {
    expect(readdirSync(own)).toEqual(["a.qasm"]);
    expect(readFileSync(join(own, "a.qasm"), "utf8") === content).toBe(true);
  };

  test.each([
    ["beside it", `x  q;\n${FILLER.repeat(20)}`, "cannot write 'a.qasm'"],
    ["in the temporary folder", messy, "cannot keep a temporary file in"],
  ])("when there is no room %s", async (_, content, complaint) => {
    const own = folderWith({ "a.qasm": content });
    const capped = ["sh", "-c", 'ulimit -f 200 && exec "$@"', "sh", ...QASM, "fmt", "--write", "a.qasm"];
    expect(await start(capped, own).ended).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(complaint),
    });
    expectUntouched(own, content);
  });

  test("on Ctrl-C", async () => {
    const own = folderWith({ "a.qasm": messy });
    const { child, ended } = start([...QASM, "fmt", "--write", "a.qasm"], own);
    const watcher = watch(own, () => (watcher.close(), child.kill("SIGINT")));
    expect((await ended.finally(() => watcher.close())).signal).toBe("SIGINT");
    expectUntouched(own, messy);
  });
});
