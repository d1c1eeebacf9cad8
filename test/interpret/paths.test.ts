/** A circuit's control flow, run on given outcomes, must do what the program does with those outcomes known. */
import fc from "fast-check";
import { classicalValue } from "../../src/circuit/model/classical-value";
import { dumps, loads } from "../../src/circuits";
import { unwrap } from "../../src/diagnostics";
import { body } from "./programs";

const OUTCOMES = 12;

/** The angles of the gates that run, with -1 for each measurement. */
function trace(circuit, outcomes: number[]): number[] {
  const [angles, bits, left] = [[] as number[], [] as number[], [...outcomes]];
  const run = ({ instructions }, outer: (clbit: number) => number): string | undefined => {
    for (const { operation, clbits } of instructions) {
      const place = (clbit) => outer(clbits[clbit]);
      const valueOf = (expression) => classicalValue(expression, (clbit) => bits[place(clbit)] ?? 0);
      const holds = () => valueOf(operation.condition) !== 0n;
      const [first, second = { instructions: [] }] = operation.blocks ?? [];
      if (operation.type === "gate") angles.push(operation.params[0]);
      else if (operation.type === "measure") {
        if (left.length === 0) throw new Error("the circuit measures more often than the program");
        bits[place(0)] = left.shift()!;
        angles.push(-1);
      } else if (operation.type === "store") {
        const value = valueOf(operation.value);
        for (let at = 0; at < operation.width; at++) bits[place(at)] = Number((value >> BigInt(at)) & 1n);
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
      const expected = knowing.value.getInstructions("rx").map(({ operation }) => operation.params[0]);
      expect(trace(measuring.value, given)).toEqual(expected);
      expect(trace(unwrap(loads(unwrap(dumps(measuring.value)), { strict: true })), given)).toEqual(expected);
    }),
    { seed: 7, numRuns: 600 },
  );
  expect(compared).toBeGreaterThan(300);
});
