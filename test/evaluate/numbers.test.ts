import { check, evaluate } from "../../src";
import { unwrap } from "../../src/diagnostics";

const values = (rows, options?) =>
  test.each(rows)("%s", (text, value) => expect(unwrap(evaluate(text, options))).toEqual(value));

// prettier-ignore
describe("integers are promoted and converted as in C", () => values([
  ["uint[8](200) + uint[8](100)", 300], ["int[8](-6) / uint[8](2)", -3], ["uint[16](1) - uint[16](2)", -1], ["-int[8](-128)", 128],
  ['"11" + "11"', 6], ["uint[64](1) - 2", 2n ** 64n - 1n], ["-uint[64](1)", 2n ** 64n - 1n], ["int[64](-1) < uint[64](1)", false],
  ["-1 < uint(1)", false], ["-1 < uint[16](1)", true], ["int[128](-1) < uint[64](1)", true], ["int[8](-8) % uint[64](5)", 3],
  ["uint(-1) + 1", 0], ["uint(1) - uint(-1)", 2], ["uint(65536) * 65536 * 65536 * 65536", 0], ["int(uint[64](-5))", -5],
  ["(uint(0) - 1 + 3) % 3", 2], ["(uint(1) - 2) >> 63", 1], ["uint(1) - 2 == uint(-1)", true], ["uint[64](7) % 2 ** 64", 7],
  ["-uint(3) * 0.5", -1.5], ["2 ** uint(70)", 2n ** 70n], ["2 ** -uint(1)", 0.5], ["mod(-1, uint(3))", -1],
]));

// prettier-ignore
describe("on a machine of another width", () => values([
  ["uint[32](1) - uint[32](2)", 2 ** 32 - 1], ["uint[16](65535) * uint[16](65535)", -131071], ["-uint[32](1)", 2 ** 32 - 1],
  ["int[8](-1) < uint[32](1)", false], ["rotl(uint[8](0x81) & 0xFF, 1)", 3], ["3 ** 21", 1870418611],
], { intWidth: 32 }));

// prettier-ignore
describe("bit operators keep the width of their sized operand", () => values([
  ["rotl(uint[8](0x81) & 0xFF, 1)", 3], ["rotr(1 | uint[4](2), 1)", 9], ["(uint[8](5) & 4)[2]", 1], ["uint[8](1) ^ -1", 254],
  ["~(uint[8](1) | 2)", 252], ["uint[8](0x81) << 1", 2], ["uint[4](1) | uint[8](0xF0)", 0xf1], ["int[8](-1) & 0xFF", 255],
  ["int[8](-1) & -2", -2], ["uint[8](1) * 256 | uint[8](2)", 258], ["(uint[8](255) + 1)[8]", 1],
  ["bit[4](uint[8](0x35) & 7)", "0101"],
]));

// prettier-ignore
describe("floats round as IEEE says", () => values([
  ["float[16](2049)", 2048], ["float[16](2051)", 2052], ["float[16](0.1)", 0.0999755859375], ["float[16](65519)", 65504],
  ["float[16](2.0 ** -25)", 0], ["float[16](1.5 * 2.0 ** -24)", 2 ** -23], ["float[16](2048) + float[16](1)", 2048],
  ["float[16](1) + float[32](2048)", 2049], ["float[16](1) < 100000", true], ["float[32](1) + 16777217", 16777216],
  ["float[32](16777216) == 16777217", true], ["float[32](0.1) == 0.1", false], ["mod(16777217, float[32](2))", 0],
  ["float[32](2 ** 60 + 2 ** 36 + 1)", 2 ** 60 + 2 ** 37], ["float[32](2 ** 60 + 3 * 2 ** 36 - 1)", 2 ** 60 + 2 ** 37],
  ["real(complex[float[32]](1) + 16777217)", 16777216],
  ["angle[32](float[32](2 * pi))", 0], ["angle[32](float[16](pi))", Math.PI], ["angle(2.0 ** 60 * tau)", 0],
]));

// prettier-ignore
describe("equal durations are equal", () => values([
  ["1.1us == 1100ns", true], ["0.007s == 7ms", true], ["0.1us + 0.2us == 300ns", true], ["1.1us > 1100ns", false],
  ["1.1us / 1100ns", 1], ["1.1us - 1100ns", { value: 0, unit: "ns" }], ["1s == 1000000001ns", false],
  ["0.3us / 0.1us", 3], ["int((0.1us + 0.7us) / 100ns)", 8], ["1.001us - 1us == 1ns", true], ["0.1us * 3 - 0.3us == 0ns", true],
  ["1us / 3ns", 1000 / 3], ["1e-20s + 1e-20s", { value: 2e-20, unit: "s" }],
]));

test("a half-precision float overflows", () => {
  expect(evaluate("float[16](65520)")).toMatchObject({ error: { code: "float_overflow" } });
});

// prettier-ignore
test.each([
  ["c[1] << 1;", ["shifted_out"]], ["c[1] << n;", ["shifted_out"]], ["a <<= 8;", ["shifted_out"]], ["c[1] << 0; a << 7; 1 << 99; a << n;", []],
  ["a | 0x100;", ["value_changed"]], ["c ^= 4;", ["value_changed"]], ["a & 0xFFFF; a ^ -1; a | n;", []],
  ["u > -1;", ["value_changed"]], ["u % -2;", ["value_changed"]], ["-uint[64](1);", ["value_changed"]], ["a > -1; u + -1; -u;", []],
  ["int[8](-1) & 0xFFF;", ["value_changed"]], ["int[8](-1) & 0xFF; int[8](-1) & -2;", []],
  ["rotl(a + 1, 1);", ["wide_rotation"]], ["rotl(uint[8](a + 1), 1); popcount(a + 1);", []],
])("%s warns of %j", (program, codes) => {
  const { warnings } = check(`bit[2] c; uint[8] a; int n; uint u; ${program}`) as { warnings };
  expect(warnings.map(({ code }) => code)).toEqual(codes);
});
