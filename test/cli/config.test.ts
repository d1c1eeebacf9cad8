import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { findConfig } from "../../src/node/config";
import { folderWith, qasm } from "./harness";

const RC = ".qasmrc.json";
const faultsOf = (folder) => findConfig(folder).error.diagnostics;

describe("the settings file", () => {
  test("the nearest one alone counts", () => {
    const folder = folderWith({
      [RC]: '{ "strict": true, "indent": 4 }',
      [`a/${RC}`]: '\uFEFF{ "dialects": ["braket"], "includePath": ["lib"], "version": 2, "indent": "tab" }',
      "a/b/p.qasm": "",
    });
    expect(findConfig(join(folder, "a/b")).value).toEqual({
      file: join(folder, "a", RC),
      dialects: ["braket"],
      includePath: [join(folder, "a/lib")],
      version: 2,
      indent: "tab",
    });
    expect(findConfig(folderWith({})).value).toEqual({});
  });

  test.each([
    ["", 1, 1, "expected '{'"],
    ['{\n  "strict": true,\n}', 3, 1, "expected a string in double quotes"],
    ['{\n  "strict": yes }', 2, 13, "expected a string, number, boolean or list"],
    ['{ "indent": 2 "strict": true }', 1, 15, "expected ',' or '}'"],
    ["{} {}", 1, 4, "the end of the file"],
    ['{ "dialect": [] }', 1, 3, "did you mean 'dialects'?"],
    ['{ "__proto__": 1 }', 1, 3, "there is no setting"],
    ['{ "strict": true, "strict": false }', 1, 19, "set twice"],
    ['{ "strict": 1 }', 1, 13, "true or false"],
    ['{ "version": "3" }', 1, 14, "2 or 3"],
    ['{ "indent": 99 }', 1, 13, "whole number"],
    ['{ "indent": null }', 1, 13, "whole number"],
    ['{ "dialects": "braket" }', 1, 15, "a list of strings"],
    ['{ "dialects": [1] }', 1, 16, "expected a string"],
    ['{ "dialects": ["bracket"] }', 1, 16, "did you mean 'braket'?"],
    ['{ "dialects": ["./mine.mjs"] }', 1, 16, "load no code"],
    ['{ "includePath": ["lib", "lib/../.."] }', 1, 26, "outside the folder"],
    ['{ "includePath": ["/"] }', 1, 19, "outside the folder"],
  ])("%j is refused at %i:%i", (text, line, column, words) => {
    const faults = faultsOf(folderWith({ [RC]: text }));
    expect(faults).toMatchObject([{ code: "invalid_config", line, column }]);
    expect(`${faults[0].message}; ${faults[0].hint}`).toContain(words);
  });

  test("a link leads neither a path nor the file itself out of the folder", () => {
    const outside = folderWith({ "private.json": "private" });
    const [first, second] = [folderWith({ [RC]: '{ "includePath": ["lib"] }' }), folderWith({})];
    symlinkSync(outside, join(first, "lib"));
    symlinkSync(join(outside, "private.json"), join(second, RC));
    expect(faultsOf(first)[0].message).toContain("outside the folder");
    expect(faultsOf(second)[0].message).toContain("a link out of its folder");
  });

  test("one that is a folder, or huge, is refused", () => {
    expect(faultsOf(folderWith({ [`${RC}/x`]: "" }))[0].message).toContain("not a regular file");
    expect(faultsOf(folderWith({ [RC]: " ".repeat(1e5) }))[0].message).toContain("larger than");
  });
});

describe("the command", () => {
  const folder = folderWith({
    [RC]: '{ "version": 2, "strict": true, "indent": 4, "includePath": ["lib"] }',
    "lib/g.inc": "gate g a { U(0, 0, 0) a; }",
    "other/g.inc": "gate other a { U(0, 0, 0) a; }",
    "includes.qasm": 'OPENQASM 2.0; include "g.inc"; qreg q[1]; g q;',
    "loose.qasm": "gate G a { U(0, 0, 0) a; }",
  });
  const run = (command, file, ...flags) => qasm([command, join(folder, file), ...flags]);

  test("takes each setting, and a flag wins", async () => {
    expect(await run("check", "includes.qasm")).toMatchObject({ status: 0, stderr: "" });
    expect((await run("check", "includes.qasm", "-I", join(folder, "other"))).stderr).toContain(
      "unknown_gate",
    );
    expect((await run("parse", "loose.qasm")).status).toBe(1);
    expect((await run("parse", "loose.qasm", "--ndjson")).status).toBe(1);
    expect((await run("parse", "loose.qasm", "--no-strict")).stdout).toMatch(/,2\]\n$/);
    expect((await run("parse", "loose.qasm", "--qasm-version", "3")).stdout).toMatch(/,3\]\n$/);
    expect((await run("fmt", "loose.qasm", "--no-strict")).stdout).toContain("\n    U(");
    expect((await run("fmt", "loose.qasm", "--no-strict", "--indent", "1")).stdout).toContain("\n U(");
  });

  test("reports faulty settings once, and goes on with the files that they do not govern", async () => {
    const mixed = folderWith({ [`a/${RC}`]: '{ "x": 1 }', "a/1.qasm": "", "a/2.qasm": "", "b.qasm": "y;" });
    const { status, stderr } = await qasm(["check", mixed]);
    expect([status, stderr.match(/^error\[\w+/gm)]).toEqual([
      2,
      ["error[invalid_config", "error[undeclared_name"],
    ]);
    expect(stderr).toContain(`${join(mixed, "a", RC)}:1:3`);
  });

  test("checks the programs of a folder, and included files only through them", async () => {
    const tree = folderWith({
      "good.qasm": 'qubit q; include "part.inc";',
      "part.inc": "reset q;",
      "deep/bad.qasm3": "reset q;",
      "node_modules/bad.qasm": "(",
    });
    const { status, stderr } = await qasm(["check", tree]);
    expect([status, stderr.match(/(?<=--> ).*/g)]).toEqual([1, [`${join(tree, "deep/bad.qasm3")}:1:7`]]);
    expect(await qasm(["check", folderWith({})])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("no .qasm files"),
    });
  });
});
