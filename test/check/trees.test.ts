import fc from "fast-check";
import { check, parse, print, stripSpans, template, transform, unwrap, walk } from "../../src";
import { dumps, loads, sample } from "../../src/circuits";
import { repeats } from "../dialects/samples";
import { id, int } from "../grammar/trees";
import { saidBy, seededRuns } from "../helpers";
import { programs } from "../print/trees";

const BELL =
  'include "stdgates.inc";\nqubit[2] q;\nbit[2] c;\nh q[0];\nfor int i in [0:0]\n  cx q[i], q[i + 1];\nc = measure q;';
const parsed = unwrap(parse(BELL));
const programOf = (...statements) => ["program", statements, 3];

test.each([
  ["parsed", parsed],
  ["without spans", stripSpans(parsed)],
  ["read from JSON", JSON.parse(JSON.stringify(parsed))],
])("a tree that is %s is checked, loaded and sampled as its text is", (_, tree) => {
  expect(unwrap(check(tree)).symbols.map(({ name }) => name)).toEqual(
    unwrap(check(BELL)).symbols.map(({ name }) => name),
  );
  expect(dumps(unwrap(loads(tree)))).toEqual(dumps(unwrap(loads(BELL))));
  expect(unwrap(sample(tree, { seed: 1 })).counts).toEqual(unwrap(sample(BELL, { seed: 1 })).counts);
});

test("a parsed tree is not copied, and with its source has the places of its symbols", () => {
  const { program, symbols } = unwrap(check(parsed, { source: BELL }));
  expect(program).toBe(parsed);
  expect(symbols).toEqual(unwrap(check(BELL)).symbols);
});

test("errors have their lines with the source, and a built statement has that of its operands", () => {
  const tree = transform(parsed, {
    gate_call: ([, name, , [a]]) =>
      name === "cx" ? template.statement`cx ${a}, ${a};` : template.statement`c ${a};`,
  });
  const places = (options) => saidBy(loads(tree, options)).map(({ line, code }) => `${line} ${code}`);
  expect(places({ source: BELL })).toEqual(["4 wrong_kind", "6 repeated_qubit"]);
  expect(places({})).toEqual(["1 wrong_kind", "1 repeated_qubit"]);
  expect(check(tree).error.diagnostics[1].message).toContain("'q[i]'");
});

test("operands are told apart by their trees, whatever their spans say", () => {
  const tree = transform(parsed, {
    gate_call: (call) =>
      call[1] === "cx" ? call.with(3, [call[3][0], call[3][0].with(2, int(1))]) : undefined,
  });
  expect(saidBy(check(tree, { source: BELL }))).toEqual([]);
});

const loop = ["binary", "+", int(1), int(1)];
loop[2] = loop;
const doubled = Array.from({ length: 40 }).reduce((sum) => ["call", "f", [sum, sum]], int(1));
const negated = Array.from({ length: 100_000 }).reduce((operand) => ["unary", "-", operand], int(1));
const stated = (expression) => programOf(["expr_stmt", expression]);

test.each([
  ["expected a program, found a 'reset' node", ["reset", id("q")]],
  ["cannot have undefined as its 'dialect'", ["program", []]],
  ["cannot have null as its 'statements'", ["program", null, 3]],
  ["'gate_call' node cannot have undefined as its 'modifiers'", programOf(["gate_call", "h", [], [id("q")]])],
  [
    "'gate_call' node cannot have a 'int' node among its 'operands'",
    programOf(["gate_call", "h", [], [int(0)], [], null]),
  ],
  ["'reset' node cannot have 'q' as its 'operand'", programOf(["reset", "q"])],
  ["'int' node cannot have 0.5 as its 'value'", stated(int(0.5))],
  ["'id' node has too many fields", stated(["id", "a", "b"])],
  [
    "'modifier' node cannot have null",
    programOf(["gate_call", "h", [], [id("q")], [["modifier", "pow", null]], null]),
  ],
  ["cannot express the operator '??'", stated(["binary", "??", int(1), int(1)])],
  ["'a b' is not a name", programOf(["qubit_decl", "a b", null])],
  ["'repeat' is no tag of OpenQASM", programOf(["repeat", []])],
  ["OpenQASM 2 cannot express a 'break' node", ["program", [["break"]], 2]],
  ["can only be the first statement", programOf(["end"], ["version", "3"])],
  ["the header says OpenQASM 2", programOf(["version", "2.0"])],
  ["'binary' node is inside itself", stated(loop)],
  ["nested more than 256 levels", stated(negated)],
  ["too large once its shared nodes are copied", stated(doubled)],
])("a malformed tree is refused: %s", (message, tree) => {
  for (const read of [check, loads])
    expect(read(tree, { limits: { sourceSize: 1 << 16 } }).error.message).toContain(message);
});

test("a flat chain has no limit", () => {
  expect(
    check(
      stripSpans(unwrap(parse(`int n = 0${"+1".repeat(20_000)}; ${"if (true) { } else ".repeat(2_000)}{ }`))),
    ).ok,
  ).toBe(true);
});

describe.each([2, 3])("version %i", (version) => {
  const seeded = seededRuns(12, 100);

  test("a tree has the diagnostics of its text", () => {
    fc.assert(
      fc.property(programs[version], (tree) => {
        const source = print(tree);
        const expected = saidBy(check(source, { version })).map((found) => ({
          ...found,
          fix: undefined,
        }));
        expect(saidBy(check(unwrap(parse(source, { version })), { source }))).toEqual(expected);
        expect(saidBy(check(tree)).map(({ code }) => code)).toEqual(expected.map(({ code }) => code));
      }),
      seeded,
    );
  });

  test("no field, however wrong, makes it throw", () => {
    const junk = fc.constantFrom(
      null,
      undefined,
      "x",
      -1,
      NaN,
      {},
      [],
      [[]],
      [null],
      id("a"),
      [id("a")],
      ["end"],
      ["range", null, null, null],
    );
    fc.assert(
      fc.property(programs[version], fc.nat(), fc.nat(), junk, (program, node, field, value) => {
        const [tree, nodes] = [JSON.parse(JSON.stringify(program)), []];
        walk(tree, (each) => nodes.push(each));
        const spoiled = nodes[node % nodes.length];
        spoiled[field % spoiled.length] = value;
        expect([typeof check(tree).ok, typeof loads(tree).ok]).toEqual(["boolean", "boolean"]);
      }),
      seeded,
    );
  });
});

test("a tree may hold the nodes of the dialects that are given", () => {
  const tree = stripSpans(unwrap(parse("qubit q; repeat (3) U(0, 0, 0) q;", { dialects: [repeats] })));
  expect(check(tree, { dialects: [repeats] }).ok).toBe(true);
  expect(check(tree)).toMatchObject({ error: { code: "unknown_tag" } });
});

test("a result that was not unwrapped is told what would do", () => {
  expect(() => check(parse(BELL) as never)).toThrow("or a 'program' node");
});
