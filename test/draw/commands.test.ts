import { join } from "node:path";
import { folderWith, qasm } from "../cli/harness";
import { program } from "./helpers";

const input = 'include "stdgates.inc"; qubit[2] q; bit[2] c; h q[0]; cx q[0], q[1]; c = measure q;';

describe("qasm draw", () => {
  test("draws standard input, folded as asked", async () => {
    const drawn = await qasm(["draw"], { input });
    expect(drawn).toMatchObject({ status: 0, stderr: "" });
    expect(drawn.stdout).toContain("\nq_0: ┤ H ├──■──┤M├───\n");
    expect((await qasm(["draw", "--width", "16"], { input })).stdout).toContain("\n«q_0: ");
    const long = `${input} for int i in [1:50] h q[0];`;
    expect((await qasm(["draw"], { input: long })).stdout).toContain("»");
    expect((await qasm(["draw", "--width", "0"], { input: long })).stdout).not.toContain("»");
  });

  test("writes SVG", async () => {
    expect((await qasm(["draw", "--svg"], { input })).stdout).toMatch(/^<svg [^]*<\/svg>\n$/);
  });

  test.each([
    ["--latex --fold 2", { format: "latex", fold: 2 }],
    ["--fold 20 --reverse-bits --initial-state", { fold: 20, reverseBits: true, initialState: true }],
    ["--wire-order 1,2,0 --no-cregbundle", { wireOrder: [1, 2, 0], cregbundle: false }],
    [
      "--no-idle-wires --no-barriers --justify none",
      { idleWires: false, plotBarriers: false, justify: "none" },
    ],
    ["--svg --scale 0.5 --style iqp-dark", { format: "svg", scale: 0.5, style: "iqp-dark" }],
  ])("%s are the options of draw", async (flags, options) => {
    const text = "qubit[2] q; qubit idle; bit[2] c; h q; barrier; c = measure q;";
    const { stdout } = await qasm(["draw", ...flags.split(" ")], {
      input: `include "stdgates.inc"; ${text}`,
    });
    expect(stdout).toBe(`${program(text).draw(options)}\n`);
  });

  test("names each of several files, follows includes, and goes on past a faulty one", async () => {
    const folder = folderWith({
      "a.qasm": "nothing q;",
      "b.qasm": 'include "g.inc"; g $0;',
      "g.inc": "gate g a { }",
    });
    const { status, stdout, stderr } = await qasm(["draw", join(folder, "a.qasm"), join(folder, "b.qasm")]);
    expect(status).toBe(1);
    expect(stderr).toContain("a.qasm:1:");
    expect(stdout).toMatch(/^==> .*b\.qasm <==\n.*\n\$0: ┤ g ├\n/);
  });

  test("reports a drawing over the limit", async () => {
    const { status, stdout, stderr } = await qasm(["draw", "--json", "--limit", "cells=4"], { input });
    expect([status, stdout, JSON.parse(stderr).code]).toEqual([1, "", "limit_exceeded"]);
  });

  test.each([
    "--width wide",
    "--svg a b",
    "--latex a b",
    "--svg --latex",
    "--latex --width 9",
    "--scale 2",
    "--latex --style iqp",
    "--svg --scale 0",
    "--justify up",
    "--wire-order a",
    "--reverse-bits --wire-order 1,0",
  ])("%s is a wrong call", async (args) => {
    expect(await qasm(["draw", ...args.split(" ")], { input })).toMatchObject({ status: 2, stdout: "" });
  });
});

describe("qasm stats", () => {
  test("prints a table", async () => {
    expect((await qasm(["stats"], { input })).stdout).toBe(`\
qubits           2
clbits           2
size             4
depth            3
nonlocal gates   1
unitary factors  1
parameters       0
operations
  measure        2
  h              1
  cx             1
`);
  });

  test("prints JSON, in which any name is a key", async () => {
    const text = "input float a; gate __proto__(x) q { } qubit q; __proto__(a) q;";
    const { stdout } = await qasm(["stats", "--json"], { input: text });
    expect(stdout).toBe(
      '{"file":"<stdin>","numQubits":1,"numClbits":0,"size":1,"depth":1,"numNonlocalGates":0,' +
        '"numUnitaryFactors":1,"parameters":["a"],"countOps":{"__proto__":1}}\n',
    );
  });

  test("takes the importer's limits", async () => {
    const { status, stderr } = await qasm(["stats", "--limit", "instructions=2"], { input });
    expect([status, stderr]).toEqual([1, expect.stringContaining("limit_exceeded")]);
  });
});
