import { histogram } from "../../src/cli/histogram";
import { displayWidth } from "../../src/diagnostics/width";
import { qasm } from "../cli/harness";
import { STD } from "./helpers";

const BELL = `${STD}qubit[2] q; h q[0]; cx q[0], q[1]; bit[2] c = measure q;`;

test("qasm run prints a histogram, or JSON", async () => {
  expect(await qasm(["run", "--seed", "1"], { input: BELL })).toEqual({
    status: 0,
    stderr: "",
    stdout: `c\n11   514  50.2%  ${"█".repeat(50)}\n00   510  49.8%  ${"█".repeat(49)}▋\n`,
  });
  const { stdout } = await qasm(["run", "--json", "--shots", "3"], {
    input: 'bit[2] c = "01"; int n = 2 ** 60;',
  });
  expect(JSON.parse(stdout)).toEqual({
    file: "<stdin>",
    shots: 3,
    outcomes: [{ values: { c: "01", n: String(2n ** 60n) }, count: 3 }],
    counts: { "01": 3 },
  });
});

test("a histogram fits the terminal, and sums up its tail", () => {
  const outcomes = Array.from({ length: 100 }, (_, n) => ({
    values: { 量子: "1".repeat(60), n },
    count: n < 2 ? 51 : 1,
  }));
  const lines = histogram(outcomes, { columns: 50, rows: 10 }).split("\n");
  expect(lines).toHaveLength(8);
  expect(Math.max(...lines.map(displayWidth))).toBeLessThanOrEqual(50);
  expect(lines.at(-1)).toMatch(/^… +94 {2}47\.0% {2}94 more/);
  expect(histogram(outcomes, {})).toContain(`${"1".repeat(60)}  31`);
});

test("a register that is too wide keeps the bits in which the rows differ", () => {
  const outcomes = ["00", "01", "10"].map(([high, low], n) => ({
    values: { c: `${"0".repeat(50)}${high}${"0".repeat(50)}${low}`, n },
    count: 1,
  }));
  const labels = histogram(outcomes, { columns: 40 })
    .split("\n")
    .map((line) => line.split(/ +/).slice(0, 2).join(" "));
  expect(labels).toEqual(["c n", "0…0000000…0000000 0", "0…0000000…0000001 1", "0…0100000…0000000 2"]);
});

test.each([
  ["float", "1/2", 0.5],
  ["float", "1 << 2", 4],
  ["int", "7/2", 3],
  ["int", "101", 101],
  ["bit[3]", "101", "101"],
  ["bit[4]", "0011", "0011"],
  ["bit[3]", "6", "110"],
  ["bool", "true", true],
  ["duration", "10ns", { value: 10, unit: "ns" }],
  ["array[float, 2]", "[1/4, -2]", [0.25, -2]],
])("--input reads %s from %s", async (type, text, value) => {
  const { stdout } = await qasm(["run", "--json", "--input", `a=${text}`], {
    input: `input ${type} a; ${type} b = a;`,
  });
  expect(JSON.parse(stdout).outcomes[0].values).toEqual({ b: value });
});

test("--input serves draw, stats and convert", async () => {
  const input = `${STD}input int n; qubit q; for int i in [1:n] x q;`;
  const output = async (...args) => (await qasm([...args, "--input", "n=2"], { input })).stdout;
  expect(await output("draw")).toContain("┤ X ├┤ X ├\n");
  expect(JSON.parse(await output("stats", "--json")).size).toBe(2);
  expect(await output("convert", "--to", "2")).toMatch(/;\nx q\[0\];\nx q\[0\];\n$/);
});

test.each(
  [
    ["--shots", "0"],
    ["--seed", "x"],
    ["--input", "a"],
    ["--input", "a=b"],
    ["--input", "a=1", "--input", "a=2"],
  ].map((args) => [args]),
)("%j is a wrong call", async (args) =>
  expect(await qasm(["run", ...args], { input: BELL })).toMatchObject({ status: 2, stdout: "" }),
);

test("a fault of the run has its place", async () => {
  const { status, stderr } = await qasm(["run"], { input: "\ninput int n;" });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/<stdin>:2:1[^]*--input n=VALUE/)]);
});

test("the REPL runs its program", async () => {
  const { stdout, stderr } = await qasm(["repl"], {
    input: "qubit q;\nx q;\nbit c = measure q;\n:run 10\n:run ten\n",
  });
  expect(stdout).toMatch(/^c\n1 {2}10 100\.0% {2}█+\n$/);
  expect(stderr).toContain("the number of shots");
});

test("a fault of the run is told as it is, and not tried again in a dialect", async () => {
  const input = 'defcalgrammar "openpulse"; cal { in another language } extern f(); f();';
  const { status, stderr } = await qasm(["run"], { input });
  expect([status, stderr.match(/^\w+\[\w+\]/gm)]).toEqual([
    1,
    ["warning[directive_ignored]", "error[unbound_extern]"],
  ]);
});

test("a pragma that a run passes over is told of, with the way to give it a meaning", async () => {
  const input = "qubit q;\n#pragma braket unitary([[0, 1], [1, 0]]) q\nbit c = measure q;";
  const plain = await qasm(["run", "--json"], { input });
  expect(JSON.parse(plain.stdout).counts).toEqual({ 0: 1024 });
  expect(JSON.parse(plain.stderr).hint).toContain("--dialect braket");
  const meant = await qasm(["run", "--json", "--dialect", "braket"], { input });
  expect([JSON.parse(meant.stdout).counts, meant.stderr]).toEqual([{ 1: 1024 }, ""]);
});
