import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { checkFile } from "../../src/node";
import { folderWith, qasm } from "../cli/harness";

const firstError = (result) => result.error?.diagnostics[0];

test("searches the including file's folder, then includePath", () => {
  const root = folderWith({
    "app/main.qasm": 'include "lib/a.inc"; include "far.inc"; near = far + top;',
    "app/lib/a.inc": 'include "b.inc"; include "../top.inc";',
    "app/lib/b.inc": "int near;",
    "app/top.inc": "int top;",
    "other/b.inc": "int wrong;",
    "other/far.inc": "int far;",
  });
  expect(
    firstError(checkFile(join(root, "app/main.qasm"), { includePath: [join(root, "other")] })),
  ).toBeUndefined();
  expect(firstError(checkFile(join(root, "app/main.qasm"))).code).toBe("include_not_found");
});

test.each(["../outside/a.inc", "link.inc", "ABSOLUTE"])(
  "%s is read only if its folder is allowed",
  (path) => {
    const outside = folderWith({ "a.inc": "int n;" });
    const written = path === "ABSOLUTE" ? join(outside, "a.inc") : path;
    const root = folderWith({ "app/main.qasm": `include "${written}";` });
    symlinkSync(outside, join(root, "outside"));
    symlinkSync(join(outside, "a.inc"), join(root, "app/link.inc"));
    const main = join(root, "app/main.qasm");
    expect(firstError(checkFile(main))).toMatchObject({
      code: "unreadable_include",
      hint: expect.stringContaining("includePath"),
    });
    expect(checkFile(main, { includePath: [outside] }).ok).toBe(true);
  },
);

test("reads only regular files", () => {
  const root = folderWith({ "main.qasm": 'include "folder";', "folder/a": "" });
  expect(firstError(checkFile(join(root, "main.qasm"))).message).toContain("not a regular file");
});

test("sees a cycle however it is spelled", () => {
  const root = folderWith({
    "main.qasm": 'int n; include "sub/a";',
    "sub/a": 'include "../sub/../main.qasm";',
  });
  expect(firstError(checkFile(`${root}/./main.qasm`)).code).toBe("include_cycle");
});

describe("qasm check", () => {
  test("is silent on a sound program, and goes on after a faulty one", async () => {
    const root = folderWith({
      "good.qasm": 'include "g.inc"; g $0;',
      "bad.qasm": "qubit q;\nreset w;",
      "lib/g.inc": "gate g a {}",
    });
    const [good, bad] = [join(root, "good.qasm"), join(root, "bad.qasm")];
    expect(await qasm(["check", "-I", join(root, "lib"), good])).toEqual({
      status: 0,
      stdout: "",
      stderr: "",
    });
    const { status, stderr } = await qasm(["check", bad, good]);
    expect(status).toBe(1);
    expect(stderr).toMatch(/undeclared_name[^]*bad\.qasm:2:7[^]*include_not_found/);
  });

  test("a warning leaves the status 0", async () => {
    expect(await qasm(["check"], { input: "gphase(1/2);" })).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("integer_division"),
    });
  });

  test("--symbols", async () => {
    const { stdout } = await qasm(["check", "--symbols"], { input: "const int n = 2 ** 64;" });
    expect(JSON.parse(stdout)).toMatchObject([{ name: "n", value: "18446744073709551616" }]);
  });
});
