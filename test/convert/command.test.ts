import { join } from "node:path";
import { folderWith, qasm } from "../cli/harness";

test("converts a file, with the files that it includes", async () => {
  const folder = folderWith({
    "a.qasm": 'OPENQASM 2.0; include "b.inc";',
    "lib/b.inc": "gate g a { U(1/2, 0, 0) a; }",
  });
  const args = ["convert", "--to", "3", "--indent", "4", "-I", join(folder, "lib"), join(folder, "a.qasm")];
  expect(await qasm(args)).toEqual({
    status: 0,
    stdout: "OPENQASM 3.0;\ngate g a {\n    U(1.0 / 2.0, 0, 0) a;\n}\n",
    stderr: "",
  });
});

test("reads a pipe, and keeps warnings out of the program", async () => {
  const { status, stdout, stderr } = await qasm(["convert", "--to", "2"], { input: "qubit q; gphase(1);" });
  expect([status, stdout]).toEqual([0, "OPENQASM 2.0;\nqreg q[1];\n"]);
  expect(stderr).toContain("not_carried_over");
});

test("prints nothing for a program that it cannot convert", async () => {
  const { status, stdout, stderr } = await qasm(["convert", "--to", "2"], {
    input: "qubit q;\ndelay[1ns] q;",
  });
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toContain("<stdin>:2:1");
});

test.each([[[]], [["--to", "4"]], [["--to", "2", "a.qasm", "b.qasm"]]])(
  "%j is a wrong call",
  async (args) => {
    expect((await qasm(["convert", ...args])).status).toBe(2);
  },
);
