import * as core from "../src";
import * as circuits from "../src/circuits";
import * as dialects from "../src/dialects";
import * as editor from "../src/editor";
import * as lsp from "../src/editor/lsp";
import * as grammar from "../src/grammars";
import * as node from "../src/node";
import { saidBy } from "./helpers";

const { check, parse, print, unwrap } = core;
const { Circuit, Parameter, ParameterVector, QuantumRegister, standardGate } = circuits;

const TEXT = "qubit q; U(0, 0, 0) q;";
const FILE = "examples/playground/programs/fourier.qasm";
const EXTRA = Array(9).fill("extra");
const tree = unwrap(parse(TEXT));
const wide = () => new Circuit(5, 5);
const said = (result) => saidBy(result).map(({ message, hint }) => `${message}; ${hint}`);
const named = (rows) => rows.map(([call, ...rest]) => [String(call), call, ...rest]);

/** The arguments before the options, for each function that gives a `Result`. */
const WITH_RESULT = {
  parse: [TEXT],
  lex: [TEXT],
  check: [TEXT],
  preprocess: [TEXT],
  format: [TEXT],
  convert: [TEXT],
  loads: [TEXT],
  sample: [TEXT],
  parseExpression: ["1"],
  evaluate: ["1"],
  parseStatement: ["x q;"],
  parseType: ["int"],
  parsePrefix: [grammar.qasm3.expression, "1"],
  run: [grammar.qasm3.expression, "1"],
  parseTokens: [unwrap(core.lex(TEXT))],
  dumps: [wide()],
  rewrite: [TEXT, {}],
  checkStream: [[TEXT]],
  parseFile: [FILE],
  checkFile: [FILE],
  load: [FILE],
};
/** These take any number of arguments, and use them all. */
const VARIADIC = ["hasTag", "choice", "node", "addRegister", "barrier", "noop", "apply"];

const functions = Object.entries({
  ...core,
  ...grammar,
  ...circuits,
  ...dialects,
  ...editor,
  ...lsp,
  ...node,
}).filter(([name, value]) => typeof value === "function" && /^[a-z]/.test(name) && !VARIADIC.includes(name));
const SHARED = {
  to: 3,
  strict: false,
  indent: 2,
  color: false,
  shots: 3,
  idleWires: false,
  name: "n",
  limits: { cells: 1e5, depth: 50 },
};

describe.each(functions.filter(([name]) => name in WITH_RESULT))("%s", (name, work) => {
  const call = (...rest) => work(...WITH_RESULT[name], ...rest);

  test("passes over the options of other functions", async () => {
    expect(await call(SHARED)).toMatchObject({ ok: true, warnings: [] });
  });

  test("warns of an unknown option and of an extra argument", async () => {
    const warning = { code: "ignored_argument", severity: "warning" };
    expect(await call({ to: 3, stict: true })).toMatchObject({
      ok: true,
      warnings: [{ ...warning, hint: "did you mean 'strict'?" }],
    });
    expect(await call({ to: 3 }, 1)).toMatchObject({
      ok: true,
      warnings: [{ ...warning, hint: expect.stringContaining(`${name}(`) }],
    });
  });
});

test.each(functions.filter(([name]) => !(name in WITH_RESULT)))(
  "%s refuses extra arguments",
  (name, work) => {
    expect(() => work(...EXTRA)).toThrow(new RegExp(`too many arguments.* the call is ${name}\\(`));
  },
);

test("a class guards its methods", () => {
  const calls = [
    [new editor.LanguageService(), "hover"],
    [wide(), "h"],
    [wide(), "inverse"],
    [Circuit, "fromInstructions"],
    [standardGate("x"), "power"],
    [wide().toInstruction(), "inverse"],
    [circuits.unitaryGate([[1]]), "adjoint"],
    [new Parameter("a"), "add"],
    [new ParameterVector("v", 1), "index"],
    [new QuantumRegister(1), "slice"],
  ];
  for (const [instance, method] of calls)
    expect(() => instance[method](...EXTRA)).toThrow("too many arguments");
});

test.each(
  named([
    [() => parse(TEXT, 2), "the options must be of type object; the call is parse(source, options)"],
    [() => parse(TEXT, { strict: "yes" }), "the option 'strict' must be of type boolean"],
    [() => parse(TEXT, { nested_comments: true }), "did you mean 'nestedComments'?"],
    [() => parse(TEXT, { depth: 5 }), "put it in 'limits'"],
    [() => parse(TEXT, { limits: { dept: 5 } }), "unknown option 'dept'; did you mean 'depth'?"],
    [() => parse(TEXT, { constructor: 1 }), "unknown option 'constructor'"],
    [() => check(TEXT, { customInstructions: 5 }), "the option 'customInstructions' must be of type list"],
    [() => check(TEXT, { includePath: ["."] }), "fileResolver"],
    [() => circuits.loads(TEXT, { includePath: ["."] }), "load or fileResolver of qasm-combinators/node"],
    [() => node.checkFile(FILE, { includePath: "." }), "the option 'includePath' must be of type list"],
  ]),
)("%s goes on, and warns", (_, call, words) => {
  const result = call();
  expect([result.ok, said(result)]).toEqual([true, [expect.stringContaining(words)]]);
});

test("a failure has the warning after its errors", () => {
  expect(parse("qubit", 2).error.diagnostics.map(({ severity }) => severity)).toEqual(["error", "warning"]);
});

test("includePath is no fault where the disk is read, and nothing is that is left out", () => {
  const includePath = ["."];
  const results = [
    node.checkFile(FILE, { includePath }),
    check(TEXT, { includePath, resolveInclude: node.fileResolver({ includePath }) }),
    parse(TEXT, null, undefined),
    parse(TEXT, { strict: undefined, file: null }),
  ];
  expect(results.flatMap(said)).toEqual([]);
});

test.each(
  named([
    [() => wide().cx(0, 1, null, 0), "the call is cx(control, target, { label, ctrlState })"],
    [() => wide().h(0, 1), "the call is h(qubit, { label })"],
    [() => wide().x(0, { ctrlState: 0 }), "the option 'ctrlState' has no meaning here"],
    [() => wide().cx(0, 1, { ctrl_state: 0 }), "did you mean 'ctrlState'?"],
    [() => wide().x(0, { label: 5 }), "the option 'label' must be of type string"],
    [() => wide().reset(0, 1), "the call is reset(qubit)"],
    [() => wide().control(1, null, 0), "{ numCtrlQubits, label, ctrlState }"],
    [() => standardGate("x").control(1, null, 0), "{ numCtrlQubits, label, ctrlState }"],
    [() => standardGate("x", { ctrlState: 0 }), "controlled"],
    [() => wide().mcx([0, 1, 2], 3, 4, "v-chain"), "ancillaQubits, mode"],
    [() => wide().measureAll({ inplace: false }), "always changes the circuit"],
    [() => wide().measureAll(false), "measureAll({ addBits })"],
    [() => wide().compose(wide(), null, null, "yes"), "the argument 'front' must be of type boolean"],
    [() => wide().barrier(0, { lable: "a" }), "did you mean 'label'?"],
    [() => wide().draw("svg"), "draw(options)"],
    [() => wide().draw({ output: "svg" }), "did you mean 'format'?"],
    [() => new Circuit(1, { nmae: "a" }), "did you mean 'name'?"],
    [() => new QuantumRegister(1, "a", []), "new QuantumRegister(size, name?)"],
    [() => new Parameter("a", undefined, 1), "new Parameter(name, type?)"],
  ]),
)("%s is refused", (_, call, words) => {
  expect(call).toThrow(
    expect.objectContaining({
      name: "CircuitError",
      code: "invalid_argument",
      message: expect.stringContaining(words),
    }),
  );
});

test.each(
  named([
    [() => print(tree, 2), "the call is print(tree, options)"],
    [() => print(tree, { indnet: 4 }), "did you mean 'indent'?"],
    [() => core.parseStream([TEXT], { verison: 2 }), "did you mean 'version'?"],
    [() => core.pathAt(tree, "3"), "the argument 'offset' must be of type number"],
    [() => core.walk(parse(TEXT), () => {}), "the argument 'root' must be of type list"],
    [() => core.walk(tree, { gateCall() {} }), "did you mean 'gate_call'?"],
    [() => core.transform(tree, { enter() {} }), "a function for each tag"],
    [() => core.template({ verison: 2 }), "did you mean 'version'?"],
    [() => node.fileResolver(["."]), "the call is fileResolver(options)"],
    [() => grammar.createGrammar({ statement: () => [] }), "did you mean 'statements'?"],
    [() => grammar.keyword("a", "b"), "the call is keyword(text)"],
  ]),
)("%s throws", (_, call, words) => {
  expect(call).toThrow(
    expect.objectContaining({ name: "TypeError", message: expect.stringContaining(words) }),
  );
});

test("a function may be given to map and its kin", () => {
  const results = [TEXT, TEXT, TEXT].map(parse);
  expect(results.map(unwrap)).toEqual([tree, tree, tree]);
  expect(Array.from(results, unwrap).map(print)).toEqual(Array(3).fill(print(tree)));
  expect(core.transform(tree, { program: core.stripSpans })).toEqual(core.stripSpans(tree));
  expect(tree[1].filter(core.isStatement)).toEqual(tree[1]);
  const circuit = wide();
  [2, 4].forEach(circuit.h, circuit);
  expect(circuit.instructions.map(({ qubits }) => qubits)).toEqual([[2], [4]]);
});

test("one options object serves drawing, printing and building too", () => {
  expect(() => [new Circuit(1, SHARED).h(0, SHARED).draw(SHARED), print(tree, SHARED)]).not.toThrow();
});

test.each(["toMatrix", "statevector", "amplitudes"])(
  "%s of a circuit honours limits, as that of a gate does",
  (method) => {
    expect(() => wide()[method]({ limits: { matrixQubits: 4, stateQubits: 4 } })).toThrow(
      "more than 4 qubits",
    );
  },
);

test("a misspelt field of a custom instruction or function is pointed out", () => {
  const customInstructions = [
    { name: "g", numParams: 0, numQubits: 1, builtin: true, biuld: () => standardGate("x") },
  ];
  const customFunctions = [{ name: "f", arity: 0, implementation: () => 1, pure: true }];
  expect(said(circuits.loads("g $0;", { customInstructions, customFunctions }))).toEqual([
    "unknown option 'biuld' in customInstructions; did you mean 'build'?",
    "unknown option 'pure' in customFunctions; the fields are name, arity, implementation",
  ]);
});
