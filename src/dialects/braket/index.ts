import { choice } from "../../../grammar";
import { unitaryGate } from "../../circuits";
import { type Constant, type Operand, type Tagged, template } from "../../index";
import { defineDialect, type LowerContext } from "../define";
import { GATES, lowerCall } from "./gates";
import { normalised } from "./matrices";
import { printMatrix, readMatrix } from "./matrix-text";
import { numbers } from "./numbers";
import { krausOperators, operation } from "./operations";
import { constArray } from "./parameters";
import { pulses } from "./pulses";
import { checkResult, printResult, result } from "./results";

/** No matrix on more qubits could be written out. */
const MOST_QUBITS: number = 16;

/** An operand for each qubit that the targets name. */
function singleQubits(targets: readonly Operand[], { typeOf, refuse }: LowerContext): Operand[] {
  return targets.flatMap((at) => {
    const { kind, size = null } = typeOf(at) ?? {};
    if (kind !== "qubit" || size === null) return [at];
    if (size > MOST_QUBITS) refuse(`no matrix is large enough for ${size} qubits`, { at });
    return Array.from({ length: size }, (_, index) => template.expression`${at}[${index}]` as Operand);
  });
}

/** OpenQASM 3 as Amazon Braket reads it. The first qubit of its matrices is the highest bit, and of ours the lowest. */
export const braket = defineDialect({
  name: "braket",
  extends: [numbers, pulses],
  gates: GATES,
  pragmas: (g) => ({ braket: choice("'verbatim', 'unitary', 'noise' or 'result'", operation(g), result(g)) }),
  replace: (g, original) => ({
    arrayReferenceType: choice("type", original.arrayReferenceType, constArray(g)),
  }),

  print: {
    braket_verbatim: () => "verbatim",
    braket_unitary: ([, matrix, targets], context) =>
      `unitary(${printMatrix(matrix, context)}) ${targets.map(context.print).join(", ")}`,
    braket_noise: ([, name, args, targets], context) =>
      `noise ${name}(${args.map((each) => printMatrix(each, context)).join(", ")}) ${targets.map(context.print).join(", ")}`,
    braket_result: printResult,
  },

  lower: {
    gate_call: lowerCall,

    braket_unitary([, matrix, targets], context) {
      const qubits = singleQubits(targets, context).reverse();
      const [rows] =
        normalised([readMatrix(matrix, qubits.length, context)]) ??
        context.refuse("this matrix is not unitary", { at: matrix });
      return template.statement`${context.gate(unitaryGate(rows))} ${qubits};`;
    },
  },

  check: {
    braket_verbatim() {},
    braket_noise(noise, context) {
      const count = context.qubits(noise[3]);
      // The SDK writes a free parameter's name for a probability. Its value is judged in the run.
      const valueOf = (at: Tagged): Constant | undefined =>
        context.valueOf(at) ?? (noise[1] === "kraus" ? undefined : (context.expression(at, "float"), 0));
      if (count !== undefined) krausOperators(noise, count, { ...context, valueOf });
    },
    braket_result: checkResult,
  },

  run: {
    // It only tells a compiler to leave the next box alone.
    braket_verbatim() {},
    braket_noise(noise, context) {
      const qubits = context.qubits(noise[3]).reverse();
      context.noise(krausOperators(noise, qubits.length, context), qubits);
    },
    braket_result: ([, kind], { warn }) => warn(`the result '${kind}' is not computed`),
  },
});
