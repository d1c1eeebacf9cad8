// Checks the OpenQASM blocks of a Markdown file, and reports that file's own lines.
// node examples/check-markdown.mjs [FILE]
import { readFileSync } from "node:fs";
import { check, renderDiagnostics, run } from "qasm-combinators";
import { Parsimmon as P, qasm2, qasm3, within } from "qasm-combinators/grammar";

const line = P.regexp(/[^\n]*\n|[^\n]+/);

/** The grammar that the header of a block names. */
const grammar = P.lookahead(/(?:\s|\/\/.*[\r\n]|\/\*(?:(?!\*\/)[^])*\*\/)*OPENQASM\s+2/)
  .result(qasm2)
  .fallback(qasm3);
const program = grammar.chain(({ program }) => program);

/** A block ends before a line that is only a fence like its own, or with the file. */
function contentOf(fence, parser) {
  const content = new RegExp(String.raw`[^]*?(?=^[ \t]*${fence}+[ \t]*$|(?![^]))`, "m");
  return within(content, parser).skip(line.fallback(""));
}

/** A fence, then a tree if the block is OpenQASM. */
const fence = P.regexp(/[ \t]*(`{3,}(?!.*`)|~{3,})/, 1);
const block = P.seq(fence, line.fallback("")).chain(([mark, language]) =>
  contentOf(mark, /^\s*(open)?qasm[23]?\b/i.test(language) ? program : P.all.result(null)),
);

const prose = P.notFollowedBy(fence).then(line.result(null));
const markdown = P.alt(prose, block)
  .many()
  .map((trees) => trees.filter(Boolean));

function report(source, file) {
  const parsed = run(markdown, source, { file });
  const results = parsed.ok ? parsed.value.map((tree) => check(tree, { source, file })) : [parsed];
  const diagnostics = results.flatMap((result) => (result.ok ? result.warnings : result.error.diagnostics));
  console.log(renderDiagnostics(diagnostics) || `${file}: ${results.length} sound`);
  return results.every(({ ok }) => ok);
}

const SAMPLE = `# Notes

It's /* prose, which OpenQASM never sees.

~~~qasm
include "stdgates.inc";
qubit[2] q;
cx q[0], q[2];
~~~

~~~qasm
OPENQASM 2.0;
qreg q[1];
h q;
~~~
`;

if (process.argv[2])
  process.exitCode = report(readFileSync(process.argv[2], "utf8"), process.argv[2]) ? 0 : 1;
else for (const text of [SAMPLE, SAMPLE.replaceAll(" q;", " q")]) report(text, "notes.md");
