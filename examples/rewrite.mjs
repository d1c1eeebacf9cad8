// A rewrite: every swap becomes three cx gates, at any depth.
import { parse, print, transform, unwrap } from "qasm-combinators";

const tree = unwrap(parse("qubit[3] q; for int i in [0:1] swap q[i], q[i + 1];"));

const cx = (control, target) => ["gate_call", "cx", [], [control, target], [], null];

const rewritten = transform(tree, {
  gate_call([, name, , [a, b], modifiers]) {
    if (name === "swap" && modifiers.length === 0) return [cx(a, b), cx(b, a), cx(a, b)];
  },
});
process.stdout.write(print(rewritten));
