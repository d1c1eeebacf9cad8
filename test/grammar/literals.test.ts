import { errorOf, expression, id, int, reads, refuses } from "./trees";

describe("integers", () => {
  reads(expression, [
    ["0", int(0)],
    ["007", int(7)],
    ["1_000", int(1000)],
    ["0b1_01", int(5)],
    ["0B11", int(3)],
    ["0o17", int(15)],
    ["0xfF", int(255)],
    ["0X1e5", int(485)],
    ["4294967296", int(2 ** 32)],
    ["9007199254740991", int(2 ** 53 - 1)],
    ["9007199254740992", ["bigint", "9007199254740992"]],
    ["0009_007_199_254_740_993", ["bigint", "9007199254740993"]],
    ["0xffffffffffffffff", ["bigint", "18446744073709551615"]],
  ]);
  refuses(["1__0;", "1_;", "0b2;", "0O17;", "0x;", "0x_1;", "0b1_2;", "12ab;"]);

  test("keeps an integer that no double can hold", () => {
    expect(expression("9".repeat(400))).toEqual(["bigint", "9".repeat(400)]);
  });
});

describe("floats", () => {
  reads(expression, [
    ["1.5", ["float", 1.5]],
    ["2.", ["float", 2]],
    [".25", ["float", 0.25]],
    ["1e3", ["float", 1000]],
    ["1.e-2", ["float", 0.01]],
    ["1_0.2_5E+0_1", ["float", 102.5]],
    ["0.1234567890123", ["float", 0.1234567890123]],
    ["0.30000000000000004", ["float", 0.30000000000000004]],
    ["1e-999", ["float", 0]],
  ]);
  refuses(["1.2.3;", "1e;", "1._5;", "1_.5;", ".;"]);

  test("refuses one that overflows", () => {
    expect(["1e309;", "1e309im;", "1e309ns;"].map((source) => errorOf(source))).toEqual(
      Array(3).fill("number_too_large"),
    );
  });
});

describe("units", () => {
  reads(expression, [
    ["2im", ["imaginary", 2]],
    ["1.5 \tim", ["imaginary", 1.5]],
    ["4dt", ["duration", 4, "dt"]],
    ["1e3 ns", ["duration", 1000, "ns"]],
    ["3µs", ["duration", 3, "us"]],
    ["3\u03bcs", ["duration", 3, "us"]],
    ["3us", ["duration", 3, "us"]],
    [".5ms", ["duration", 0.5, "ms"]],
    ["1s", ["duration", 1, "s"]],
  ]);
  refuses(["2\nim;", "2/**/ns;", "0b1ns;", "im;"]);
});

describe("other literals and names", () => {
  reads(expression, [
    ["true", ["bool", true]],
    ["false", ["bool", false]],
    ['"0_10"', ["bitstring", "010"]],
    ["$12", ["hardware_qubit", 12]],
    ["π", id("π")],
    ["_ψ3", id("_ψ3")],
    ["量子", id("量子")],
    ["𝜃", id("𝜃")],
    ["Ⅷ", id("Ⅷ")],
    ["trueish", id("trueish")],
    ["dim", id("dim")],
  ]);
  refuses(['"";', '"012";', '"_1";', '"1__0";', "'01';", "$;", "$ 1;", "a³;", "void;"]);
});
