import { parse, renderDiagnostic } from "../../src";

const first = (source, options?) => parse(source, options).error.diagnostics[0];
const excerpt = (source) =>
  renderDiagnostic(first(source))
    .split("\n")
    .slice(3, 5)
    .map((line) => line.slice(5));

test("shows the place, the line, carets and the hint", () => {
  expect(renderDiagnostic(first("qubit q;\nint input = 4;\n", { file: "a.qasm" })).split("\n")).toEqual([
    "error[keyword_as_name]: 'input' is a keyword of OpenQASM 3 and cannot be a name",
    "  --> a.qasm:2:5",
    "   |",
    " 2 | int input = 4;",
    "   |     ^^^^^",
    "   = hint: choose another name, such as 'my_input'",
  ]);
});

test("carets stay under the fault after tabs, and wide and combining characters", () => {
  expect(excerpt("\ta =\t;")).toEqual(["    a =    ;", "           ^"]);
  expect(excerpt("量子 = 1 /* e\u0301😀 */ 子;")).toEqual([
    "量子 = 1 /* e\u0301😀 */ 子;",
    `${" ".repeat(19)}^^`,
  ]);
});

test("control characters of the source and the file name are escaped", () => {
  const text = renderDiagnostic(first("/* \x1b[2J \u202e */ a = ;", { file: "\x1b]0;x\x07" }));
  expect(text).not.toMatch(/(?!\n)[\p{Cc}\p{Cf}]/u);
  expect(text).toContain(`/* \\u{1b}[2J \\u{202e} */ a = ;\n   | ${" ".repeat(29)}^`);
});

test("a long line is cut to a window", () => {
  const [line, carets] = excerpt(`${"x q; ".repeat(500)}a = ;${" x q;".repeat(500)}`);
  expect(line).toMatch(/^….{100}…$/);
  expect(line.slice(carets.length - 5, carets.length)).toBe("a = ;");
});

test("colour is on request", () => {
  expect(renderDiagnostic(first("a = ;"), { color: true })).toContain("\x1b[1;31m^\x1b[0m");
});

test("a copied diagnostic shows its line when it is given the source", () => {
  const copy = { ...first("a = ;") };
  expect(renderDiagnostic(copy)).not.toContain("a = ;");
  expect(renderDiagnostic(copy, { source: "a = ;" })).toBe(renderDiagnostic(first("a = ;")));
});
