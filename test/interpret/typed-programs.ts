/** Generated classical code of many types. Most of it is well typed, and the checker sorts out the rest. */
import fc from "fast-check";

const pick = fc.constantFrom;
const words = (text) => pick(...text.split(" "));
const text = (parts, ...holes) => fc.tuple(...holes).map((values) => String.raw({ raw: parts }, ...values));

const INTEGERS = "int uint int[3] uint[3] int[8] uint[8] uint[32] int[64] uint[64]";
const FLOATS = "float float[16] float[32] float[64]";
const ANGLES = "angle angle[2] angle[4] angle[32]";

/** Expressions by kind, over the given names of each kind. */
export function expressions(names: { integer: string; real: string; angle: string; bits: string }) {
  const node = (leaves, ...inner) =>
    fc.oneof({ maxDepth: 3, depthIdentifier: "typed", depthSize: "medium" }, fc.oneof(...leaves), ...inner);
  return fc.letrec((tie) => {
    const [integer, real, angle, bits, truth] = ["integer", "real", "angle", "bits", "truth"].map((kind) =>
      tie(kind),
    );
    const number = fc.oneof(integer, real);
    return {
      integer: node(
        [
          words(names.integer),
          words(names.integer),
          words("0 1 2 3 7 255 (-1) (-5) uint(3) int[8](-3) uint[8](200)"),
        ],
        text`(${integer} ${words("+ - * / % & | ^")} ${fc.oneof(integer, integer, bits, truth)})`,
        text`(${integer} ${words("+ - * / % & | ^")} ${integer})`,
        text`(${fc.oneof(integer, truth)} ${words("<< >> **")} ${words("0 1 3")})`,
        text`${words("- ~ popcount")}(${integer})`,
        text`${words("mod rotl rotr")}(${integer}, ${integer})`,
        text`${words(INTEGERS)}(${fc.oneof(integer, integer, real, truth)})`,
        text`${words("int uint uint[4] int[4]")}(${bits})`,
      ),
      real: node(
        [words(names.real), words(names.real), words("0.5 2.0 pi 0.1 float[32](0.1)")],
        text`(${real} ${words("+ - * /")} ${number})`,
        text`(${number} ${words("+ - * /")} ${real})`,
        text`${words("sin cos")}(${fc.oneof(number, angle)})`,
        text`${words(`- floor ${FLOATS}`)}(${number})`,
        text`mod(${real}, ${number})`,
      ),
      angle: node(
        [words(names.angle), words(names.angle), words("angle[4](1.0) angle(0.3)")],
        text`(${angle} ${words("+ - & |")} ${angle})`,
        text`(${angle} ${words("+ - * /")} ${words("2 3 0.5 pi")})`,
        text`(${angle} ${words("<< >>")} 1)`,
        text`${words(ANGLES)}(${fc.oneof(angle, real)})`,
        text`${words("- ~")}(${angle})`,
      ),
      bits: node(
        [words(names.bits), words(names.bits), pick('"0110"')],
        text`(${bits} ${words("& | ^")} ${fc.oneof(bits, words("1 6"))})`,
        text`(${bits} ${words("<< >>")} 1)`,
        text`~(${bits})`,
        text`bit[4](${fc.oneof(text`uint[4](${integer})`, text`angle[4](${angle})`)})`,
        text`(${bits})[${words("3:-1:0 {1,0,3,3}")}]`,
      ),
      truth: node(
        [text`(${words(names.bits)})[${words("0 2 -1")}]`],
        text`(${number} ${words("< <= == != >")} ${number})`,
        text`(${integer} ${words("< == !=")} ${integer})`,
        text`(${angle} ${words("< ==")} ${angle})`,
        text`(${truth} ${words("&& || ^ &")} ${truth})`,
        text`${words("! bool bit")}(${fc.oneof(integer, truth)})`,
        text`(${integer})[${words("0 1 -1")}]`,
      ),
    };
  });
}

const [integerType, floatType, angleType] = [INTEGERS, FLOATS, ANGLES].map(words);

/** Statements that pass values through the variables `i`, `f`, `a` and `b`, which all depend on `n`, `u`, `v` and `w`. */
export function assignments() {
  const first = expressions({ integer: "n", real: "u", angle: "v", bits: "w" });
  const later = expressions({ integer: "n i", real: "u f", angle: "v a", bits: "w b" });
  const change = fc.oneof(
    pick(""),
    text`i ${words("= += -= *= |= >>=")} ${later.integer};`,
    text`b[${words("0 3")}] = ${later.truth};`,
    text`uint[2] k; k[1] = ${later.truth}; k[0] = ${later.truth}; i += k;`,
    text`bool yes = ${later.truth}; bit one = yes; i = (yes << 1) + (one << 1);`,
    text`a ${words("= +=")} ${later.angle};`,
    text`f ${words("= *=")} ${later.real};`,
  );
  const statements = text`${integerType} i = ${first.integer}; ${floatType} f = ${first.real};
    ${angleType} a = ${first.angle}; bit[4] b = ${first.bits}; ${change}`;
  return { statements, later };
}

const fraction = fc.integer({ min: -800, max: 800 }).map((hundredths) => hundredths / 100);

export const inputTypes = text`input ${integerType} n; input ${floatType} u; input ${angleType} v; input bit[4] w;`;
export const inputValues = fc.record({
  n: fc.integer({ min: -2, max: 3 }),
  u: fraction,
  v: fraction,
  w: fc.integer({ min: 0, max: 15 }).map((bits) => bits.toString(2).padStart(4, "0")),
});
export { integerType, text };
