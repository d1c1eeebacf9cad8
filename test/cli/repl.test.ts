import { readFileSync } from "node:fs";
import { join } from "node:path";
import { complete } from "../../src/cli/repl/complete";
import { Session } from "../../src/cli/repl/session";
import { folderWith, qasm } from "./harness";

const PRELUDE = 'OPENQASM 3.0;\ninclude "stdgates.inc";\n';
const repl = (...lines) => qasm(["repl"], { input: `${lines.join("\n")}\n` });
const output = async (...lines) => {
  const { stdout, stderr } = await repl(...lines);
  expect(stderr).toBe("");
  return stdout;
};

describe("input", () => {
  test("an expression shows its value, without prompts on a pipe", async () => {
    expect(
      await output("3 * 14", "int k = 2;", "k += 5;", "k * 2 // twice", "1 / 2", ":version 2", "1 / 2"),
    ).toMatch(/^42\n14\n0\n.*\n0.5\n$/);
  });

  test("an expression without a value shows its tree", async () => {
    expect(await output("a + 1", "input float w;", "w")).toBe(
      '["binary","+",["id","a"],["int",1]]\n["id","w"]\n',
    );
  });

  test("constants keep their values when the program is no circuit", async () => {
    expect(await output("const int n = 4;", "extern f();", "f();", "n + 1")).toBe("5\n");
  });

  test("an unfinished statement, comment or expression goes on on the next line", async () => {
    expect(
      await output("qubit[4] q; /* a", "*/ gate g a {", "x a;", "}", "g q[0", ":2];", "1 +", "2", ":stats"),
    ).toMatch(/^3\n[^]*g +3/);
  });

  test("an error shows its carets and hint, and leaves the program as it was", async () => {
    const { status, stdout, stderr } = await repl(
      "qubit[2] q;",
      "h q[0]; cnot q[0], q[1];",
      "1 / 0",
      ":show",
    );
    expect([status, stdout]).toEqual([0, `${PRELUDE}qubit[2] q;\n`]);
    expect(stderr).toContain("^^^^\n   = hint: did you mean 'cx'?");
    expect(stderr).toContain("division_by_zero");
  });

  test("a warning is given once", async () => {
    expect((await repl("qubit q;", "rx(1/2) q;", "x q;")).stderr.match(/warning/g)).toHaveLength(1);
  });

  test("a command drops an unfinished statement, and :undo nothing more", async () => {
    expect(await output("qubit q;", "h q", ":undo", ":show")).toMatch(
      /^the unfinished .* dropped\n[^]*qubit q;\n$/,
    );
    expect(await output("h q", ":version 2", "1 / 2")).toMatch(/\n0.5\n$/);
  });

  test("a statement left unfinished at the end is reported", async () =>
    expect((await repl("gate g a {")).stderr).toContain("missing_brace"));

  test("a pasted program brings its version, and not its header twice", async () => {
    expect(await output("// mine", "OPENQASM 2.0;", 'include "qelib1.inc";', "qreg q[1];", ":version")).toBe(
      "OpenQASM 2\n",
    );
  });
});

describe("commands", () => {
  const bell = ["qubit[2] q;", "bit[2] c;", "h q[0];", "cx q[0], q[1];", "c = measure q;"];

  test(":draw, :stats and :state", async () => {
    expect(await output(...bell, ":draw")).toContain("q_0: ┤ H ├──■──┤M├");
    expect(await output(...bell, ":stats")).toMatch(/^depth +3$/m);
    expect(await output(...bell, ":state")).toBe(
      "|00⟩  0.7071 + 0.0000i   50.0%\n|11⟩  0.7071 + 0.0000i   50.0%\n",
    );
  });

  test(":state says why there is none", async () => {
    expect(await repl("qubit[40] q;", ":state", "1")).toMatchObject({
      stdout: "1\n",
      stderr: expect.stringContaining("qubits"),
    });
  });

  test(":ast and :tokens, of the program or of a text", async () => {
    expect(await output(":ast")).toBe('["version","3.0"]\n["include","stdgates.inc"]\n');
    expect(await output(":ast -a", ":tokens end;")).toBe(
      '["unary","-",["id","a"]]\nkeyword        end\nsymbol         ;\n',
    );
  });

  test(":rule and :rules", async () => {
    expect(await output(":rule type int[8] n;")).toBe('node: ["scalar_type","int",["int",8]]\nrest: " n;"\n');
    expect(await output(":rules")).toMatch(/\bwhileLoop\b/);
  });

  test(":undo takes back statements, :reset and :version", async () => {
    const shown = await output(
      "qubit q;",
      "x q;",
      ":undo",
      ":reset",
      ":version 2",
      ":undo",
      ":undo",
      ":show",
    );
    expect(shown.endsWith(`undone\n${PRELUDE}qubit q;\n`)).toBe(true);
    expect(await output(":undo")).toBe("there is nothing to undo\n");
  });

  test(":load follows the file's includes, and :save asks before it overwrites", async () => {
    const folder = folderWith({
      "a.qasm": 'include "n.inc";',
      "n.inc": "const int n = 6;",
      "old.qasm": "keep",
    });
    const [a, old, fresh] = ["a.qasm", "old.qasm", "new.qasm"].map((name) => join(folder, name));
    const { stdout, stderr } = await repl(`:load ${a}`, "n * 7", `:save ${fresh}`, `:save ${old}`, "n");
    expect([stdout.split("\n")[1], readFileSync(fresh, "utf8"), readFileSync(old, "utf8")]).toEqual([
      "42",
      'include "n.inc";\n',
      "keep",
    ]);
    expect(stderr).toContain("Overwrite");
    await repl(`:save ${old}`, "y");
    expect(readFileSync(old, "utf8")).toBe(PRELUDE);
  });

  test.each([
    [":sav", "did you mean ':save'"],
    [":rule expresion 1", "did you mean 'expression'"],
    [":rule constructor 1", "no production"],
    [":load", ":load FILE"],
    [":undo 2", "write it as :undo"],
    [":load missing.qasm", "cannot read"],
    [":version 4", "2 and 3"],
  ])("%s is explained", async (line, message) => {
    expect(await repl(line)).toMatchObject({ stdout: "", stderr: expect.stringContaining(message) });
  });

  test(":help lists every command", async () => {
    const listed = (await output(":help")).match(/(?<=^ {2}:)\w+/gm).sort();
    expect(listed).toEqual(
      "ast dialect draw help load reset rule rules run save show state stats tokens undo version".split(" "),
    );
  });
});

test("Tab completes commands, productions, keywords, gates and declared names", () => {
  const session = new Session(3, (file) => ({ file }));
  session.add("qubit ancilla;");
  const options = (line) => complete(line, session)[0];
  expect([options(":st"), options(":rule whi"), options("x an"), options("csw")]).toEqual([
    [":state", ":stats"],
    ["whileLoop"],
    ["ancilla", "angle"],
    ["cswap"],
  ]);
});

test("on a terminal there are prompts and history, and Ctrl-C drops the unfinished input", async () => {
  const env = { QASM_REPL_HISTORY: join(folderWith({ history: "6 * 7\n" }), "history"), NO_COLOR: "1" };
  const { stdout } = await qasm(["repl"], { input: "\x1b[A\r", terminal: true, env });
  expect(stdout).toMatch(/qasm3> [^]*\n42\n/);
  const dropped = await qasm(["repl"], { input: "gate g a\x031 + 1\r", terminal: true, env });
  expect([dropped.stderr, /\b2\n/.test(dropped.stdout)]).toEqual(["", true]);
  expect(readFileSync(env.QASM_REPL_HISTORY, "utf8")).toBe("1 + 1\n6 * 7\n");
});
