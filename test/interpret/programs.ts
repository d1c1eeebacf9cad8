/** Generated blocks that branch and loop on `c`, `k`, `n` and `flag`. `MEASURE` stands for a measurement of `q`. */
import fc from "fast-check";

const bit = fc.constantFrom("c[0]", "c[1]", "k[0]", "k[1]");
const condition = fc.oneof(
  bit,
  bit.map((name) => `!${name}`),
  fc.constantFrom("c == 1", "k == 2", "k != 0", "n < 2", "flag", "n < 2 && !c[0]"),
);
const simple = fc.oneof(
  bit.map((name) => `${name} = MEASURE;`),
  fc.nat(99).map((angle) => `rx(${angle}) q;`),
  fc.constantFrom("rx(n) q;", "n += 1;", "n = 1;", "k[0] = 0;", "k[1] = 1;", "k = c;", "flag = c[0];"),
);

export function body(depth: number, inLoop: boolean): fc.Arbitrary<string> {
  const kinds = [simple, simple];
  if (inLoop)
    kinds.push(fc.tuple(condition, fc.constantFrom("break", "continue")).map(([c, j]) => `if (${c}) ${j};`));
  if (depth > 0) {
    const [arm, pass] = [body(depth - 1, inLoop), body(depth - 1, true)];
    kinds.push(
      fc
        .tuple(condition, arm, arm)
        .map(([test, then, otherwise]) => `if (${test}) ${then} else ${otherwise}`),
      pass.map((inner) => `for int i in [0:1] ${inner}`),
      fc
        .tuple(condition, bit, pass)
        .map(([test, name, inner]) => `while (${test}) { ${name} = MEASURE; ${inner} }`),
    );
  }
  return fc
    .tuple(
      fc.constantFrom("", "", 'bit[2] k = "00";'),
      fc.array(fc.oneof(...kinds), { minLength: 1, maxLength: 3 }),
    )
    .map(([local, statements]) => `{ ${local} ${statements.join(" ")} }`);
}
