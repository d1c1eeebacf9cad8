import { check, preprocess } from "../../src/check";
import { unwrap } from "../../src/diagnostics";
import { codesOf, diagnosticsOf, withFiles } from "./helpers";

test("an included file shares the global scope", () => {
  const options = withFiles({
    a: 'include "b"; qubit[m] q;',
    b: Buffer.from("\uFEFFconst int m = n + 1;", "utf16le"),
  });
  expect(codesOf('const int n = 1; include "a"; reset q[1];', options)).toEqual([]);
});

test.each([
  ["\n\nreset w;", "undeclared_name"],
  ["\n\nreset;", expect.any(String)],
])("a fault in an included file has that file's line: %j", (text, code) => {
  const options = { ...withFiles({ a: text }), file: "main", origin: { line: 50, column: 1 } };
  expect(diagnosticsOf('include "a";', options)).toMatchObject([{ code, file: "a", line: 3 }]);
});

test("an included file has the program's version, and under strict no header", () => {
  const source = 'OPENQASM 2.0; include "a";';
  expect(codesOf(source, { ...withFiles({ a: "opaque g q;" }), strict: true })).toEqual([]);
  expect(codesOf(source, withFiles({ a: "OPENQASM 2.0; opaque g q;" }))).toEqual([]);
  expect(check(source, { ...withFiles({ a: "OPENQASM 2.0;" }), strict: true }).ok).toBe(false);
  expect(codesOf(source, withFiles({ a: "OPENQASM 3;" }))).toEqual(["version_mismatch"]);
});

test("each library is included once; strict has only the version's own", () => {
  expect(codesOf('include "stdgates.inc"; include "stdgates.inc";')).toEqual(["included_twice"]);
  expect(codesOf('include "stdgates.inc"; include "qelib1.inc"; rzz(1) $0, $1;')).toEqual([]);
  expect(codesOf('OPENQASM 3; include "qelib1.inc";', { strict: true })).toEqual(["include_not_found"]);
  expect(codesOf('int h; include "stdgates.inc";')).toEqual(["duplicate_name"]);
});

describe.each([check, preprocess])("%p", (read) => {
  const errorOf = (source, options?) => (read(source, options) as { error }).error;

  test("reads no file by itself", () => {
    expect(errorOf('include "package.json";').diagnostics).toMatchObject([
      { code: "include_not_found", hint: expect.stringContaining("resolveInclude") },
    ]);
  });

  test("reports what a resolver throws", () => {
    const resolveInclude = () => {
      throw new Error("offline");
    };
    expect(errorOf('include "a";', { resolveInclude })).toMatchObject({
      code: "unreadable_include",
      message: expect.stringContaining("offline"),
    });
  });

  test("shows the chain of a cycle", () => {
    expect(errorOf('include "a";', withFiles({ a: 'include "b";', b: '\ninclude "a";' }))).toMatchObject({
      code: "include_cycle",
      message: "b:2:1: the includes form a cycle: a -> b -> a",
    });
  });

  test("nests 64 deep and no more", () => {
    const nested = (depth) => ({
      resolveInclude: (file) => ({ file, source: +file < depth ? `include "${+file + 1}";` : "" }),
    });
    expect(errorOf('include "1";', nested(64))).toBeUndefined();
    expect(errorOf('include "1";', nested(65)).code).toBe("limit_exceeded");
    expect(errorOf('include "1";', { ...nested(65), limits: { includeDepth: 65 } })).toBeUndefined();
  });

  test("limits the total text", () => {
    const resolveInclude = (file) => ({
      file,
      source: +file < 60 ? `include "${+file + 1}";`.repeat(2) : "",
    });
    expect(errorOf('include "1";', { resolveInclude, limits: { includedSize: 100_000 } }).code).toBe(
      "limit_exceeded",
    );
  });
});

describe("preprocess", () => {
  test("removes comments, but not from strings, pragmas or annotations", () => {
    const source =
      'int/* a */n; // b\n/* c\nd */defcalgrammar "x//y";\npragma see http://z\n@note // kept\nend;';
    expect(unwrap(preprocess(source))).toBe(
      'int n; \n\ndefcalgrammar "x//y";\npragma see http://z\n@note // kept\nend;',
    );
  });

  test("pastes files in, and keeps the libraries", () => {
    const files = withFiles({ "a//b": 'OPENQASM 3;include "c"; // c\n', c: "pragma last" });
    expect(unwrap(preprocess('include "stdgates.inc";\ninclude /**/ "a//b";end;', files))).toBe(
      'include "stdgates.inc";\npragma last\n \nend;',
    );
  });
});
