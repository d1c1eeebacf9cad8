import fc from "fast-check";
import { dumps, loads, sample } from "../../src/circuits";
import { unwrap } from "../../src/diagnostics";
import { seededRuns } from "../helpers";
import { circuitOf, exported, QASM3, refusals } from "./helpers";

test.each([
  ['c = "10"; if (c[1]) x q[0];', 'c = "10"; x q[0];'],
  ["c[0] = measure q[0]; c[1] = c[0];", "c[0] = measure q[0]; c[1] = c[0];"],
  ["c[0] = measure q[0]; c = 0;", 'c[0] = measure q[0]; c = "00";'],
  ["bit par = c[0] ^ c[1];", "bit[1] par; par[0] = c[0] ^ c[1];"],
  ["{ bit[2] tmp; tmp[0] = measure q[0]; c = tmp; }", "bit[2] tmp; tmp[0] = measure q[0]; c = tmp;"],
  ["c = bit[2](uint[2](c) + 1);", "c = bit[2](uint[2](uint[2](c) + 1));"],
  ["if (c[0]) c[1] = 1;", 'if (c[0]) { c[1] = "1"; }'],
  [
    "bool k = c[0]; c[0] = measure q[0]; if (k) x q[1];",
    "bit[1] k_1; k_1[0] = c[0]; c[0] = measure q[0]; if (k_1[0]) { x q[1]; }",
  ],
  [
    "uint[2] n = 0; if (c[0]) n = 3; if (n == 3) x q[1];",
    'bit[2] n_1; if (c[0]) { n_1 = "11"; } if (n_1 == 3) { x q[1]; }',
  ],
  // A clbit keeps what an earlier pass or statement measured, though the variable is new.
  [
    "while (c[0]) { bit k; if (c[1]) k = measure q[0]; c[0] = k; }",
    'bit[1] k; while (c[0]) { k[0] = "0"; if (c[1]) { k[0] = measure q[0]; } c[0] = k[0]; }',
  ],
  [
    "def f(qubit w) -> bit[2] { bit[2] r; r[0] = measure w; return r; } c[1] = measure q[0]; c = f(q[2]);",
    'c[1] = measure q[0]; c = "00"; c[0] = measure q[2];',
  ],
  [
    "uint[2] n; n[0] = c[0]; c[0] = measure q[0]; n[1] = c[0]; if (n == 3) x q[1];",
    "bit[2] n_1; let bits = n_1[0:0] ++ c[0:0]; n_1 = bit[2](c[0]); c[0] = measure q[0]; n_1 = bits; if (n_1 == 3) { x q[1]; }",
  ],
  // A stored constant still steers a loop that leaves it alone.
  ["bit k = 1; while (c[0]) rx(k) q[0];", 'bit[1] k; k[0] = "1"; while (c[0]) { rx(1) q[0]; }'],
])("%s", (program, expected) => {
  expect(exported(circuitOf(QASM3 + program))).toBe(expected);
  expect(loads(QASM3 + program).warnings).toEqual([]);
});

test.each([
  'c = "00";',
  'c = "11"; c = measure q[0:1];',
  "c = measure q[0:1]; c = 0; c = measure q[2:3];",
  "bool k = c[0]; if (k) x q; c[0] = measure q[0];",
  "int n = 0; if (c[0]) n = 1; n += 1;",
  "{ bit[2] k = c; k[1] = k[0]; if (k == 3) x q; }",
])("%s needs no store", (program) => {
  const circuit = circuitOf(QASM3 + program);
  expect([circuit.numClbits, circuit.draw({ fold: -1 }).includes(" = ")]).toEqual([2, false]);
});

test("any number of variables are found in a few loads", () => {
  const each = (text) => Array.from({ length: 100 }, (_, at) => text.replaceAll("#", at)).join("");
  const circuit = circuitOf(QASM3 + each("bool k# = c[0]; c[0] = measure q[0]; if (k#) x q[0];"));
  expect(circuit.countOps().store).toBe(100);
});

test("arithmetic that would outgrow an expression is stored step by step", () => {
  expect(circuitOf(`${QASM3}for int i in [1:40] c = c ^ rotl(c, 1);`).countOps()).toEqual({ store: 40 });
});

test("where stores cannot be had, assigned bits still steer loading, with a warning", () => {
  const result = loads(`${QASM3}c = "01"; c = "10"; if (c[1]) x q[0];`, { limits: { instructions: 1 } });
  expect(result).toMatchObject({ warnings: [{ code: "bits_not_stored" }] });
  expect(unwrap(result).countOps()).toEqual({ x: 1 });
});

refusals(QASM3, [
  ["input bit k; c[0] = k;", "unsupported", "k"],
  ["array[bool, 1] k = {c[0]}; c[0] = measure q[0]; if (k[0]) x q;", "unsupported", "k[0]"],
  ["float k = 0; if (c[0]) k = 1; c[1] = k > 0;", "unsupported", "k > 0"],
  ["int n = 2 ** 70; if (c[0]) n = 1; if (n == 0) x q;", "unsupported", "n == 0"],
]);

const PRELUDE = `include "stdgates.inc"; qubit[3] q; x q[1]; bit[3] a; bit[3] b; bit f;
  def probe(qubit w, bit r, bit other) -> bit { if (r) x w; r = measure w; r ^= other; return r; }
  def pair(qubit[3] w, bit[3] old) -> bit[3] { bit[3] r; r[1] = measure w[0]; if (old[1]) r[2] = 1; return r; }`;

const pick = fc.constantFrom;
const written = (pieces, ...parts) => fc.tuple(...parts).map((texts) => String.raw(pieces, ...texts));
const [qubit, register] = [pick("q[0]", "q[1]", "q[2]"), pick("a", "b", "k")];
const oneBit = fc.oneof(written`${register}[${fc.nat(2)}]`, pick("f", "flag", "u[1]"));
const number = fc.oneof(pick("u", "n", "m", "1", "5"), written`uint[3](${register})`);
const truth = fc.oneof(
  oneBit,
  written`!${oneBit}`,
  written`(${oneBit} ${pick("^", "&", "||")} ${oneBit})`,
  written`(${number} ${pick("==", "<", "!=")} ${number})`,
);
const bits = fc.oneof(
  register,
  pick('"000"', '"101"', "bit[3](u)"),
  written`${register} ${pick("^", "&", "|")} ~${register}`,
  written`${register} << 1`,
  written`bit[3](uint[3](${number} + ${number}))`,
);
const simple = fc.oneof(
  written`x ${qubit};`,
  written`${oneBit} = measure ${qubit};`,
  written`${register} = measure q;`,
  written`${oneBit} = ${truth};`,
  written`${register} ${pick("=", "^=")} ${bits};`,
  written`${pick("u", "n", "m")} ${pick("=", "+=", "-=")} ${number};`,
  written`${register}[0:1] = ${register}[1:2];`,
  pick("{ let w = a[0:0] ++ k[1:2]; w = b; }", "{ let w = b[2:2] ++ b[0:1]; w = b; }"),
  written`${oneBit} = probe(${qubit}, bit(${oneBit}), bit(${oneBit}));`,
  written`${register} = pair(q, ${register});`,
);

function block(depth: number, inLoop: boolean): fc.Arbitrary<string> {
  const kinds = [simple, simple, simple];
  if (inLoop) kinds.push(written`if (${truth}) ${pick("break", "continue")};`);
  if (depth > 0) {
    const [arm, pass, left] = [block(depth - 1, inLoop), block(depth - 1, true), `left${depth}`];
    kinds.push(
      written`if (${truth}) ${arm} else ${arm}`,
      written`switch (${number}) { case 1, 2 ${arm} }`,
      written`for bit item in ${register} { ${pass} if (item) x q[2]; }`,
      // The loader cannot count these passes, so the loop stays one.
      fc
        .tuple(register, pass)
        .map(
          ([from, body]) =>
            `{ bit[3] ${left} = ${from} | "100"; while (${left} != 0) { ${left} >>= 1; ${body} } }`,
        ),
    );
  }
  const statements = fc
    .array(fc.oneof(...kinds), { minLength: 1, maxLength: 4 })
    .map((list) => list.join(" "));
  return written`{ ${pick("", "", "bit[3] k;")} ${statements} }`;
}

test("a program, its circuit and that circuit's export leave the same bits", () => {
  const results = (subject) => {
    const { a, b, f } = unwrap(sample(subject, { shots: 1 })).outcomes[0].values;
    return `${a} ${b} ${f}`;
  };
  let stored = 0;
  fc.assert(
    fc.property(
      block(2, false),
      pick("", "a = k;", "b = bit[3](uint[3](u + n + m)); f = flag;"),
      (body, last) => {
        const locals = "bit[3] k; bool flag = true; uint[3] u = 2; int n = 0; int[4] m = -1;";
        const source = `${PRELUDE} a = measure q; { ${locals} ${body} ${last} } if (f) x q[0]; b[2] = measure q[0];`;
        const loaded = loads(source, { limits: { steps: 50_000 } });
        // A known variable that a `break` tests is taken for a counter, though it may never count.
        if (!loaded.ok) return expect(loaded.error.code).toBe("limit_exceeded");
        const text = unwrap(dumps(loaded.value));
        const expected = results(source);
        if (/^ *\w+(\[\d\])? = (?!measure)/m.test(text)) stored++;
        expect([loaded.value, text, circuitOf(text, { strict: true })].map(results)).toEqual(
          Array(3).fill(expected),
        );
      },
    ),
    seededRuns(5, 60),
  );
  expect(stored).toBeGreaterThan(40);
});
