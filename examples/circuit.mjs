// Building a circuit, drawing it, and writing it out.
import { unwrap } from "qasm-combinators";
import { Circuit, dumps } from "qasm-combinators/circuit";

const ghz = new Circuit(3).h(0).cx(0, 1).cx(1, 2);

console.log(ghz.draw());
console.log(`depth ${ghz.depth()}, amplitude of |111⟩ ${ghz.statevector()[7].re.toFixed(4)}`);
process.stdout.write(unwrap(dumps(ghz, { version: 2 })));
