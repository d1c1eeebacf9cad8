import { format, unwrap } from "../../src";

const formatted = (source, options?) => unwrap(format(source, options));

function expectLayout(source, expected) {
  expect(formatted(source)).toBe(expected);
  expect(formatted(expected)).toBe(expected);
}

test.each([
  ["h q;cx q [ 0 ] ,q[1] ;", "h q;\ncx q[0], q[1];\n"],
  ["rx ( - pi/2+( 0x1_F ) )q;", "rx(-pi / 2 + (0x1_F)) q;\n"],
  ["a=b- -c*~d**-1.50E+1;", "a = b - -c * ~d ** -1.50E+1;\n"],
  ["measure q->c;let r=q[ 0 : 2 : -1 ]++q[ { 1,2 } ];", "measure q -> c;\nlet r = q[0:2:-1] ++ q[{1, 2}];\n"],
  ["ctrl (2)@ inv @ x a,b,c;delay [ 1 ns ]$0;", "ctrl(2) @ inv @ x a, b, c;\ndelay[1 ns] $0;\n"],
  ["int [8] n=int [8] (b);", "int[8] n = int[8](b);\n"],
  ["def f(qubit q)->bit\n{return(1);}", "def f(qubit q) -> bit {\n  return (1);\n}\n"],
  ["gate g a{\n}", "gate g a { }\n"],
  ["for int i in[0:1]{h q;}", "for int i in [0:1] {\n  h q;\n}\n"],
  ["for int i in{0,1}h q;", "for int i in {0, 1} h q;\n"],
  ["for int i in 1\ns q;", "for int i in 1\n  s q;\n"],
  [
    "if(a){x q;}\nelse if(b){y q;}else{z q;}",
    "if (a) {\n  x q;\n} else if (b) {\n  y q;\n} else {\n  z q;\n}\n",
  ],
  ["if(a)\nx q;else -b;", "if (a) x q;\nelse -b;\n"],
  ["if(a)if(b)x q;else y q;", "if (a)\n  if (b) x q;\n  else y q;\n"],
  ["switch(n){case -1,2{x q;}default{}}", "switch (n) {\n  case -1, 2 {\n    x q;\n  }\n  default { }\n}\n"],
  ["d=durationof ( { x $0 ; } );", "d = durationof({x $0;});\n"],
  ["box{@a   b  c\n@d\nx q;#pragma   e // f\n}", "box {\n  @a b  c\n  @d\n  x q;\n  #pragma e // f\n}\n"],
  [
    "OPENQASM   2.0 ;gate g(a)b{U(+a^2,-sin (a),pi-1)b;};",
    "OPENQASM 2.0;\ngate g(a) b {\n  U(+a ^ 2, -sin(a), pi - 1) b;\n};\n",
  ],
  ["", ""],
  [" \n", ""],
])("lays out %j", expectLayout);

test("an array keeps its lines if it begins with a break", () => {
  expectLayout("array[int,2,1] a={{1},\n{2}};", "array[int, 2, 1] a = {{1}, {2}};\n");
  expectLayout("array[int,3,1] a={\n{1},{2},\n{3}};", "array[int, 3, 1] a = {\n  {1}, {2},\n  {3}\n};\n");
});

test("calibrations are untouched", () => {
  expectLayout("cal{}defcal  x $0{ a ( 1 ) ;\n\n\n\t{b} }", "cal {}\ndefcal x $0 { a ( 1 ) ;\n\n\n\t{b} }\n");
});

test("one blank line stays of each run", () => {
  expectLayout("\n\nh q;\n\n\n\nx q;\ny q;\n\n// a\n\nz q;\n\n", "h q;\n\nx q;\ny q;\n\n// a\n\nz q;\n");
});

test.each([
  ["h q;   // a\n// b\nx q;", "h q; // a\n// b\nx q;\n"],
  ["/* a */h q;/* b */x q;", "/* a */ h q; /* b */\nx q;\n"],
  ["box{// a\n// b\nh q;\n// c\n}", "box { // a\n  // b\n  h q;\n  // c\n}\n"],
  ["rx( /* a */ 1 /* b */ )q;", "rx(/* a */ 1 /* b */) q;\n"],
  ["cx a,// a\nb;", "cx a, // a\n  b;\n"],
  ["if(a){}// a\nelse// b\n{}", "if (a) { } // a\nelse // b\n{ }\n"],
  ["box{\n/* a\n      b */\n}", "box {\n  /* a\n      b */\n}\n"],
  ["// a", "// a\n"],
  ["/* a /* b */ c */h  q;", "/* a /* b */ c */ h q;\n"],
])("keeps the comments of %j", expectLayout);

test("keeps line ends and a byte-order mark", () => {
  expectLayout("\uFEFFh q;\r\nbox{x q;}", "\uFEFFh q;\r\nbox {\r\n  x q;\r\n}\r\n");
  expectLayout("h q;\rx q;", "h q;\rx q;\r");
});

test("a long program is laid out like its parts", () => {
  const [messy, tidy] = ["@a b\nif(c){h  q;}// d\n\n", "@a b\nif (c) {\n  h q;\n} // d\n\n"];
  expect(formatted(messy.repeat(4000))).toBe(tidy.repeat(4000).slice(0, -1));
});

test("indents as asked", () => {
  expect(formatted("box{x q;}", { indent: 4 })).toBe("box {\n    x q;\n}\n");
  expect(formatted("box{x q;}", { indent: "tab" })).toBe("box {\n\tx q;\n}\n");
});

test("takes bytes", () => {
  expect(formatted(Buffer.from("\uFEFFrx(θ)q;", "utf16le"))).toBe("rx(θ) q;\n");
});

test("refuses a program that does not parse", () => {
  expect(format("h q;\nx q[;", { file: "a.qasm" })).toMatchObject({
    ok: false,
    error: { file: "a.qasm", line: 2 },
  });
});
