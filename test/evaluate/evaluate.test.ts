import { evaluate } from "../../src";
import { evaluateTyped } from "../../src/evaluate/evaluate";
import { showValue } from "../../src/evaluate/values/plain";
import { unwrap } from "../../src/diagnostics";
import { parseExpression } from "../../src/parse";

const valueOf = (text, options?) => unwrap(evaluate(text, options));

// prettier-ignore
test.each([
  ["3 * 14", 42], ["7 / 2", 3], ["-7 / 2", -3], ["-7 % 3", -1], ["7.0 / 2", 3.5], ["-2 ** 2", -4], ["2 ** -2", 0.25],
  ["2 ** 3 ** 2", 512], ["6 ^ 3", 5], ["1 << 70", 2n ** 70n], ["2 ** 53 + 1", 2n ** 53n + 1n], ["2 ** 64 - 2 ** 64", 0], ["~5", -6],
  ["uint[8](255) + uint[8](1)", 256], ["uint[8](255) + 1", 256], ["-uint[8](2)", -2],
  ["2 ** 53 + 1 == 2.0 ** 53", true], ["2 ** 53 + 1 == 2 ** 53", false],
  ["int[8](200)", -56], ["uint[4](-1)", 15], ["uint(-1)", 2n ** 64n - 1n],
  ["uint[8](uint[8](3) ** uint[8](200))", Number(3n ** 200n % 256n)], ["int(-2.9)", -2], ["float[32](0.1)", Math.fround(0.1)],
  ["true + true", 2], ["1 < 2 && !(0.5 >= 1)", true], ["false && 1 / 0 == 1", false], ["2 ** 53 + 1 > 2.0 ** 53", false],
  ['"10001111" << 1', "00011110"], ['~"0011" ^ "0101"', "1001"], ['rotl("10001111", 2)', "00111110"], ['rotr("0011", -5)', "0110"],
  ["rotl(uint[6](37), 3)", 44], ["popcount(int[8](-1))", 8], ['int[4]("1110")', -2], ['int("1110")', 14], ["bit[4](int[4](-2))", "1110"],
  ["uint[8](10)[0:3]", "1010"], ["int[8](-2)[-1]", 1], ['"0110"[{0, 1}]', "10"],
  ["bit[4](angle[4](9 * pi / 8) << 2)", "0100"], ["bit[4](angle[4](pi / 8) - angle[4](7 * pi / 8))", "1010"],
  ["bit[4](angle[4](7 * pi / 8) / uint[4](2))", "0011"], ["angle[4](5 * pi / 4) / angle[4](pi / 8)", 10], ["bit[4](-angle[4](pi / 4))", "1110"],
  ["bit[8](angle[8](tau * (127. / 512.)))", "01000000"], ['bit[2](angle[2](angle[4]("0110")))', "10"], ['bit[2](angle[2](angle[4]("0010")))', "00"],
  ["angle[8](3 * pi)", Math.PI], ["angle(-pi / 2)", 1.5 * Math.PI], ["angle[8](pi) == pi", true],
  ["(10 + 5im) * (-2 - 7im)", { re: 15, im: -80 }], ["1im ** 2", { re: -1, im: 0 }], ["sqrt(-4 + 0im)", { re: 0, im: 2 }], ["imag(1 / 2im)", -0.5],
  ["1us + 500ns", { value: 1500, unit: "ns" }], ["2 * 3dt", { value: 6, unit: "dt" }], ["500ns / 1s", 5e-7], ["1ms > 999us", true],
  ["ceiling(1.2) + floor(-1.2)", 0], ["mod(7, 4)", 3], ["mod(5.5, 2)", 1.5], ["log(ℇ) + exp(0) + sqrt(4)", 4], ["cos(angle(pi))", -1],
  ["arcsin(1) + arccos(1) + arctan(0) + sin(0) + tan(0)", Math.PI / 2], ["τ / π", 2],
])("%s", (text, value) => expect(valueOf(text)).toEqual(value));

test("a complex power is the principal value", () => {
  const { re, im } = valueOf("(10.0 + 5.0im) ** (-2.0 - 7.0im)") as { re: number; im: number };
  expect(re).toBeCloseTo(0.10694695640729072, 14);
  expect(im).toBeCloseTo(0.17536481119721312, 14);
});

test("version 2's arithmetic is real", () => {
  expect(valueOf("1/2 + 2^3 + ln(1)", { version: 2 })).toBe(8.5);
  expect(valueOf("n / 2", { version: 2, bindings: { n: 1 } })).toBe(0.5);
});

// prettier-ignore
test.each([
  ["1 + 4 / (2 - 2)", "division_by_zero", 5], ["1.0 / 0", "division_by_zero", 1], ["mod(1, 0)", "division_by_zero", 1], ["0 ** -1", "division_by_zero", 1],
  ["1im / 0", "division_by_zero", 1], ["1ns / 0ns", "division_by_zero", 1], ["1 + log(0)", "domain_error", 5], ["arcsin(2)", "domain_error", 1],
  ["(-8.0) ** 0.5", "domain_error", 1], ["1 << -1", "domain_error", 1], ["exp(1000)", "float_overflow", 1], ["1.0 * 10 ** 400", "float_overflow", 1],
  ["9 ** 9 ** 9 ** 9", "limit_exceeded", 6], ["1 << 10 ** 12", "limit_exceeded", 1], ["uint[4000000000](-1)", "limit_exceeded", 1],
  ["1ns + 1dt", "not_constant", 1], ["durationof({})", "not_constant", 1], ["constructor", "undeclared_name", 1], ["f(1)", "unknown_function", 1],
])("%s is %s", (text, code, column) => expect(evaluate(text)).toMatchObject({ ok: false, error: { code, line: 1, column } }));

test("bindings", () => {
  const bindings = {
    n: 7,
    x: 0.5,
    big: 2n ** 60n,
    on: true,
    bits: "10",
    z: { re: 0, im: 1 },
    d: { value: 2, unit: "us" },
    m: [
      [1, 2],
      [3, 4.5],
    ],
  };
  expect(
    valueOf("n / 2 + x + on + bits[1] + imag(z) + d / 1us + m[1, 1] + sizeof(m) + big % 2", { bindings }),
  ).toBe(15);
  expect(valueOf("m[0:1, 0]", { bindings })).toEqual([1, 3]);
  expect(valueOf("__proto__", { bindings: new Map([["__proto__", 1]]) })).toBe(1);
  for (const x of [NaN, "abc", null, [1, [2]]]) {
    expect(evaluate("x", { bindings: { x } })).toMatchObject({ error: { code: "invalid_binding" } });
  }
});

test("default widths", () => {
  expect(valueOf("2147483647 + 1", { intWidth: 32 })).toBe(-(2 ** 31));
  expect(valueOf("1.0 / 3", { floatWidth: 32 })).toBe(Math.fround(1 / 3));
  expect(() => evaluate("1", { intWidth: 0 })).toThrow(RangeError);
});

test("a custom function that fails is a located error", () => {
  const codeWith = (implementation) =>
    evaluate("f(1)", { customFunctions: [{ name: "f", arity: 1, implementation }] });
  expect(codeWith((x) => x + 1)).toMatchObject({ value: 2 });
  expect(codeWith(() => NaN)).toMatchObject({ error: { code: "domain_error" } });
  expect(codeWith(() => JSON.parse("{"))).toMatchObject({ error: { code: "function_failed" } });
});

test("takes a node, with or without spans", () => {
  expect(valueOf(["binary", "+", ["int", 1], ["float", 0.5]])).toBe(1.5);
  const source = "1 +\n 2 / 0";
  expect(evaluate(unwrap(parseExpression(source)), { source })).toMatchObject({
    error: { line: 2, column: 2 },
  });
});

test.each(["42", "2.0", "true", '"0110"', "1 - 2im", "1.5us", "18446744073709551616"])(
  "%s shows as itself",
  (text) => {
    expect(showValue(unwrap(evaluateTyped(text)))).toBe(text);
  },
);
