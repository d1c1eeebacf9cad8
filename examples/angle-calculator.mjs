// An angle calculator on one production: node examples/angle-calculator.mjs "pi / 3 in deg, 90 deg"
import { evaluate, run, unwrap } from "qasm-combinators";
import { keyword, Parsimmon as P, qasm3, symbol } from "qasm-combinators/grammar";

const RADIANS_IN = { rad: 1, deg: Math.PI / 180, turn: 2 * Math.PI };
const unit = P.alt(...Object.keys(RADIANS_IN).map(keyword));

/** expression unit? (in unit)? */
const query = P.seqMap(
  qasm3.expression,
  unit.fallback("rad"),
  keyword("in").then(unit).fallback("rad"),
  (expression, from, to) => ({ expression, from, to }),
);

const source = process.argv[2] ?? "pi / 3 in deg, 90 deg, 2 * arccos(0) /* half */ in turn";
for (const { expression, from, to } of unwrap(run(query.sepBy1(symbol(",")), source))) {
  const radians = unwrap(evaluate(expression, { source })) * RADIANS_IN[from];
  console.log(`${+(radians / RADIANS_IN[to]).toFixed(6)} ${to}`);
}
