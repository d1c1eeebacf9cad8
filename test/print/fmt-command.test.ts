import { chmodSync, lstatSync, readFileSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { folderWith, qasm } from "../cli/harness";

const [MESSY, TIDY] = ["box{h  q;}", "box {\n  h q;\n}\n"];

function fileWith(content) {
  return join(folderWith({ "a.qasm": content }), "a.qasm");
}

test("prints to standard output and leaves the file", async () => {
  const file = fileWith(MESSY);
  expect(await qasm(["fmt", file])).toEqual({ status: 0, stdout: TIDY, stderr: "" });
  expect(readFileSync(file, "utf8")).toBe(MESSY);
});

test("reads a pipe, and indents as asked", async () => {
  expect((await qasm(["fmt", "--indent", "tab"], { input: MESSY })).stdout).toBe("box {\n\th q;\n}\n");
});

test("--check lists what would change, all through a folder", async () => {
  const hidden = { ".git/x.qasm": MESSY, "node_modules/x.qasm": MESSY, "notes.txt": MESSY };
  const folder = folderWith({ "a.qasm": TIDY, "b.qasm": MESSY, "deep/c.inc": MESSY, ...hidden });
  symlinkSync(folder, join(folder, "loop"));
  expect(await qasm(["fmt", "--check", folder])).toEqual({
    status: 1,
    stdout: `${join(folder, "b.qasm")}\n${join(folder, "deep/c.inc")}\n`,
    stderr: "",
  });
  expect((await qasm(["fmt", "--write", folder])).status).toBe(0);
  expect(await qasm(["fmt", "--check", folder])).toEqual({ status: 0, stdout: "", stderr: "" });
});

test("--write puts a new file in place, with the same mode, behind the same link", async () => {
  const folder = folderWith({ "a.qasm": MESSY });
  const [file, link] = [join(folder, "a.qasm"), join(folder, "link.qasm")];
  chmodSync(file, 0o751);
  symlinkSync(file, link);
  const before = statSync(file);
  expect(await qasm(["fmt", "--write", link])).toEqual({ status: 0, stdout: "", stderr: "" });
  expect(readFileSync(file, "utf8")).toBe(TIDY);
  expect(statSync(file).mode).toBe(before.mode);
  expect(statSync(file).ino).not.toBe(before.ino);
  expect(lstatSync(link).isSymbolicLink()).toBe(true);
  expect(readdirSync(folder)).toEqual(["a.qasm", "link.qasm"]);
});

test.each([
  ["UTF-8 with a mark", (text) => Buffer.from(`\uFEFF${text}`)],
  ["UTF-16LE with a mark", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["UTF-16BE without one", (text) => Buffer.from(text, "utf16le").swap16()],
  ["Windows-1252", (text) => Buffer.from(text, "latin1")],
])("--write keeps %s, and CRLF", async (_, save) => {
  const file = fileWith(save("h  q; // café\r\nx q;y q;"));
  expect((await qasm(["fmt", "--write", file])).status).toBe(0);
  expect(readFileSync(file)).toEqual(save("h q; // café\r\nx q;\r\ny q;\r\n"));
});

test.each(["", "\uFEFF"])("--write keeps each byte of a file that mixes two encodings", async (mark) => {
  const mixed = (code) =>
    Buffer.concat([Buffer.from(`${mark}${code} // é`), Buffer.from("é \x80", "latin1"), Buffer.from(" θ\n")]);
  const file = fileWith(mixed("rx( π )q;"));
  expect((await qasm(["fmt", "--write", file])).status).toBe(0);
  expect(readFileSync(file)).toEqual(mixed("rx(π) q;"));
});

test("--write leaves alone what is tidy, broken, or could not be saved as it was", async () => {
  const halfAPair = Buffer.from("\uFEFFh  q; // \uD800.", "utf16le");
  for (const [content, status] of [
    [TIDY, 0],
    ["h  q[;", 1],
    [halfAPair, 2],
  ]) {
    const file = fileWith(content);
    const { ino } = statSync(file);
    expect((await qasm(["fmt", "--write", file])).status).toBe(status);
    expect([statSync(file).ino, readFileSync(file)]).toEqual([ino, Buffer.from(content)]);
  }
});

test("a bad file does not stop the others", async () => {
  const file = fileWith(MESSY);
  const { status, stdout, stderr } = await qasm(["fmt", `${file}.absent`, file]);
  expect([status, stdout]).toEqual([2, TIDY]);
  expect(stderr).toContain("cannot read");
});

test.each([
  [["--write"], "needs files"],
  [["--write", "--check", "a.qasm"], "cannot be used with"],
  [["--indent", "wide"], "whole number"],
  [[folderWith({ "a.txt": "" })], "no .qasm or .inc files"],
])("%j is a wrong call", async (args, reason) => {
  const { status, stderr } = await qasm(["fmt", ...args], { input: MESSY });
  expect(status).toBe(2);
  expect(stderr).toContain(reason);
});
