/** A circuit's control flow, run on given outcomes, must do what the program does with those outcomes known. */
import fc from "fast-check";
import { evaluate } from "../../src";
import { dumps, loads } from "../../src/circuits";
import { classicalTree } from "../../src/circuit/model/classical-tree";
import { unwrap } from "../../src/diagnostics";

const OUTCOMES = 12;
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

function body(depth: number, inLoop: boolean): fc.Arbitrary<string> {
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

/** The angles of the gates that run, with -1 for each measurement. */
function trace(circuit, outcomes: number[]): number[] {
  const [angles, bits, left] = [[] as number[], [] as number[], [...outcomes]];
  const run = ({ instructions }, outer: (clbit: number) => number): string | undefined => {
    for (const { operation, clbits } of instructions) {
      const place = (clbit) => outer(clbits[clbit]);
      const digits = (list) =>
        [
          "bitstring",
          list
            .map((clbit) => bits[place(clbit)] ?? 0)
            .reverse()
            .join(""),
        ] as const;
      const tree = () =>
        classicalTree(operation.condition, (clbit) => ["index", digits([clbit]), ["int", 0]], digits);
      const holds = () => unwrap(evaluate(["cast", ["scalar_type", "bool", null], tree()]));
      const [first, second = { instructions: [] }] = operation.blocks ?? [];
      if (operation.type === "gate") angles.push(operation.params[0]);
      else if (operation.type === "measure") {
        if (left.length === 0) throw new Error("the circuit measures more often than the program");
        bits[place(0)] = left.shift()!;
        angles.push(-1);
      } else if (operation.type === "for_loop") run(first, place);
      else if (operation.type === "while_loop") while (holds() && run(first, place) !== "break_loop");
      else {
        const jump = operation.type === "if_else" ? run(holds() ? first : second, place) : operation.type;
        if (jump) return jump;
      }
    }
    return undefined;
  };
  run(circuit, (clbit) => clbit);
  return angles;
}

test("branches and loops on measured bits keep their meaning, through an export too", () => {
  const outcomes = fc.array(fc.nat(1), { minLength: OUTCOMES, maxLength: OUTCOMES });
  const options = { limits: { steps: 20_000 } };
  let compared = 0;
  fc.assert(
    fc.property(body(2, false), outcomes, (statements, given) => {
      const program = (bits) =>
        `include "stdgates.inc"; qubit q; array[int, ${OUTCOMES}] given = {${given}}; int at = 0;
         ${bits} { bit[2] k; int n = 0; bool flag = false; ${statements} }`;
      const measuring = loads(program("bit[2] c;").replaceAll("MEASURE", "measure q"), options);
      const known = program('bit[2] c = "00";').replace(
        /(\S+) = MEASURE;/g,
        "$1 = given[at] == 1; at += 1; rx(-1) q;",
      );
      const knowing = loads(known, options);
      if (!measuring.ok || !knowing.ok) return;
      compared++;
      const expected = knowing.value.instructions.map(({ operation }) => operation.params[0]);
      expect(trace(measuring.value, given)).toEqual(expected);
      expect(trace(unwrap(loads(unwrap(dumps(measuring.value)), { strict: true })), given)).toEqual(expected);
    }),
    { seed: 7, numRuns: 600 },
  );
  expect(compared).toBeGreaterThan(300);
});
