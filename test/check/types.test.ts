import { accepts, codesOf, QASM2, QASM3, rules } from "./helpers";

const ARRAYS = "array[int[8], 3] v; array[int[8], 2, 3] m;";

// prettier-ignore
rules(QASM3 + ARRAYS, [
  ["invalid_size", "int[0] n;", "0", "int[1] n; array[int, 0] none;"],
  ["invalid_size", "qubit[1 - 2] w;", "1 - 2", "const uint n = 2; qubit[n * n] w;"],
  ["not_constant", "int n = 2; bit[n] w;", "n", "bit[sizeof(m, 1)] w;"],
  ["type_mismatch", "bit[2.0] w;", "2.0", "bit[int(2.0)] w;"],
  ["not_constant", "int n = 1; const int k = 2 * n;", "2 * n", "const int n = 1; const int k = 2 * n;"],
  ["type_mismatch", "const int n = 2.0;", "2.0", "int n = 2.0; const float f = 2;"],
  ["type_mismatch", "float f = 1im;", "1im", "complex f = 1.0;"],
  ["type_mismatch", 'c = "01";', '"01"', 'c = "011"; c = 7; c[0] = true; c[0:0] = b;'],
  ["type_mismatch", "c = 8;", "8", "uint[3] n; c = n; c = n + 1;"],
  ["type_mismatch", "int n; angle k = n;", "n", "float f; angle k = f; k = 0;"],
  ["type_mismatch", "duration d = 1;", "1", "stretch w; duration d = w;"],
  ["type_mismatch", "int n = a;", "a", "int n = c;"],
  ["invalid_cast", "int[8](c);", "int[8](c)", "int[3](c); int(c); int[8](b);"],
  ["invalid_cast", "int n; bit[8](n);", "bit[8](n)", "int[8] n; bit[8](n); bit[8](true);"],
  ["invalid_cast", "bit(1.0);", "bit(1.0)", "bool(1.0);"],
  ["invalid_cast", "angle k; float(k);", "float(k)", "angle[3] k; bit[3](k); angle[3](c); angle[9](k);"],
  ["invalid_cast", "angle(1);", "angle(1)", "angle(1.0);"],
  ["invalid_cast", "float(1ns);", "float(1ns)", "float f = 1us / 1ns;"],
  ["invalid_operands", "pi ^ 2;", "pi ^ 2", "pi ** 2;"],
  ["invalid_operands", "1.5 % 2;", "1.5 % 2", "mod(1.5, 2);"],
  ["invalid_operands", "~1.5;", "~1.5", "~c; !1.5; ~true;"],
  ["invalid_operands", 'c & "01";', 'c & "01"', 'c & "011"; c & 1; c << 1;'],
  ["invalid_operands", "1ns * 1ns;", "1ns * 1ns", "2 * 1ns / 0.5 < 1dt;"],
  ["invalid_operands", "1ns + 1;", "1ns + 1", "1ns + 1s;"],
  ["invalid_operands", "angle k; 2 / k;", "2 / k", "angle k; k = -k / 2 + pi; k /= k; k *= 2;"],
  ["invalid_operands", "1im < 2;", "1im < 2", "1im != 2;"],
  ["invalid_operands", "a == a;", "a == a", "b == c;"],
  ["invalid_operands", "float f; f <<= 1;", "f <<= 1;", "uint[4] n; n <<= 1; b ^= measure a;"],
  ["wrong_argument_count", "sin(1, 2);", "sin(1, 2)", "sin(1);"],
  ["no_overload", "mod(1im, 2);", "mod(1im, 2)", "exp(1im);"],
  ["no_overload", "sizeof(c);", "sizeof(c)", "sizeof(m[0]);"],
  ["no_such_dimension", "sizeof(m, 2);", "sizeof(m, 2)", "int n; sizeof(m, n);"],
  ["division_by_zero", "rx(pi / 0) a;", "pi / 0", "const int n = 0; if (n != 0 && 1 / n > 0) {}"],
  ["domain_error", "rx(sqrt(-1)) a;", "sqrt(-1)", "sqrt(-1 + 0im);"],
  ["not_assignable", "const int n = 1; n += 1;", "n", "int n = 1; n += 1;"],
  ["not_assignable", 'const bit[2] k = "01"; let w = k; measure a -> w[0];', "w[0]", "let w = c; measure a -> w[0];"],
  ["invalid_element_type", "array[bit, 2] w;", "bit", "array[bool, 2] w;"],
  ["invalid_element_type", "complex[int[8]] w;", "int[8]", "complex[float[32]] w;"],
  ["too_many_dimensions", "array[int, 1, 1, 1, 1, 1, 1, 1, 1] w;", "array[int, 1, 1, 1, 1, 1, 1, 1, 1]", "array[int, 1, 1, 1, 1, 1, 1, 1] w;"],
  ["wrong_array_shape", "array[int, 2, 1] w = {{1}, {2, 3}};", "{2, 3}", "array[int[8], 2, 3] w = {v, {1, 2, 3}};"],
  ["wrong_array_shape", "int n = {1};", "{1}", "int n = 1;"],
  ["type_mismatch", "m[0] = 1;", "1", "m[0] = v; m[0:1, 2] = v[1:2]; m[1][2] = 1; m[0, 0][7] = 1;"],
  ["type_mismatch", "array[int[16], 3] w = v;", "v", "array[int[8], 3] w = v;"],
  ["index_out_of_range", "h q[-4];", "-4", "h q[-3];"],
  ["index_out_of_range", "h q[1:3];", "3", "h q[1:]; h q[:]; h q[1:3:3];"],
  ["index_out_of_range", "h q[{0, 3}];", "3", "int i; h q[{0, i}];"],
  ["index_out_of_range", "m[1, 3];", "3", "m[-2, -3];"],
  ["index_out_of_range", "v[0][8];", "8", "bit[8] w = v[0][-1:-8];"],
  ["not_indexable", "array[int, 2, 0] none; none[1];", "1", "array[int, 2, 0] none; sizeof(none, 1);"],
  ["index_out_of_range", "const uint[8] n = 4; h q[-n];", "-n", "const uint[8] n = 3; h q[-n];"],
  ["division_by_zero", "float f; f = f / (pi - pi);", "f / (pi - pi)", "float f; f = 0 / f;"],
  ["division_by_zero", "int n; n %= 0;", "n %= 0;", "int n; n *= 0;"],
  ["type_mismatch", "angle[3] k = c;", "c", 'angle[3] k = "100";'],
  ["type_mismatch", 'angle[4] k = "100";', '"100"', 'angle[4] k = "0100";'],
  ["invalid_operands", "gate g(k) w { rx(k ^ 2) w; }", "k ^ 2", "gate g(j, k) w { rx((k >> 1) + (~j & k)) w; }"],
  ["no_overload", "float k; popcount(k);", "popcount(k)", "gate g(k) w { pow(popcount(k) + k[0] + bit[4](k)[1]) @ rx(rotl(k, 1)) w; }"],
  ["empty_slice", "h q[2:1];", "2:1", "h q[2:-1:1]; v[2:1];"],
  ["zero_step", "h q[0:0:1];", "0", "h q[0:1:1];"],
  ["type_mismatch", "h q[0.5];", "0.5", "h q[b];"],
  ["not_indexable", "h a[0];", "a[0]", "h q[0:0][0];"],
  ["not_indexable", "int n; n[0];", "n[0]", "int[4] n; n[0];"],
  ["too_many_indices", "h q[0, 1];", "0, 1", "m[0, 1];"],
  ["too_many_indices", "m[0, 1, 2];", "0, 1, 2", "m[0, 1][2];"],
  ["array_index_set", "v[{0, 1}];", "{0, 1}", "c[{0, 1}];"],
  ["invalid_alias", "let w = 1;", "1", "let w = c[0:1];"],
  ["invalid_alias", "let w = $0;", "$0", "let w = a;"],
  ["invalid_operands", "let w = q ++ c;", "c", "let w = v ++ v; w[5] = 1;"],
  ["type_mismatch", "array[int[8], 5] w = v ++ v;", "v ++ v", "array[int[8], 6] w = v ++ v; w[0:3] = v[0:0] ++ m[1];"],
  ["invalid_operands", "array[int[8], 3, 3] w = m ++ v;", "v", "array[int[8], 3, 3] w = m ++ m[0:0];"],
  ["invalid_operands", "bit[4] w = c ++ b;", "c", "let w = c ++ b;"],
  ["type_mismatch", "qubit[true] w;", "true", "qubit[int(true)] w;"],
  ["overlapping_alias", "let w = c ++ c[1];", "c[1]", "let w = q[0:2:2] ++ q[1] ++ a; h w[3];"],
]);

describe("subroutines", () => {
  const head = `${QASM3}${ARRAYS} def two(qubit w, qubit[2] ws) {} extern ext(int, bit[3]) -> bit;
    def swapped(mutable array[int[8], #dim = 1] i, mutable array[int[8], #dim = 1] j) {}`;
  // prettier-ignore
  rules(head, [
    ["wrong_argument_count", "ext(1);", "ext(1)", "b = ext(1, c);"],
    ["type_mismatch", "ext(1ns, c);", "1ns", "ext(b, 5);"],
    ["type_mismatch", "two(a, q);", "q", "two(a, q[1:2]);"],
    ["type_mismatch", "two(b, r);", "b", "two($0, r);"],
    ["type_mismatch", "swapped(m, v);", "m", "swapped(m[0], v);"],
    ["repeated_qubit", "two(r[1], r);", "r", "two(q[2], q[0:1]);"],
    ["repeated_qubit", "two(a, q[{1, 1}]);", "q[{1, 1}]", "two(a, q[{1, 0}]);"],
    ["overlapping_arrays", "swapped(m[0], m[0:1, 1]);", "m[0:1, 1]", "swapped(m[0:1, 0], m[0:1, 1]);"],
    ["not_assignable", "def f(readonly array[int, 2] w) { w[0] = 1; }", "w[0]", "def f(mutable array[int, 2] w) { w[0] = 1; }"],
    ["not_assignable", "def f(readonly array[int[8], 2] w, mutable array[int[8], 2] u) { swapped(u, w); }", "w", "def f(readonly array[int, 2] w) { const uint n = sizeof(w); }"],
    ["not_constant", "def f(readonly array[int, #dim = 1] w) { const uint n = sizeof(w); }", "sizeof(w)", "def f(readonly array[int, #dim = 1] w) { uint n = sizeof(w) + w[9]; }"],
    ["no_result", "b = two(a, r);", "two(a, r)", "two(a, r);"],
    ["wrong_return", "def f() { return 1; }", "return 1;", "def f() -> int { return 1; }"],
    ["wrong_return", "def f() -> int { return; }", "return;", "def f() { return; }"],
    ["type_mismatch", "def f() -> int { return 1ns; }", "1ns", "def f(qubit[2] w) -> bit[2] { return measure w; }"],
    ["never_returns", "def f() -> int {}", "f", "def f() {}"],
  ]);
});

describe("warnings", () => {
  // prettier-ignore
  rules(QASM3, [
    ["integer_division", "rx(1/2) a;", "1/2", "rx(1./2 + 4/2 + pi/2) a;"],
    ["integer_division", "int n; float f = pi * (n / 2);", "n / 2", "int n; rx(c[n / 2] * int(n / 2)) q[n / 2];"],
    ["xor_as_power", "rx(pi / (2 ^ 3)) a;", "2 ^ 3", "h q[2 ^ 3];"],
    ["value_changed", "uint[2] n = 4;", "4", "uint[2] n = uint[2](4);"],
    ["value_changed", "int n = 1.5;", "1.5", "int n = 1.0;"],
    ["empty_loop", "for int i in [3:0] {}", "3:0", "const int n = 0; for int i in [0:n - 1] {}"],
    ["empty_register", "qubit[0] w;", "", "qubit[1] w;"],
    ["range_past_end", "h r[0:2:2];", "0:2:2", "h q[0:2:2];"],
    ["loop_past_end", "for int i in [0:3] h q[i];", "i", "for int i in [0:2] h q[i]; for int i in [1:3:3] h q[i];"],
    ["loop_past_end", "for int i in [2:-1:0] cx q[i], q[i + 1];", "i + 1", "for int i in [-2:2] h q[i - 1];"],
    ["may_not_return", "def f(bit k) -> int { if (k) return 1; }", "f", "def f(bit k) -> int { if (k) return 1; else return 2; }"],
  ]);
  rules(QASM2, [["never_true", "if (c == 8) x q;", "c == 8", "if (c == 7) rx(1/2) q;"]]);

  accepts(
    QASM3,
    [
      "if (i < 3) h q[i];",
      "if (i == 3) break; h q[i];",
      "if (i == 3) end; h q[i];",
      "i %= 3; h q[i];",
      "while (i > 2) i -= 1; h q[i];",
      "if (i < 3 && c[i]) x a;",
      "if (i == 3) {} else if (c[i]) x a;",
    ].map((body) => `for int i in [0:3] { ${body} }`),
  );

  test("strict refuses the range that runs past the end", () => {
    expect(codesOf(`${QASM3}h r[0:2:2];`, { strict: true })).toEqual(["index_out_of_range"]);
  });
});

accepts(QASM3, [
  "input array[angle[32], 2] k; rx(k[0] * 0.5 + pi) a; gate g(θ) w { rx(θ ** 2 + exp(θ)) w; }",
]);

test("a default width gives an integer bits to index", () => {
  expect(codesOf("int n; n[31];", { intWidth: 32 })).toEqual([]);
  expect(codesOf("int n; n[32];", { intWidth: 32 })).toEqual(["index_out_of_range"]);
});

test("customFunctions are called like built-in ones", () => {
  const customFunctions = [{ name: "atan2", arity: 2, implementation: Math.atan2 }];
  expect(codesOf(`${QASM2}rx(atan2(1, 2)) q;`, { customFunctions })).toEqual([]);
  expect(codesOf(`${QASM2}rx(atan2(1)) q;`, { customFunctions })).toEqual(["wrong_argument_count"]);
});
