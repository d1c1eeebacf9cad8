import fc from "fast-check";
import { check, evaluate } from "../../src";
import { loads } from "../../src/circuits";
import { codesOf, QASM3 } from "./helpers";

test("sizes cost nothing", () => {
  expect(
    codesOf(
      'OPENQASM 2.0; include "qelib1.inc"; qreg q[4000000000]; creg c[4000000000]; h q; measure q -> c; if (c == 1) x q;',
    ),
  ).toEqual([]);
  const head =
    'include "stdgates.inc"; qubit[4000000000] q; array[int, 4000000000, 4000000000] m; m[:, 1] = m[1];';
  expect(codesOf(`${head} cx q[0:2:-1], q[1:2:-1]; let w = q[0:6:-1] ++ q[1:10:-1];`)).toEqual([]);
  expect(codesOf(`${head} let w = q[0:99991:-1] ++ q[1:9973:-1];`)).toEqual(["overlapping_alias"]);
});

test("a vast constant register is not spelled out", () => {
  const result = check("const bit one = 1; const bit[4000000000] wide = bit[4000000000](one);");
  expect(result.ok && result.value.symbols.map(({ value }) => value)).toEqual([1, undefined]);
});

test("a long index set can be indexed again and again", () => {
  const set = `[{${Array.from({ length: 50_000 }, (_, at) => at).join(",")}}]`;
  expect(codesOf(`qubit[50000] q; reset q${set}${set}${"[:]".repeat(20_000)};`)).toEqual([]);
});

test("flat chains overflow no stack", () => {
  const sum = `1${" + 1".repeat(99_999)}`;
  expect(evaluate(sum)).toMatchObject({ value: 100_000 });
  const ladder = "if (n == 0) return 1; else ".repeat(10_000);
  const source = `${QASM3}rx(${sum}) a; h q${"[:]".repeat(20_000)}; def f(int n) -> int { ${ladder} return 2; } rx(f(1)) a;`;
  expect(codesOf(source)).toEqual([]);
  expect(loads(source).ok).toBe(true);
});

test("stops after the limit on errors", () => {
  const codes = codesOf("break;".repeat(500));
  expect(codes).toHaveLength(101);
  expect(codes.at(-1)).toBe("limit_exceeded");
  expect(codesOf("break;".repeat(500), { limits: { errors: 2 } })).toHaveLength(3);
});

test("no program makes check or loads throw", () => {
  const pick = (text) => fc.constantFrom(...text.split(" "));
  const join = (...parts) =>
    fc
      .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
      .map((all) => all.join(" "));
  const type = pick(
    "int uint[3] int[8] float float[32] angle[3] angle bit bit[3] bit[0] bool complex duration array[int,3]",
  );
  const { statement } = fc.letrec((tie) => {
    const [e, s] = [tie("expression"), tie("statement")];
    const place = fc.oneof(
      pick("n u k f c b m m[0] u[0:1] c[1] c[0:1] w k[0] in1"),
      join(pick("c u m w"), "[", e, "]"),
    );
    const qubit = fc.oneof(pick("a q r q[0] q[1:2] $1"), join("q[", e, "]"));
    return {
      expression: fc.oneof(
        { maxDepth: 3, depthSize: "xsmall" },
        { weight: 12, arbitrary: pick("0 1 2 n b c[0]") },
        { weight: 6, arbitrary: fc.oneof(place, pick('-1 0.5 pi true "101" 1ns 2dt 1im a')) },
        join("(", e, pick("+ - * / % ** & | ^ << >> < == && ||"), e, ")"),
        join(pick("- ! ~"), e),
        join(fc.oneof(type, pick("sin sqrt popcount sizeof real twice")), "(", e, ")"),
        join(pick("mod rotl"), "(", e, ",", e, ")"),
        join("probe(", qubit, ")"),
        join("(", e, ")[", e, "]"),
      ),
      statement: fc.oneof(
        { maxDepth: 3, depthSize: "xsmall" },
        fc.oneof(
          join(e, ";"),
          join(place, pick("= += ^= /="), e, ";"),
          join(place, "= measure", qubit, ";"),
          join(pick("rx( pow("), e, ")", pick("@x"), qubit, ";").map((text) =>
            text.replace(/^(rx.*)@x/, "$1"),
          ),
          join("cx", qubit, ",", qubit, ";"),
          join("delay[", e, "]", qubit, ";"),
          join(fc.oneof(type, join("const", type), fc.constant("let")), "z1 =", e, "; z1;"),
          pick("break; continue; end; barrier;"),
        ),
        join("if (", e, ") {", s, "} else {", s, "}"),
        join("while (", e, ") {", s, s, "}"),
        join("for", pick("int bit"), "i in", fc.oneof(place, join("[0:", e, "]")), "{", s, s, "}"),
        join("switch (", e, ") { case 1 {", s, "} }"),
        join("box {", s, "}"),
      ),
    };
  });
  const head = `${QASM3}int n = 1; uint[3] u = 5; angle[3] k = pi; float f = 0.5; array[int, 3] m = {1, 2, 0}; input float in1;
    let w = c ++ b; def twice(int j) -> int { return 2 * j; } def probe(qubit o) -> bit { return measure o; }`;
  let loaded = 0;
  fc.assert(
    fc.property(statement, statement, (first, second) => {
      for (const source of [`${head}${first}`, `${head}${first}${second}`]) {
        const result = check(source).ok ? loads(source, { limits: { steps: 500 } }) : check(source);
        if (result.ok) loaded++;
        else expect(result.error.line).toBeGreaterThan(1);
      }
    }),
    { seed: 5, numRuns: 1000 },
  );
  expect(loaded).toBeGreaterThan(100);
});
