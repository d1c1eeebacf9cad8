import { qasm2, qasm3 } from "../../grammar";
import {
  parse,
  parseExpression,
  parsePrefix,
  parseStatement,
  parseType,
  QasmError,
  run,
  stripSpans,
  unwrap,
} from "../../src";
import { errorOf, gate, id, statements } from "../grammar/trees";

describe("the version", () => {
  test.each([
    ["OPENQASM 2.0;", {}, 2],
    ["// a\nOPENQASM 3;", {}, 3],
    ["OPENQASM 3.1;", { version: 3 }, 3],
    ["", {}, 3],
    ["", { version: 2 }, 2],
    ['/* a */ include "qelib1.inc";', {}, 2],
    ['include "qelib1.inc";', { version: 3 }, 3],
    ['qubit q; include "qelib1.inc";', {}, 3],
    ['OPENQASM 3; include "qelib1.inc";', {}, 3],
    ["", { grammar: qasm2 }, 2],
  ])("of %j under %j is %d", (source, options, version) =>
    expect(unwrap(parse(source, options))[2]).toBe(version),
  );

  test("an option that contradicts the header is an error", () =>
    expect(errorOf("OPENQASM 2.0;", { version: 3 })).toBe("version_mismatch"));
  test.each(["1.0", "2.1", "3.3", "4", "30"])("%s is not supported", (number) =>
    expect(errorOf(`OPENQASM ${number};`)).toBe("unsupported_version"),
  );
});

describe("block comments", () => {
  const nested = "/* a /* b */ c */ x q;";
  const flat = "/* a /* b */ x q; // */ y q;";

  test("have the specification's reading when it parses", () => {
    expect(parse(flat)).toMatchObject({ warnings: [] });
    expect(statements(flat)).toEqual([gate("x", "q")]);
  });

  test("nest otherwise, with a warning", () => {
    expect(parse(nested).warnings).toMatchObject([
      { severity: "warning", code: "nested_comment", column: 6 },
    ]);
    expect(statements(nested)).toEqual([gate("x", "q")]);
    expect(unwrap(parse("/* /* */ */ OPENQASM 2.0;"))[2]).toBe(2);
    expect(parseExpression("/* /* */ */ 1").warnings).toHaveLength(1);
  });

  test("can be forced either way, and strict means flat", () => {
    expect(statements(flat, { nestedComments: true })).toEqual([gate("y", "q")]);
    expect([parse(nested, { nestedComments: false }).ok, parse(nested, { strict: true }).ok]).toEqual([
      false,
      false,
    ]);
  });

  test("an error elsewhere is not buried under those of the wrong reading", () => {
    expect(parse(`${nested}\nx q[;`).error).toMatchObject({
      line: 2,
      diagnostics: [{ line: 2 }, { code: "nested_comment" }],
    });
  });
});

describe("results", () => {
  test("an error has the first diagnostic's code and place", () => {
    const { error } = parse("x q;\n  x q[;", { file: "a.qasm" });
    expect(error).toBeInstanceOf(QasmError);
    expect(error).toMatchObject({
      name: "QasmError",
      code: "bad_argument",
      file: "a.qasm",
      line: 2,
      column: 7,
      diagnostics: [{ start: 11, end: 12 }],
    });
    expect(error.message).toBe("a.qasm:2:7: in a gate call, expected an index but found ';'");
  });

  test("unwrap throws the error", () => expect(() => unwrap(parse("x q["))).toThrow(QasmError));

  test("origin shifts every line, and the columns of the first", () => {
    const { diagnostics } = parse("a = ;\nb = ;", { origin: { line: 10, column: 5 } }).error;
    expect(diagnostics).toMatchObject([
      { line: 10, column: 9, start: 4 },
      { line: 11, column: 5 },
    ]);
  });

  test("a wrong argument is the caller's fault, and throws", () => {
    expect(() => parse(undefined)).toThrow(TypeError);
    expect(() => parse("", { version: "3" })).toThrow(TypeError);
    expect(() => parsePrefix(qasm3.name, "a", { offset: 2 })).toThrow(RangeError);
  });
});

describe("fragments", () => {
  test("must be the whole text", () => {
    for (const result of [
      parseExpression("1 2"),
      parseStatement("a; b;"),
      parseType("int a"),
      run(qasm3.name, "a b"),
    ]) {
      expect(result.error.message).toContain("expected the end of the text");
    }
  });

  test("follow the version option", () => {
    expect([2, 3].map((version) => unwrap(parseExpression("a ^ b", { version }))[1])).toEqual(["**", "^"]);
  });

  test("a prefix stops where its production ends", () => {
    const { node, end, rest } = unwrap(parsePrefix(qasm3.expression, "let ${ a } // host", { offset: 6 }));
    expect([stripSpans(node), node.at(-1), end, rest]).toEqual([
      id("a"),
      { start: 7, end: 8 },
      8,
      " } // host",
    ]);
    expect(unwrap(parsePrefix(qasm3.program, "x q; y q; %% host")).rest).toBe(" %% host");
  });

  test("an error in a prefix is placed in the host", () => {
    expect(
      parsePrefix(qasm3.statement, "host\n> x q[;", { offset: 6, origin: { line: 3, column: 1 } }).error,
    ).toMatchObject({ line: 4, column: 7 });
  });
});
