import { parse, parseStatement, print, QasmError, unwrap } from "../../src";
import { id } from "../grammar/trees";

const one = ["int", 1];
const defcal = (argument) => ["defcal", "g", [argument], [id("q")], null, ""];

function refusal(node, options?) {
  try {
    return print(node, options);
  } catch (error) {
    expect(error).toBeInstanceOf(QasmError);
    return error;
  }
}

const CASES = {
  unprintable_name: [
    id("q; reset r"),
    id("2q"),
    id("q\n"),
    id(""),
    id("true"),
    id(7),
    ["call", "int", [one]],
    ["gate_call", "reset", [], [id("q")], [], null],
    ["gate_def", "g", ["a) b"], ["q"], []],
    defcal(id("measure")),
  ],
  unprintable_text: [
    ["include", `a"; include 'b`],
    ["include", ""],
    ["defcalgrammar", "a\nb"],
    ["pragma", "a\nreset q;"],
    ["pragma", "a\rb"],
    ["pragma", " a"],
    ["pragma", ""],
    ["annotation", "a b", null],
    ["annotation", "a", "b\nend;"],
    ["cal", "} reset q; cal {"],
    ["cal", "{"],
    ["bitstring", "012"],
    ["bigint", "1; end"],
    ["version", "3; end"],
    ["version", "4.0"],
  ],
  unprintable_number: [
    ["float", NaN],
    ["float", Infinity],
    ["int", 0.5],
    ["int", "1; end"],
    ["duration", Infinity, "s"],
    ["hardware_qubit", -1],
  ],
  misplaced_node: [
    ["reset", one],
    ["reset", ["index", ["call", "f", []], one]],
    ["block", [id("a")]],
    ["expr_stmt", ["range", one, null, one]],
    ["assign", "=", ["hardware_qubit", 0], one],
    ["annotated", [["annotation", "a", null]], ["pragma", "b"]],
    ["const_decl", "a", ["qubit_type", null], one],
    defcal(["duration", 1, "ns"]),
    "h q;",
    null,
  ],
  misplaced_header: [["program", [["end"], ["version", "3"]], 3]],
  malformed_node: [
    ["gate_call", "f", [one], [], [], null],
    ["gate_call", "h", [], [id("q")]],
    ["gate_call", "h", null, [id("q")], [], null],
    ["gate_call", "h", [], id("q"), [], null],
    ["gate_def", "g", [], [], []],
    ["reset", null],
    ["range", one, one, null],
    ["set", []],
    ["modifier", "pow", null],
    ["modifier", "inv", one],
    ["scalar_type", "bool", one],
    ["scalar_type", "int a; int", null],
    ["duration", 1, "hours"],
    ["assign", "==", id("a"), one],
    ["io_decl", "a", ["scalar_type", "int", null], "const"],
  ],
  inexpressible: [["opaque", "g", [], ["q"]], ["binary", "<>", one, one], defcal(["binary", "**", one, one])],
  unknown_tag: [
    ["repeat", one],
    ["expr_stmt", ["constructor"]],
  ],
};

describe.each(Object.keys(CASES))("%s", (code) => {
  test.each(CASES[code].map((node) => [node]))("%j", (node) => {
    expect(refusal(node).code).toBe(code);
  });
});

test.each([
  ["qubit q;", "a qubit outside a register"],
  ["qubit[n] q;", "not an integer literal"],
  ["int i;", "not a register of bits"],
  ['bit[1] c = "1";', "an initial value"],
  ["inv @ s q;", "a gate modifier"],
  ["x[2ns] q;", "a gate with a duration"],
  ["gphase(1);", "a gate without qubits"],
  ["measure q;", "without a target"],
  ["if (c != 1) x q;", "a condition other than"],
  ["if (c == 1) x q; else y q;", "'else'"],
  ["if (c == 1) { x q; y q; }", "governs anything but one"],
  ["gate g a { reset a; }", "a gate body"],
  ["rx(a % 2) q;", "the operator '%'"],
  ["rx(a ^ 2) q;", "the operator '^'"],
  ["rx(a[0]) q;", "'index'"],
  ["x q[0:1];", "not an integer literal"],
  ["x q[0][1];", "'index'"],
  ["x $0;", "'hardware_qubit'"],
  ["while (a) { }", "'while'"],
  ["x θ;", "not a name in OpenQASM 2"],
  ["x pi;", "a keyword in OpenQASM 2"],
])("version 2 refuses %s", (source, reason) => {
  expect(refusal(unwrap(parseStatement(source)), { version: 2 }).message).toContain(reason);
});

test("with the source, a refusal has the node's place", () => {
  const source = "qubit[1] q;\n  nop q;";
  expect(refusal(unwrap(parse(source)), { version: 2, source, file: "a.qasm" })).toMatchObject({
    file: "a.qasm",
    line: 2,
    column: 3,
  });
});

test("whatever the parser's limit lets in is printed", () => {
  const source = `${"a || b + c * (".repeat(256)}a || b${")".repeat(256)};\n`;
  expect(print(unwrap(parse(source)))).toBe(source);
});

test("a tree too deep to be read back is refused", () => {
  const nest = (depth) => Array.from({ length: depth }).reduce((inner) => ["unary", "-", inner], one);
  expect(refusal(nest(100_000)).code).toBe("limit_exceeded");
  expect(print(nest(300), { limits: { depth: 400 } })).toBe(`${"- ".repeat(299)}-1`);
});
