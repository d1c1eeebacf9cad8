import type * as ast from "../../grammar/ast";
import { instruction, MEASURE } from "../circuit/gates/operation";
import { checkProblems } from "../diagnostics/codes/check";
import { fail, spanOf } from "../evaluate/fault";
import { type Qubits, showType } from "../evaluate/values/types";
import { type Value } from "../evaluate/values/value";
import { listWires } from "../evaluate/values/wires";
import type { Interpreter } from "./interpreter";
import { type Loaded, opaque } from "./terms";
import { allocate } from "./variables";

/** A measurement whose result goes into no bit variable gets clbits of its own. */
export function measureAside(interpreter: Interpreter, operand: ast.Operand, node: ast.Tagged): Loaded {
  const qubits = interpreter.refer(operand) as Value<Qubits>;
  return interpreter.names.scoped(() => {
    const bits = allocate(interpreter, "meas", { kind: "bit", size: qubits.type.size });
    measureQubits(interpreter, qubits, bits, node);
    return interpreter.read(bits);
  });
}

export function measure(interpreter: Interpreter, operand: ast.Operand, bits: Value, node: ast.Tagged): void {
  measureQubits(interpreter, interpreter.refer(operand), bits, node);
}

function measureQubits(
  { storage, output, source }: Pick<Interpreter, "storage" | "output" | "source">,
  qubits: Value,
  bits: Value,
  node: ast.Tagged,
): void {
  const [from, cells] = [listWires(qubits.wires!), storage.cellsOf(bits)];
  if (from.length !== cells.length)
    fail(checkProblems.measure_mismatch(showType(qubits.type), showType(bits.type)), node);
  if (output.isTimed) {
    for (const qubit of from) output.add(instruction(MEASURE, output.single(qubit)));
    return cells.forEach((cell) => storage.write(cell, opaque("timing"), { source, span: spanOf(node) }));
  }
  cells.forEach((cell, at) =>
    output.add(instruction(MEASURE, output.single(from[at]), output.single(storage.measureInto(cell)))),
  );
}
