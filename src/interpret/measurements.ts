import type * as ast from "../../grammar/ast";
import { instruction, MEASURE } from "../circuit/gates/operation";
import { checkProblems } from "../diagnostics/codes/check";
import { fail } from "../evaluate/fault";
import { type Qubits, showType } from "../evaluate/values/types";
import { type Value } from "../evaluate/values/value";
import { listWires } from "../evaluate/values/wires";
import type { Importer } from "./interpreter";
import type { Loaded } from "./terms";
import { allocate } from "./variables";

/** A measurement whose result goes into no bit variable gets clbits of its own. */
export function measureAside(importer: Importer, operand: ast.Operand, node: ast.Tagged): Loaded {
  const qubits = importer.refer(operand) as Value<Qubits>;
  return importer.scoped(() => {
    const bits = allocate(importer, "meas", { kind: "bit", size: qubits.type.size });
    measureQubits(importer, qubits, bits, node);
    return importer.read(bits);
  });
}

export function measure(importer: Importer, operand: ast.Operand, bits: Value, node: ast.Tagged): void {
  measureQubits(importer, importer.refer(operand), bits, node);
}

function measureQubits(importer: Importer, qubits: Value, bits: Value, node: ast.Tagged): void {
  const { storage, output } = importer;
  const [from, cells] = [listWires(qubits.wires!), importer.cellsOf(bits)];
  if (from.length !== cells.length)
    fail(checkProblems.measure_mismatch(showType(qubits.type), showType(bits.type)), node);
  cells.forEach((cell, at) =>
    output.add(instruction(MEASURE, output.single(from[at]), output.single(storage.measureInto(cell)))),
  );
}
