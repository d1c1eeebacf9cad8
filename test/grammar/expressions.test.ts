import { at, expression, gate, id, int, reads, refuses, scalar } from "./trees";

const [a, b, c] = ["a", "b", "c"].map(id);
const op = (operator, left, right) => ["binary", operator, left, right];

describe("precedence", () => {
  const loosestFirst = ["||", "&&", "|", "^", "&", "==", "<", "<<", "+", "*", "**"];
  test.each(loosestFirst.slice(1).map((tight, index) => [tight, loosestFirst[index]]))(
    "%s binds before %s",
    (tight, loose) => {
      expect(expression(`a ${loose} b ${tight} c`)).toEqual(op(loose, a, op(tight, b, c)));
      expect(expression(`a ${tight} b ${loose} c`)).toEqual(op(loose, op(tight, a, b), c));
    },
  );

  reads(expression, [
    ["a-b+c", op("+", op("-", a, b), c)],
    ["a/b%c", op("%", op("/", a, b), c)],
    ["a>=b<=c", op("<=", op(">=", a, b), c)],
    ["a!=b==c", op("==", op("!=", a, b), c)],
    ["a>>b<<c", op("<<", op(">>", a, b), c)],
    ["a**b**c", op("**", a, op("**", b, c))],
    ["-a**b", ["unary", "-", op("**", a, b)]],
    ["-a*b", op("*", ["unary", "-", a], b)],
    ["a**-b*c", op("*", op("**", a, ["unary", "-", b]), c)],
    ["!~a", ["unary", "!", ["unary", "~", a]]],
    ["a--b", op("-", a, ["unary", "-", b])],
    ["-a[0]", ["unary", "-", at("a", 0)]],
    ["((a+b))*c", op("*", op("+", a, b), c)],
  ]);
  refuses(["+a;", "a++b;", "a b c;", "a +;", "();", "a ? b : c;"]);
});

describe("calls and casts", () => {
  reads(expression, [
    ["f()", ["call", "f", []]],
    ["sizeof(a, 1,)", ["call", "sizeof", [a, int(1)]]],
    ["int[8](a)[0]", ["index", ["cast", scalar("int", 8), a], int(0)]],
    ["array[bit, 2](a)", ["cast", ["array_type", scalar("bit"), [int(2)]], a]],
    ["durationof({ x q; })", ["durationof", [gate("x", "q")]]],
  ]);
  refuses(["f(,);", "f(a)(b);", "x = int(a, b);", "x = pow(2, 3);", "durationof(x q;);"]);
});

describe("subscripts", () => {
  const of = (index) => ["index", a, index];
  reads(expression, [
    ["a[0][1]", ["index", at("a", 0), int(1)]],
    ["a[0,]", at("a", 0)],
    ["a[:]", of(["range", null, null, null])],
    ["a[1:]", of(["range", int(1), null, null])],
    ["a[:2]", of(["range", null, null, int(2)])],
    ["a[1:2:3]", of(["range", int(1), int(2), int(3)])],
    ["a[1::3]", of(["range", int(1), null, int(3)])],
    ["a[{1, b,}]", of(["set", [int(1), b]])],
    ["a[b, :c]", of(["indices", [b, ["range", null, null, c]]])],
  ]);
  refuses(["a[];", "a[1:2:];", "a[::];", "a[{}];", "a[{1}, 2];", "a[1:2:3:4];"]);
});
