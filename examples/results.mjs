// Reading a result: the tree if all is well, else every error and the statements that were sound.
import { parse, renderDiagnostic } from "qasm-combinators";

for (const source of ["qubit q;\nh q;", "qubit q\nh q;\nrx(pi / ) q;"]) {
  const result = parse(source, { file: "sample.qasm" });
  if (result.ok) {
    const [, statements, version] = result.value;
    console.log(`OpenQASM ${version}: ${statements.map(([tag]) => tag).join(", ")}`);
  } else {
    for (const diagnostic of result.error.diagnostics) console.log(renderDiagnostic(diagnostic));
    console.log(`still sound: ${result.partial.map(([tag]) => tag).join(", ")}`);
  }
}
