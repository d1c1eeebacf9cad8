// A lint rule: a decimal that is nearly a simple fraction of pi should be written as one.
import { locate, parse, unwrap, walk } from "qasm-combinators";

const source = `qubit q;
float gain = 1.5708;
rz(0.5) q;
rx(-1.5708) q;
ry(0.785398) q;`;

walk(unwrap(parse(source)), {
  float(literal, { ancestors }) {
    const divisor = [1, 2, 4, 8].find((n) => Math.abs(literal[1] - Math.PI / n) < 1e-4);
    if (!divisor || !ancestors.some(([tag]) => tag === "gate_call")) return;
    const { line, column } = locate(source, literal);
    console.log(`${line}:${column}: write pi / ${divisor} for ${literal[1]}`);
  },
});
