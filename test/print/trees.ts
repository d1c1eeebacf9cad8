/** Generators of trees without spans, in the shapes that the parser gives. Between them they make every tag. */
import fc from "fast-check";
import { ASSIGN_OPERATORS, DEFCAL_OPERATORS, OPERATORS } from "../../grammar/operators";

const { array, constant, constantFrom, oneof, tuple } = fc;
const node = (tag, ...fields) => tuple(constant(tag), ...fields);
const some = (item, minLength = 0) => array(item, { minLength, maxLength: minLength + 2 });
const maybe = (item) => oneof(constant(null), item);
const nothing = constant(null);
const noItems = constant([]);

const operators = (version, isPrefix) =>
  OPERATORS[version].filter((level) => (level.fixity === "prefix") === isPrefix).flatMap((l) => l.operators);

const magnitude = oneof(
  fc.double({ min: 0, noNaN: true, noDefaultInfinity: true }),
  constantFrom(0, 1, 2, 0.1, 1e21, 1e-7, 5e-324, 2 ** 53, Number.MAX_VALUE),
);
const integer = oneof(
  { weight: 4, arbitrary: node("int", oneof(fc.nat(9), fc.maxSafeNat())) },
  node("bigint", fc.bigInt(2n ** 53n, 2n ** 130n).map(String)),
);
const number = oneof(integer, node("float", magnitude));

/** Builds `levels` layers, each from the one below, so that sizes stay bounded. */
function layers(levels, leaves, grow) {
  let layer = leaves;
  for (let level = 0; level < levels; level++) layer = oneof(leaves, grow(layer), grow(layer));
  return layer;
}

function qasm2() {
  // Among them, keywords of version 3 only.
  const name = constantFrom(
    "a",
    "q",
    "e1",
    "for",
    "in",
    "bit",
    "im",
    "s",
    "_x",
    "Big",
    "cal",
    "pragma",
    "__proto__",
  );
  const id = node("id", name);
  const operand = oneof(id, node("index", id, integer));
  const expression = layers(4, oneof(number, id, constant(["id", "pi"])), (inner) =>
    oneof(
      { weight: 3, arbitrary: node("binary", constantFrom(...operators(2, false)), inner, inner) },
      node("unary", constant("-"), inner),
      node("call", constantFrom("sin", "ln", "sqrt", "asin"), tuple(inner)),
    ),
  );
  const gateCall = oneof(
    node("gate_call", name, some(expression), some(operand, 1), noItems, nothing),
    node(
      "gate_call",
      constant("U"),
      tuple(expression, expression, expression),
      tuple(operand),
      noItems,
      nothing,
    ),
    node("gate_call", constant("CX"), noItems, tuple(operand, operand), noItems, nothing),
  );
  const barrier = node("barrier", some(operand));
  const operation = oneof(gateCall, node("measure", operand, operand), node("reset", operand));
  const statement = oneof(
    operation,
    barrier,
    node("include", constantFrom("qelib1.inc", "a b//c.inc", "it's")),
    node("qubit_decl", name, integer),
    node("var_decl", name, node("scalar_type", constant("bit"), integer), nothing),
    node("gate_def", name, some(name), some(name, 1), some(oneof(gateCall, barrier))),
    node("opaque", name, some(name), some(name, 1)),
    node("if", node("binary", constant("=="), operand, integer), tuple(operation), noItems),
  );
  return program(statement, 2, constant("2.0"));
}

const name3 = constantFrom(
  "a",
  "q",
  "e1",
  "s",
  "ns",
  "dt",
  "imp",
  "θ",
  "π",
  "pi",
  "U",
  "opaque",
  "pragmatic",
  "__proto__",
);
const id3 = node("id", name3);
const hardwareQubit = node("hardware_qubit", fc.nat(200));
const bitstring = node("bitstring", fc.stringMatching(/^[01]{1,9}$/));
const line = constantFrom("x", "a // b", "/* open", "{ ; }", '"quote', "a\tb", "@at", "(x)");
const calibration = constantFrom("", " ", "\n  play(d0);\n", "{ { } }", " // a\r\n/* b ", '"');

function valueTypes(expression, sizeless = ["bool", "duration", "stretch"]) {
  const scalar = oneof(
    node("scalar_type", constantFrom("bit", "int", "uint", "float", "angle"), maybe(expression)),
    node("scalar_type", constantFrom(...sizeless), nothing),
  );
  return oneof(scalar, scalar, node("complex_type", maybe(scalar)));
}

const classicalTypes = (expression) =>
  oneof(valueTypes(expression), node("array_type", valueTypes(expression), some(expression, 1)));

const ranges = (expression) =>
  oneof(
    node("range", maybe(expression), nothing, maybe(expression)),
    node("range", maybe(expression), expression, expression),
  );

const subscripts = (expression) =>
  oneof(
    expression,
    ranges(expression),
    node("set", some(expression, 1)),
    node("indices", some(oneof(expression, ranges(expression)), 2)),
  );

function expressions3(levels, body?) {
  const leaves = oneof(
    id3,
    id3,
    number,
    hardwareQubit,
    bitstring,
    node("imaginary", magnitude),
    node("bool", fc.boolean()),
    node("duration", magnitude, constantFrom("dt", "ns", "us", "ms", "s")),
  );
  return layers(levels, leaves, (inner) =>
    oneof(
      {
        weight: 6,
        arbitrary: node("binary", constantFrom(...operators(3, false), "**", "**"), inner, inner),
      },
      { weight: 3, arbitrary: node("unary", constantFrom(...operators(3, true)), inner) },
      node("call", name3, some(inner)),
      node("cast", classicalTypes(leaves), inner),
      node("index", inner, subscripts(inner)),
      ...(body ? [node("durationof", body)] : []),
    ),
  );
}

function defcal() {
  const name = constantFrom("a", "q", "if", "true", "gate", "stretch");
  const id = node("id", name);
  const expression = layers(2, oneof(id, number, bitstring), (inner) =>
    oneof(
      node("binary", constantFrom(...DEFCAL_OPERATORS), inner, inner),
      node("unary", constant("-"), inner),
      node("call", name, some(inner)),
      node("index", inner, inner),
    ),
  );
  const type = valueTypes(expression, ["bool", "duration"]);
  const argument = oneof(expression, node("param", name, oneof(type, node("qubit_type", maybe(expression)))));
  const target = oneof(name, constantFrom("measure", "reset", "delay"));
  return node("defcal", target, some(argument), some(oneof(id, hardwareQubit), 1), maybe(type), calibration);
}

function statements3(expression, body) {
  const small = expressions3(1);
  const indexed = node("index", id3, subscripts(small));
  const reference = oneof(id3, indexed, node("index", indexed, subscripts(small)));
  const operand = oneof(reference, hardwareQubit);
  const type = valueTypes(small);
  const quantumCall = node("quantum_call", name3, some(small), some(operand, 1));
  const value = oneof(expression, node("measure_expr", operand), quantumCall);
  const initialiser = oneof(value, node("array", some(oneof(small, node("array", some(small))))));
  const access = constantFrom("readonly", "mutable");
  const externType = oneof(
    type,
    node("array_ref_type", access, type, some(small, 1), nothing),
    node("array_ref_type", access, type, nothing, small),
  );
  const modifier = oneof(
    node("modifier", constantFrom("inv", "ctrl", "negctrl"), nothing),
    node("modifier", constantFrom("pow", "ctrl", "negctrl"), small),
  );
  const annotatable = oneof(
    tuple(constantFrom("include", "defcalgrammar"), constantFrom("a.inc", "01", 'say "x"', "it's // /*")),
    node("qubit_decl", name3, maybe(small)),
    node("var_decl", name3, classicalTypes(small), maybe(initialiser)),
    node("const_decl", name3, type, initialiser),
    node("io_decl", name3, classicalTypes(small), constantFrom("input", "output")),
    node("alias", name3, oneof(expression, node("concat", some(small, 2)))),
    // `c = measure q;` is a `measure`.
    node("assign", constant("="), reference, oneof(expression, quantumCall)),
    node("assign", constantFrom(...ASSIGN_OPERATORS.slice(1)), reference, value),
    node("expr_stmt", expression),
    node("gate_def", name3, some(name3), some(name3, 1), body),
    node("gate_call", name3, some(expression), some(operand, 1), some(modifier), maybe(small)),
    node("gate_call", constant("gphase"), some(small), some(operand), some(modifier), maybe(small)),
    node("measure", operand, maybe(reference)),
    node("reset", operand),
    tuple(constantFrom("barrier", "nop"), some(operand)),
    node("delay", expression, some(operand)),
    node("box", maybe(small), body),
    node("if", expression, body, body),
    node("if", small, body, tuple(node("if", small, body, body))),
    node("for", name3, type, oneof(ranges(small), node("set", some(small, 1)), expression), body),
    node("while", expression, body),
    node("switch", small, some(oneof(node("case", some(small, 1), body), node("default", body)))),
    tuple(constantFrom("break", "continue", "end")),
    node(
      "def",
      name3,
      some(node("param", name3, oneof(externType, node("qubit_type", maybe(small))))),
      maybe(type),
      body,
    ),
    node("extern", name3, some(externType), maybe(type)),
    node("return", maybe(value)),
    node("cal", calibration),
    defcal(),
  );
  const annotation = node("annotation", constantFrom("a", "a.b.c", "if", "θ"), maybe(line));
  return oneof(
    { weight: 12, arbitrary: annotatable },
    node("annotated", some(annotation, 1), annotatable),
    node("pragma", line),
    node("block", body),
  );
}

function qasm3() {
  const innermost = some(statements3(expressions3(1), noItems));
  const inner = some(statements3(expressions3(2), innermost));
  return program(statements3(expressions3(4, innermost), inner), 3, constantFrom("3", "3.0", "3.1"));
}

function program(statement, version, header) {
  return tuple(array(node("version", header), { maxLength: 1 }), array(statement, { maxLength: 5 })).map(
    ([first, rest]) => ["program", [...first, ...rest], version],
  );
}

export const programs = { 2: qasm2(), 3: qasm3() };
