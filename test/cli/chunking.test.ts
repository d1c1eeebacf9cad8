import fc from "fast-check";
import { check, convert, format, lex, parse, renderDiagnostic, unwrap } from "../../src";
import { saidBy } from "../helpers";
import { mutated, runs, sample, soup, textsOf } from "../parse/samples";
import { qasm } from "./harness";

/** Programs that check, load and convert, with something for each step of a conversion to do. */
const sound = fc.constantFrom(
  `// a title\nOPENQASM 2.0; // its header\ninclude "qelib1.inc"; /* on */ // its line\n// below\nqreg q[3]; creg c[3]; qreg for[1];
\ngate twist(t) a,b { // a body\n rzz(t/2) a,b;\n\n sx a; }\ntwist(1/2) q[0],q[1];;\nif(c==1) x for[0];\nmeasure q -> c; // done\n`,
  `include "stdgates.inc";\nqubit[3] q; bit[3] c; qubit A_name_of_some_length;\ngate g(θ) a { rx(θ) a; }\ng(τ/4) q[-1];
cx q[0], A_name_of_some_length;\nif (c == 2) { x q[0]; h q[1]; }\nc = measure q;\n`,
  `OPENQASM 3;\ninclude "stdgates.inc";\nqubit[3] q;\nfor int i in [0:2] { int k = i; h q[k]; }\n// lost\nrx(1/2) q[0];\n`,
);
const inserted = fc.constantFrom(
  ...["\n\n\n", "/* é */", "// ;\n", "/* a\n b */", "/* a /* b */ c */", " ".repeat(150)],
  ...[`// ${"long ".repeat(60)}\n`, " k ", " q ", "\nint k = late; int late; int late;\n"],
);
const varied = fc
  .tuple(fc.oneof(sound, sound, sample), fc.array(fc.tuple(fc.nat(), inserted), { maxLength: 4 }))
  .map(([source, additions]) => {
    const texts = textsOf(source);
    for (const [at, text] of additions) texts.splice(at % texts.length, 0, text);
    return texts.join("");
  });
const wrapped = fc.constantFrom(
  ...Array(6).fill((text) => text),
  (text) => `\`\`\`qasm\n${text}\n\`\`\`\n`,
  (text) => `My program:\n${text}`,
  (text) => "// a licence\n".repeat(30) + text,
  (text) => text.replace(/\/\/.*/g, "").replaceAll("\n", " "),
);
const saved = fc.constantFrom(
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  (text) => Buffer.from(text.replace(/[^\0-ÿ]/gu, "ñ"), "latin1"),
);
const files = fc
  .tuple(fc.oneof(varied, varied, varied, mutated, soup), wrapped, fc.constantFrom("\n", "\r\n", "\r"), saved)
  .map(([text, wrap, lineEnd, save]) => save(wrap(text).replaceAll("\n", lineEnd)));
const sizes = fc.array(fc.oneof(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 300 })), {
  minLength: 1,
  maxLength: 6,
});
const flags = fc.constantFrom([], [], [], ["--json"], ["--strict"], ["--limit", "errors=2"]);

function cut(bytes, lengths) {
  const chunks = [];
  for (let at = 0; at < bytes.length; at += chunks.at(-1).length)
    chunks.push(bytes.subarray(at, at + lengths[chunks.length % lengths.length]));
  return chunks;
}

test.each([
  "parse --spans",
  "parse --ndjson",
  "lex --trivia",
  "check --symbols",
  "fmt",
  "fmt --check",
  "convert --to 2",
  "convert --to 3",
  "stats",
])("chunking changes nothing that qasm %s says", async (command) => {
  await fc.assert(
    fc.asyncProperty(files, sizes, flags, async (bytes, lengths, more) => {
      const args = [...command.split(" "), "--no-dialect", ...more];
      expect(await qasm(args, { input: cut(bytes, lengths) })).toEqual(await qasm(args, { input: bytes }));
    }),
    runs(30),
  );
});

test.each([
  ["parse --spans", parse, JSON.parse],
  ["lex", lex, JSON.parse],
  ["check --symbols", (...given) => withValue(check(...given), ({ symbols }) => symbols), JSON.parse],
  ["fmt", format, String],
  ["convert --to 3", (bytes, options) => convert(bytes, { ...options, to: 3 }), String],
])("qasm %s says of chunks what the library says of the whole", async (command, whole, valueOf) => {
  await fc.assert(
    fc.asyncProperty(files, sizes, async (bytes, lengths) => {
      const result = whole(bytes, { file: "<stdin>", resolveInclude: () => undefined });
      const said = saidBy(result);
      const args = [...command.split(" "), "--no-dialect"];
      const { status, stdout, stderr } = await qasm(args, { input: cut(bytes, lengths) });
      expect(stderr).toBe(said.map((diagnostic) => `${renderDiagnostic(diagnostic)}\n\n`).join(""));
      if (result.ok) expect([status, valueOf(stdout)]).toEqual([0, result.value]);
      else expect([status, stdout]).toEqual([1, ""]);
    }),
    runs(30),
  );
});

function withValue(result, pick) {
  return result.ok ? { ...result, value: pick(result.value) } : result;
}

describe("in a text of many windows", () => {
  const GATES = "cx q[0], q[1];\n".repeat(6000);
  const HEAD = 'include "stdgates.inc";\nqubit[2] q;\n';

  test.each([
    ["errors far apart", `${HEAD}${GATES}h q[;\n${GATES}gate g a { x a\n${GATES}}\nrx(1 +) q;`],
    ["a name that is declared late", `${HEAD}rx(k) q;\n${GATES}float k;\n${GATES}float k;`],
    ["a comment that nests late", `${HEAD}${GATES}/* a /* b */ c */\n${GATES}`],
    ["a statement that spans windows", `${HEAD}${GATES}if (true) {\n${GATES}}\n\nelse x q[2];`],
  ])("%s are told as in a whole one", async (_, input) => {
    const result = check(input, { file: "<stdin>" });
    const said = saidBy(result);
    expect(said.length).toBeGreaterThan(0);
    expect((await qasm(["check"], { input })).stderr).toBe(
      said.map((diagnostic) => `${renderDiagnostic(diagnostic)}\n\n`).join(""),
    );
  });

  test.each([["parse"], ["lex"], ["fmt"], ["convert", "--to", "2"], ["stats"]])(
    "a fault at the end leaves no output of %s",
    async (...args) => {
      expect(await qasm(args, { input: `${HEAD}${GATES}“` })).toMatchObject({ status: 1, stdout: "" });
    },
  );

  test("fmt takes a line end that comes only at the very end", async () => {
    const input = `${HEAD}${GATES}`.replaceAll("\n", " ") + "\r\n";
    expect((await qasm(["fmt"], { input })).stdout).toBe(unwrap(format(input)));
    expect(unwrap(format(input))).toBe(`${HEAD}${GATES}`.replaceAll("\n", "\r\n"));
  });

  test("the size limit bounds a statement", async () => {
    const run = (input) => qasm(["check", "--json", "--limit", "sourceSize=100"], { input });
    expect((await run(HEAD + GATES)).status).toBe(0);
    for (const terms of [60, 60_000]) {
      const { stderr } = await run(`${HEAD}rx(${"1+".repeat(terms)}1) q;\n${GATES}`);
      expect(JSON.parse(stderr)).toMatchObject({ code: "limit_exceeded", line: 3, column: 1 });
    }
  });

  test("stats counts past the default limit on instructions, and keeps to one that is given", async () => {
    const input = `${HEAD}qubit[200] r;\n${"h r;\n".repeat(20_001)}`;
    expect(JSON.parse((await qasm(["stats", "--json"], { input })).stdout).size).toBe(4_000_200);
    expect((await qasm(["stats", "--limit", "instructions=1000"], { input })).stderr).toContain(
      "limit_exceeded",
    );
  });
});
