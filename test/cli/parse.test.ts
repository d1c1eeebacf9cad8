import { join } from "node:path";
import { version } from "../../package.json";
import { lex, parse, unwrap } from "../../src";
import { folderWith, qasm } from "./harness";

const folder = folderWith({ "good.qasm": "x q;\nreset q;", "bad.qasm": "x q;\na = ;" });
const [good, bad] = [join(folder, "good.qasm"), join(folder, "bad.qasm")];
const lines = ['["gate_call","x",[],[["id","q"]],[],null]', '["reset",["id","q"]]'];

describe("qasm parse", () => {
  test("prints JSON, a statement to a line", async () => {
    expect(await qasm(["parse", good])).toEqual({
      status: 0,
      stderr: "",
      stdout: `["program",[\n  ${lines[0]},\n  ${lines[1]}\n],3]\n`,
    });
  });

  test.each([[["-"]], [[]]])("reads standard input with %j", async (files) => {
    expect(JSON.parse((await qasm(["parse", "--spans", ...files], { input: "x q;" })).stdout)).toEqual(
      unwrap(parse("x q;")),
    );
  });

  test("--verbose names the fields", async () => {
    expect(JSON.parse((await qasm(["parse", "--verbose", good])).stdout)).toMatchObject({
      type: "program",
      statements: [{ name: "x" }, { type: "reset" }],
    });
  });

  test("takes the parser's options as flags", async () => {
    const status = async (input, ...flags) => (await qasm(["parse", ...flags], { input })).status;
    expect([await status("opaque g a;"), await status("opaque g a;", "--qasm-version", "2")]).toEqual([1, 0]);
    expect([
      await status("/* /* */ */"),
      await status("/* /* */ */", "--no-nested-comments"),
      await status("x\fq;", "--strict"),
    ]).toEqual([0, 1, 1]);
    expect(await status("((1));", "--limit", "depth=1")).toBe(1);
  });

  test.each([[[]], [["--spans"]], [["--verbose"]], [["--ndjson"]]])(
    "prints long flat chains with %j",
    async (flags) => {
      const input = `a = ${"1 + ".repeat(10_000)}1;\n${"if (a) x q; else ".repeat(5000)}{}`;
      const { status, stdout } = await qasm(["parse", ...flags], { input });
      expect([status, stdout.match(/"binary"/g).length, stdout.match(/"if"/g).length]).toEqual([
        0, 10_000, 5000,
      ]);
      expect(() => JSON.parse(flags[0] === "--ndjson" ? stdout.split("\n")[0] : stdout)).not.toThrow();
    },
  );

  test("text of the program cannot steer the terminal", async () => {
    const { stdout } = await qasm(["parse"], { input: "pragma \x1b[2J\x9b\u202e." });
    expect(stdout).toContain("\\u001b[2J\\u009b\\u202e.");
  });

  test("--ndjson gives the statements up to the first error", async () => {
    expect(await qasm(["parse", "--ndjson", good])).toEqual({
      status: 0,
      stderr: "",
      stdout: `${lines.join("\n")}\n`,
    });
    expect(await qasm(["parse", "--ndjson", bad])).toMatchObject({
      status: 1,
      stdout: `${lines[0]}\n`,
      stderr: expect.stringContaining("bad.qasm:2:5"),
    });
  });
});

test("qasm lex prints the tokens", async () => {
  expect(JSON.parse((await qasm(["lex", "--trivia"], { input: "x q;" })).stdout)).toEqual(
    unwrap(lex("x q;", { trivia: true })),
  );
});

describe("errors", () => {
  test("a faulty program gives 1, and the other files are still read", async () => {
    const { status, stdout, stderr } = await qasm(["parse", bad, good]);
    expect([status, JSON.parse(stdout)[0]]).toEqual([1, "program"]);
    expect(stderr).toContain(" 2 | a = ;\n   |     ^");
  });

  test("--json gives them to tools", async () => {
    expect(JSON.parse((await qasm(["parse", "--json", bad])).stderr)).toMatchObject({
      severity: "error",
      code: "bad_expression",
      file: bad,
      line: 2,
    });
  });

  test("colour is for a terminal, unless NO_COLOR is set", async () => {
    const coloured = async (options) => (await qasm(["parse", bad], options)).stderr.includes("\x1b[");
    expect([
      await coloured({}),
      await coloured({ terminal: true }),
      await coloured({ terminal: true, env: { NO_COLOR: "1" } }),
    ]).toEqual([false, true, false]);
  });

  test.each([
    [["parse", "missing.qasm"], "cannot read 'missing.qasm': no such file"],
    [["parse", "--ndjson", "missing.qasm"], "cannot read"],
    [["parse", folder], "it is a folder"],
    [["parse", "--nope"], "unknown option"],
    [["parse", "--qasm-version", "4"], "2 and 3"],
    [["parse", "--limit", "nope=1"], "depth"],
    [["nope"], "unknown command"],
    [[], "Usage"],
    [["parse"], "name a file"],
  ])("%j gives 2", async (args, message) => {
    expect(await qasm(args, { terminal: true })).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });
});

test("--help and --version", async () => {
  expect(await qasm(["--version"])).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
  expect(await qasm(["parse", "--help"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("--qasm-version"),
  });
});
