// OpenQASM inside a host language written with Parsimmon. Spans and errors are placed in the host's text.
import { locate, run, unwrap } from "qasm-combinators";
import { Parsimmon as P, qasm3 } from "qasm-combinators/grammar";

const word = (text) => P.string(text).trim(P.optWhitespace);

/** experiment name shots count << statement* >> */
const experiment = P.seqObj(
  word("experiment"),
  ["name", P.letters],
  word("shots"),
  ["shots", P.digits.map(Number)],
  word("<<"),
  ["statements", qasm3.statement.many()],
  word(">>"),
);

const notebook = `experiment flip shots 100 <<
  x $0; // OpenQASM's comments work here
>>
experiment mix shots 500 << h $0;
  measure $0;
>>`;

for (const { name, shots, statements } of unwrap(run(experiment.many(), notebook))) {
  const places = statements.map((statement) => {
    const { line, column } = locate(notebook, statement);
    return `${statement[0]} at ${line}:${column}`;
  });
  console.log(`${name}, ${shots} shots: ${places.join(", ")}`);
}

console.log(run(experiment.many(), notebook.replace("h $0", "rx(1 +) $0")).error.message);
