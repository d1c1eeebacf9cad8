// Counts the gate calls of a file of any size, in flat memory: node examples/count-gates.mjs huge.qasm
import { streamFile } from "qasm-combinators/node";

const counts = new Map();
for await (const [tag, name] of streamFile(process.argv[2] ?? new URL("bell.qasm", import.meta.url))) {
  if (tag === "gate_call") counts.set(name, (counts.get(name) ?? 0) + 1);
}
for (const [name, count] of counts) console.log(`${name}: ${count}`);
