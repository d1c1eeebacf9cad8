import { createGrammar, keyword, node, parens, symbol } from "../../grammar";
import { check, preprocess, template, unwrap } from "../../src";
import { loads, sample, unitaryGate } from "../../src/circuits";
import { defineDialect } from "../../src/dialects/define";
import { saidBy } from "../helpers";
import { arithmetic, lab, repeats } from "./samples";

const PRELUDE = 'include "stdgates.inc"; qubit[3] q;\n';
const all = [repeats, arithmetic, lab];

/** Each diagnostic as its code and the text that it points at. */
function findings(text, dialects = all, prelude = PRELUDE) {
  const result = check(prelude + text, { dialects });
  return saidBy(result).map(({ code, start, end }) => `${code}: ${(prelude + text).slice(start, end)}`);
}

function steps(text, dialects = all, prelude = PRELUDE) {
  return unwrap(loads(prelude + text, { dialects })).instructions.map(
    ({ operation: { name, params }, qubits }) => `${name}${params.length ? `(${params})` : ""} ${qubits}`,
  );
}

const custom = (fields) => [defineDialect({ name: "custom", ...fields })];

describe("lowering", () => {
  test("errors keep their places", () => {
    expect(findings("repeat (nope) { nogate q; }")).toEqual([
      "undeclared_name: nope",
      "unknown_gate: nogate",
    ]);
    expect(findings("int a = 1 + (2.5 mod 2);")).toEqual(["invalid_operands: 2.5 mod 2"]);
  });

  test("added nodes run at any depth, and inside each other", () => {
    const text = "def f(word[1] n, qubit a) { repeat (n mod 3) repeat (1 + (n <=> 0)) x a; } f(4, q[1]);";
    expect(steps(text)).toEqual(["x 1", "x 1"]);
    expect(steps("gate g(t) a { repeat (2) rz(√t) a; } g(4) q[0];")).toEqual(["g(4) 0"]);
  });

  test("a ladder and a sum of any length are lowered", () => {
    const rungs = Array.from({ length: 1500 }, (_, at) => `if (not ${at} < 1499) rx(${at}) q[0];`);
    expect(steps(rungs.join(" else "))).toEqual(["rx(1499) 0"]);
    expect(steps(`rx(7${" mod 4".repeat(5000)}) q[0];`)).toEqual(["rx(3) 0"]);
  });

  test("a fresh name is no output, and a shared one is the same each time", () => {
    const counting = defineDialect({
      name: "counting",
      lower: {
        barrier(_, { shared, fresh, isDeclared, hoist }) {
          const [count, next] = [shared("count"), fresh()];
          if (!isDeclared(count)) hoist(template.statement`int ${count} = 0;`);
          return template.statements`int ${next} = ${count} + 1; ${count} = ${next}; n = ${count};`;
        },
      },
    });
    const { outcomes } = unwrap(sample("int n; barrier; barrier;", { dialects: [counting], shots: 1 }));
    expect(outcomes[0].values).toEqual({ n: 2 });
  });

  test("symbols has the program's names, each use once, and no fresh name", () => {
    const { symbols } = unwrap(
      check("int i__1; word[2] w; repeat (w <=> i__1) { int k; }", { dialects: all }),
    );
    expect(symbols.map(({ name, type, uses }) => [name, type, uses.length])).toEqual([
      ["i__1", "int", 1],
      ["w", "uint[16]", 1],
      ["k", "int", 0],
    ]);
  });

  test("a rule for a standard node sees the types in scope, and not its own results", () => {
    const exact = custom({
      lower: {
        binary: ([, operator, a, b], { typeOf }) =>
          operator === "/" && typeOf(a)?.kind === "int" ? template.expression`float(${a}) / ${b}` : undefined,
      },
    });
    expect(steps("for int n in {1} rx(n / 2) q[0];", exact)).toEqual(["rx(0.5) 0"]);
    expect(steps("repeat (2) { int n = 3; rx(n / 2) q[0]; }", [repeats, ...exact])).toEqual([
      "rx(1.5) 0",
      "rx(1.5) 0",
    ]);
    expect(findings("rx(nope / 2) q;", exact)).toEqual(["undeclared_name: nope"]);
  });

  test("a rule can keep its node among others, and an annotation stays on the first", () => {
    const fenced = custom({ lower: { reset: (node) => [node, ["barrier", [node[1]]]], nop: () => [] } });
    expect(steps("if (true) {\n@a\nreset q[0];\n@b\nnop q;\n}", fenced)).toEqual(["reset 0", "barrier 0"]);
  });

  test("a rule can declare at the top level, and call an operation", () => {
    // prettier-ignore
    const flip = unitaryGate([[0, 1], [1, 0]]);
    const dialects = custom({
      lower: {
        reset([, qubit], { isDeclared, hoist, gate }) {
          if (!isDeclared("spare")) hoist(template.statement`qubit spare;`);
          return template.statements`swap ${qubit}, spare; ${gate(flip)} spare;`;
        },
      },
    });
    expect(steps("for int i in [0:1] reset q[i];", dialects)).toEqual([
      "swap 0,3",
      "unitary 3",
      "swap 1,3",
      "unitary 3",
    ]);
  });

  test.each([
    ["throws", () => JSON.parse("{"), "dialect_failed"],
    ["gives no node", () => 7, "dialect_failed"],
    ["gives a malformed node", () => ["reset", 7], "dialect_failed"],
    ["never ends", ([tag]) => [tag, 1], "limit_exceeded"],
    ["refuses", (_, { refuse }) => refuse("no"), "dialect_error"],
    ["warns", (_, { warn }) => (warn("well"), []), "dialect_warning"],
  ])("a rule that %s is reported at its node", (_, ping, code) => {
    const dialects = custom({
      statements: () => [node("ping", keyword("ping").skip(symbol(";")))],
      lower: { ping },
    });
    expect(findings("ping;", dialects)).toEqual([`${code}: ping;`]);
  });

  test("version 2 can be lowered to version 3's statements, and its angles stay real", () => {
    const dialects = custom({
      version: 2,
      statements: (g) => [node("halve", keyword("halve").then(g.operand).skip(symbol(";")))],
      lower: {
        halve: ([, bits]) => template.statement`{ int n = 7 / 2; if (n == 3) U(1 / 2, 0, 0) ${bits}; }`,
      },
    });
    expect(steps("halve q[0];", dialects, "qreg q[1];")).toEqual(["U(0.5,0,0) 0"]);
  });
});

describe("a node with no meaning", () => {
  test("gets a warning from check, and an error from loads", () => {
    expect(findings("rx(1 + ?t) q;")).toEqual(["unchecked_syntax: ?t"]);
    expect(loads(`${PRELUDE}rx(?t) q;`, { dialects: all }).error).toMatchObject({
      code: "unsupported",
      line: 2,
      column: 4,
    });
  });

  test("does so under the option grammar too", () => {
    const grammar = createGrammar({
      statements: (g) => [node("repeat", keyword("repeat").then(parens(g.expression)), g.body)],
    });
    expect(check("repeat (nope) { nogate q; }", { grammar })).toMatchObject({
      ok: true,
      warnings: [{ code: "unchecked_syntax" }],
    });
  });
});

describe("rules for checking and running", () => {
  test("a pragma is checked in its scope", () => {
    expect(findings("for int i in [0:1] {\n#pragma lab flip(0.1 * i) q[i]\n}")).toEqual([]);
    expect(findings("#pragma lab flip(1) q[3]\n#pragma lab flip(1ns) $0\n#pragma lab flip(1) q")).toEqual([
      "index_out_of_range: 3",
      "type_mismatch: 1ns",
      "dialect_error: flip(1) q",
    ]);
  });

  test("its parts are lowered, and it can apply a gate", () => {
    expect(steps("#pragma lab flip(3 mod 2) q[5 mod 3]")).toEqual(["x 2"]);
  });

  test("noise reaches the simulator, and elsewhere is a warning", () => {
    const text = "qubit q;\n#pragma lab flip(0.25) q\nbit c = measure q;";
    const { counts } = unwrap(sample(text, { dialects: all, shots: 2000, seed: 1 }));
    expect(counts["1"] / 2000).toBeCloseTo(0.25, 1);
    expect(loads(text, { dialects: all })).toMatchObject({
      ok: true,
      warnings: [{ code: "directive_ignored", line: 2 }],
    });
  });

  const binding = custom({
    statements: (g) => [node("with", keyword("with").then(g.name), parens(g.expression), g.scope)],
    primaries: () => [node("answer", keyword("answer"))],
    check: {
      answer: () => "int[8]",
      with([, name, value, statements], { expression, body, declare }) {
        expression(value, "int");
        body(statements, () => declare(name, "int"));
      },
    },
    run: {
      answer: () => 42,
      with([, name, value, statements], { valueOf, body, declare }) {
        body(statements, () => declare(name, "int", valueOf(value)));
      },
    },
  });

  test("a statement can declare a name and have a body, which a jump can leave", () => {
    const text = "for int i in [0:2] with k (answer + i) { repeat (1) rx(k) q[0]; if (k == 43) break; }";
    expect(steps(text, [repeats, ...binding])).toEqual(["rx(42) 0", "rx(43) 0"]);
    expect(findings("with k (1) { } k = 1; duration d = answer;", binding)).toEqual([
      "undeclared_name: k",
      "type_mismatch: answer",
    ]);
  });
});

describe("gates", () => {
  const dialects = custom({
    gates: {
      standard: ["iswap"],
      aliases: { cnot: "cx", i: "id", U: "u" },
      definitions: "gate v a { sx a; } gate vv(t) a, b { v a; cnot a, b; rzz(t) a, b; }",
    },
    includes: {
      "more.inc": { standard: ["h"], instructions: [{ name: "native", numParams: 0, numQubits: 1 }] },
    },
    functions: [{ name: "half", arity: 1, implementation: (x) => x / 2 }],
    measurements: [{ name: "peek", numParams: 0, numQubits: 1, result: "bit" }],
  });
  const prelude = "qubit[2] q;";

  test("need no include, or a built-in one", () => {
    const text = 'cnot q[1], q[0]; iswap q[0], q[1]; U(half(1), 0, 0) q[0]; include "more.inc"; native q[1];';
    expect(steps(text, dialects, prelude)).toEqual(["cx 1,0", "iswap 0,1", "u(0.5,0,0) 0", "native 1"]);
    expect(findings("native q; cnot q[0];", dialects, prelude)).toEqual([
      "unknown_gate: native",
      "wrong_qubit_count: cnot q[0];",
    ]);
  });

  test("give way to the program's own, which their definitions do not call", () => {
    const circuit = unwrap(
      loads(`${prelude} v q[0]; gate v a { i a; } v q[0]; vv(1) q[0], q[1];`, { dialects }),
    );
    expect(circuit.decompose().instructions.map(({ operation }) => operation.name)).toEqual([
      "sx",
      "id",
      "v",
      "cx",
      "rzz",
    ]);
    expect(circuit.instructions[2].operation.definition.instructions[0].operation).toEqual(
      circuit.instructions[0].operation,
    );
  });

  test("are suggested, and their include is kept by preprocess", () => {
    expect(check("cnto $0, $1;", { dialects }).error.diagnostics[0].hint).toBe("did you mean 'cnot'?");
    expect(unwrap(preprocess('include "more.inc";', { dialects }))).toBe('include "more.inc";');
  });

  test("are not hidden by a variable", () => {
    expect(steps("int i = 1; i q[i];", dialects, prelude)).toEqual(["id 1"]);
  });

  test("may be called for a result", () => {
    expect(findings("bit b = peek q[0]; duration d = peek q[0];", dialects, prelude)).toEqual([
      "type_mismatch: peek q[0]",
    ]);
  });
});

describe("opaque types and calibrations", () => {
  test.each([
    ["laser l = tune(1); laser m = l; fire(m); fire(m, 1ns); array[laser, 2] both = {l, m};", []],
    ["laser l; float f = l + 1;", ["invalid_operands: l + 1"]],
    [
      "laser l = 1; int n = int(l); fire(1);",
      ["type_mismatch: 1", "invalid_cast: int(l)", "type_mismatch: 1"],
    ],
    ["extern fire(int); fire(1);", []],
    ["cal { laser l; int n; } cal { fire(l); n = 1; } fire(l); n = 2;", ["undeclared_name: n"]],
    [
      "float f; defcal g(float u) a -> laser { barrier a; return tune(u + f); } cal { u = 1; }",
      ["undeclared_name: u"],
    ],
    [
      "defcal g $0 -> bit { return 1ns; } defcal k $0 { return 1; }",
      ["type_mismatch: 1ns", "wrong_return: return 1;"],
    ],
  ])("%s", (text, expected) => expect(findings(text)).toEqual(expected));

  test("a calibrated gate loads as an opaque one, unless it has a definition", () => {
    const text =
      'include "stdgates.inc"; laser l = tune(1); defcal kick(angle t) $0 { fire(l); } defcal x $0 { } kick(2) $0; x $0;';
    const { instructions } = unwrap(loads(text, { dialects: all }));
    expect(instructions.map(({ operation }) => [operation.name, !!operation.definition])).toEqual([
      ["kick", false],
      ["x", true],
    ]);
  });
});

test.each([
  ["ctrl @ U(pi, 0, pi) q[0], q[1];", true],
  ["gate g a { U(1, 0, 0) a; } gate k a { g a; } negctrl @ k q[0], q[1];", true],
  ["ctrl @ U(pi, 0, pi) q[0], q[1]; p(1) q[1];", true],
  ["ctrl @ U(2 - 2, 0, pi) q[0], q[1]; inv @ U(1, 0, 0) q;", false],
  ["gate g(t) a, b { p(-t / 2) a; ctrl @ U(t, 0, 0) a, b; }", false],
  ["ctrl @ U(pi, 0, pi) q[0], q[1]; ctrl @ gphase(-pi / 2) q[0];", false],
  ["gate g a { U(pi, 0, pi) a; gphase(-pi / 2); } ctrl @ g q[0], q[1];", false],
])("a controlled U in %s is warned of: %s", (text, isWarned) => {
  expect(findings(text, []).map((finding) => finding.split(":")[0])).toEqual(
    isWarned ? ["controlled_u"] : [],
  );
});
