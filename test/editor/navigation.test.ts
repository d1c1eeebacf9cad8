import { applied, HEAD, HEAD2, MAIN, opened, renamed } from "./helpers";

const LIB = "/project/lib.inc";
const OTHER = "/project/other.qasm";
const USER = 'include "lib.inc"; qubit q; g q;';

describe("definition and references", () => {
  const disk = { [LIB]: "// g\ngate g a { }", [OTHER]: USER, "/project/apart.qasm": "gate g a { }" };

  test.each([
    ['include "lib.inc"; qubit q; ‸g q;', LIB, 10],
    ['include "li‸b.inc";', LIB, 0],
    ["int a; { int a = ‸a; }", MAIN, 4],
    ["int a; { int a; a‸ = 1; }", MAIN, 13],
    ["qubit q; ‸g q; gate g a { }", MAIN, 19],
    ['qubit q; include "stdgates.inc"; ‸h q;', MAIN, 9],
  ])("%j leads to %s at %i", (given, target, start) => {
    const { service, file, at } = opened(given, { disk });
    expect(service.definition(file, at)).toMatchObject({ file: target, start });
  });

  test("references reach every program that includes the declaration, and highlights stay in the file", () => {
    const { service, file, at } = opened(USER.replace("; g", "; ‸g"), { disk });
    expect(
      service.references(file, at).map(({ file, start, isDeclaration }) => [file, start, isDeclaration]),
    ).toEqual([
      [MAIN, 28, false],
      [LIB, 10, true],
      [OTHER, 28, false],
    ]);
    expect(service.highlights(file, at)).toMatchObject([{ file: MAIN, start: 28, end: 29 }]);
  });
});

describe("rename", () => {
  test.each([
    ["int ‸a; { int a = a; a = 1; } /* a */ a = 2;", "int b; { int a = b; a = 1; } /* a */ b = 2;"],
    [
      "gate g(‸a) r { rx(a) r; } gate k(a) r { rx(a) r; }",
      "gate g(b) r { rx(b) r; } gate k(a) r { rx(a) r; }",
    ],
    ["const int ‸a = 1; def f(int[a] k, qubit[a] r) { }", "const int b = 1; def f(int[b] k, qubit[b] r) { }"],
    ["defcal a $0 { } gate ‸a r { } a $0;", "defcal b $0 { } gate b r { } b $0;"],
    ["qubit ‸a; defcal g a { }", "qubit b; defcal g a { }"],
    ["qubit ‸a; nope a; cx a; rx(( a;\nh a", "qubit b; nope b; cx b; rx(( b;\nh b"],
    ["qubit a; gate g(t a { h ‸a; } h a;", "qubit a; gate g(t b { h b; } h a;"],
    ["qubit q; float ‸t = 1; t q; rx(t * t) q; t += 1;", "qubit q; float b = 1; t q; rx(b * b) q; b += 1;"],
    ["qubit[2] x; x ‸x[0]; cx x[0], x[1];", "qubit[2] b; x b[0]; cx b[0], b[1];"],
    ["h $0; gate ‸h a { h a; } h $0;", "h $0; gate b a { h a; } b $0;"],
    ["float a = pi; float ‸pi = 3; a = pi;", "float a = pi; float b = 3; a = b;"],
    ["int ‸x = ; x += 1; x $0;", "int b = ; b += 1; x $0;"],
    ["int ‸a = ; a = a + 1;", "int b = ; b = b + 1;"],
    ["/* 😀 */ int ‸θ;\r\nθ = 1;", "/* 😀 */ int b;\r\nb = 1;"],
  ])("%j", (given, expected) => expect(renamed(HEAD + given, "b")).toBe(HEAD + expected));

  test("in version 2, a parameter does not take the gate of its name along", () => {
    expect(renamed(`${HEAD2}gate g ‸x { x x; }`, "a")).toBe(`${HEAD2}gate g a { x a; }`);
  });

  test("goes through includes and their users, open or not", () => {
    const files = { [LIB]: "gate ‸g a { }", [MAIN]: USER };
    const user = USER.replace("; g", "; k");
    expect(renamed(files, "k", { disk: { [OTHER]: USER } })).toEqual({
      [LIB]: "gate k a { }",
      [MAIN]: user,
      [OTHER]: user,
    });
    expect(renamed(files, "k", { disk: { [OTHER]: `${USER} int k;` } })).toBe(
      "'k' is already declared, on line 1 of /project/other.qasm",
    );
  });

  test.each([
    ["int ‸a;", "measure", "'measure' is a keyword"],
    ["int ‸a;", "2b", "'2b' is no name in OpenQASM 3"],
    ["int ‸a;", "b; end", "'b; end' is no name in OpenQASM 3"],
    ["int ‸a;\nqubit b;", "b", "'b' is already declared, on line 4"],
    ["int ‸a; { int b;\nb = a; }", "b", "with that name, 'a' on line 4 would mean something else"],
    ["int b; { int ‸a;\nb = 1; }", "b", "with that name, 'b' on line 4 would mean something else"],
    ["int ‸a; b = 1;", "b", "with that name, 'b' on line 3 would mean something else"],
    ["gate ‸g a { }", "cx", "'cx' is a gate of the library"],
    ["def ‸f() { }", "sin", "'sin' is a built-in function"],
    ["{ int ‸a; }", "pi", "'pi' is built in"],
    ["qubit q; ‸h q;", "b", "'h' is a gate of the library, and cannot be renamed"],
    ["float a = ‸cos(1);", "b", "'cos' is a built-in function, and cannot be renamed"],
    ["‸a = 1;", "b", "'a' is not declared"],
    ["‸int a;", "b", "there is no name here to rename"],
  ])("%j refuses %j", (given, name, reason) => expect(renamed(HEAD + given, name)).toBe(reason));

  test("refuses a program that was not read to its end", () => {
    expect(renamed("int ‸a; ) ; ) ; ) ; a = 1;", "b", { limits: { errors: 1 } })).toMatch(
      /could not be read to its end/,
    );
  });
});

describe("formatting", () => {
  const formatted = (given, options?, fallback?) => {
    const { service, file, text } = opened(given, options);
    return applied(text, service.format(file, fallback));
  };

  test("changes only the gaps that differ", () => {
    expect(opened("qubit  q;\r\nh q;").service.format(MAIN)).toEqual([
      { start: 5, end: 7, text: " " },
      { start: 15, end: 15, text: "\r\n" },
    ]);
  });

  test("takes the file's indent before the editor's", () => {
    expect(formatted("gate g a{h a;}", {}, { indent: 4 })).toBe("gate g a {\n    h a;\n}\n");
    expect(formatted("gate g a{h a;}", { indent: "tab" }, { indent: 4 })).toBe("gate g a {\n\th a;\n}\n");
  });

  test("leaves a statement with a syntax error as it is, and lays out the rest", () => {
    expect(formatted("qubit[2]q;h  q;\r\nrx((  q ;\r\n  gate g a{h a;}\r\ngate k a{h  a  +;}\r\nx   q")).toBe(
      "qubit[2] q;\r\nh q;\r\nrx((  q ;\r\ngate g a {\r\n  h a;\r\n}\r\ngate k a{h  a  +;}\r\nx   q",
    );
  });
});

const STRUCTURED = `${HEAD}// one\n// two\nconst int n = 2;\ngate g(t) a {\n  rx(t a;\n}\nfor int i in {0, 1} {\n  /* a\n  b */\n}\nqubit[n q;`;

test("the outline has the globals, and under a gate what it declares", () => {
  const { service, text } = opened(STRUCTURED);
  const outline = service.outline(MAIN);
  expect(outline.map(({ name, kind, children }) => [name, kind, children.map(({ name }) => name)])).toEqual([
    ["n", "constant", []],
    ["g", "gate", ["t", "a"]],
    ["q", "qubit", []],
  ]);
  expect(text.slice(outline[1].start, outline[1].end)).toBe("gate g(t) a {\n  rx(t a;\n}");
});

test("blocks and comments of several lines fold", () => {
  const { service, text } = opened(STRUCTURED);
  expect(service.folds(MAIN).map(({ kind, start, end }) => [kind, text.slice(start, end).trim()])).toEqual([
    ["comment", "// one\n// two"],
    ["block", "rx(t a;"],
    ["block", "/* a\n  b */"],
    ["comment", "/* a\n  b */"],
  ]);
});

test("semantic tokens tell names apart by what they stand for", () => {
  const { service, text } = opened(`${HEAD}const int n = 2; // c\ngate g(t) a { rx(sin(t) * n) a; nope a; }`);
  const tokens = service.semanticTokens(MAIN, { start: HEAD.length, end: text.length });
  expect(
    tokens.map(({ start, end, type, modifiers }) => [text.slice(start, end), type, ...modifiers].join(" ")),
  ).toEqual([
    "const keyword",
    "int type",
    "n variable declaration readonly",
    "= operator",
    "2 number",
    "// c comment",
    "gate keyword",
    "g function declaration",
    "t parameter declaration",
    "a parameter declaration",
    "rx function defaultLibrary",
    "sin function defaultLibrary",
    "t parameter",
    "* operator",
    "n variable readonly",
    "a parameter",
    "a parameter",
  ]);
});
