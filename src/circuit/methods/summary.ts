import { counted, escapeText } from "../../diagnostics/text";
import { type Instruction, operationText, type WiredBlock } from "../gates/operation";
import { assignmentOf } from "../gates/store";
import { classicalText } from "../model/classical-text";

const MOST_LINES: number = 20;

/** What Node's console shows for a circuit. */
export function summary({ name, numQubits, numClbits, instructions, globalPhase }: WiredBlock): string {
  const sizes = [
    counted(numQubits, "qubit"),
    counted(numClbits, "clbit"),
    counted(instructions.length, "instruction"),
  ];
  if (globalPhase !== 0) sizes.push(`global phase ${globalPhase}`);
  const lines = instructions.slice(0, MOST_LINES).map(line);
  if (instructions.length > MOST_LINES) lines.push(`… ${instructions.length - MOST_LINES} more`);
  return [`Circuit ${JSON.stringify(name)}: ${sizes.join(", ")}`, ...lines].map(escapeText).join("\n  ");
}

function line({ operation, qubits, clbits, condition }: Instruction): string {
  const words = [operationText(operation)];
  if (qubits.length > 0) words.push(qubits.join(", "));
  const { targets, value } =
    operation.type === "store" ? assignmentOf(operation, clbits) : { targets: clbits };
  if (value)
    words.push(
      classicalText(
        value,
        (clbit) => `[${clbit}]`,
        (bits) => `[${bits.join(", ")}]`,
      ),
    );
  if (targets.length > 0) words.push(`-> ${targets.join(", ")}`);
  if (condition) words.push(`if [${condition.clbits.join(", ")}] == ${condition.value}`);
  return words.join(" ");
}
