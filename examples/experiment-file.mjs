// A line-based host, in which `#` opens a comment, a line ends a value, and `//` divides.
// node examples/experiment-file.mjs [FILE]
import { readFileSync } from "node:fs";
import { evaluate, locate, run } from "qasm-combinators";
import { Parsimmon as P, qasm3, tight, until, within } from "qasm-combinators/grammar";

const blanks = P.regexp(/[ \t]*/);
const word = (text) => P.string(text).skip(blanks);
const count = P.regexp(/\d+/).desc("a count").map(Number).skip(blanks);
const lineEnd = P.regexp(/[ \t]*(#.*)?(\r?\n|$)/).desc("the end of the line");

const entry = P.alt(
  /** shots count (// count)? */
  P.seqMap(word("shots").then(count), word("//").then(count).fallback(1), (all, parts) => ({
    shots: Math.floor(all / parts),
  })),
  /** set name = expression, up to a comment or the end of the line */
  P.seqObj(word("set"), ["name", tight(qasm3.name)], blanks, word("="), [
    "value",
    within(/[^#\r\n]*/, qasm3.expression),
  ]),
  /** first statement */
  word("first")
    .then(tight(qasm3.statement))
    .map((statement) => ({ statements: [statement] })),
  /** do statement* done */
  word("do")
    .then(until("done", qasm3.statements))
    .map((statements) => ({ statements })),
);

const line = blanks.then(entry.fallback(null)).skip(lineEnd);
const experiment = P.notFollowedBy(P.eof)
  .then(line)
  .many()
  .map((entries) => entries.filter(Boolean));

const SAMPLE = `shots 1000 // 4   # in four batches
set theta = pi / 4  # a line ends a value,
set phi = -1        # so this one is not subtracted
first reset $0;
do
  rx(theta) $0; // OpenQASM's own comments work here
  measure $0;
done
`;

function show(source, file) {
  const result = run(experiment, source, { file });
  if (!result.ok)
    for (const { line, column, message } of result.error.diagnostics)
      console.log(`${line}:${column}: ${message}`);
  for (const { shots, name, value, statements = [] } of result.ok ? result.value : []) {
    if (shots !== undefined) console.log(`${shots} shots`);
    if (name) {
      const number = evaluate(value, { source, file });
      console.log(number.ok ? `${name} is ${number.value}` : number.error.message);
    }
    for (const statement of statements)
      console.log(`${statement[0]} on line ${locate(source, statement).line}`);
  }
}

if (process.argv[2]) show(readFileSync(process.argv[2], "utf8"), process.argv[2]);
else
  for (const text of [SAMPLE, SAMPLE.replace("/ 4  #", "/  #").replace("measure $0;", "measure $0")])
    show(text);
