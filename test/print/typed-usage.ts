// Compiled, not run.
import {
  type Bare,
  type Body,
  check,
  type Expression,
  type Program,
  rewrite,
  type Statement,
  template,
  transform,
  type Type,
} from "../../src";
import { loads } from "../../src/circuits";

const angle: Expression = template.expression`a + ${1}`;
const call: Statement = template.statement`rx(${angle}) ${["a", "b"]};`;
const body: Body = template.statements`${call} ${[call]}`;
const program: Program = template({ version: 2 }).program`${body}`;
export const type: Type = template.type`int`;
export const bare: Bare<Statement> = template.statement`h ${["id", "q"]};`;

// @ts-expect-error A statement is no expression.
export const wrong: Expression = template.statement`h q;`;
// @ts-expect-error A hole takes no object.
export const filled = template.statement`h ${{}};`;

check(["program", [["end"]], 3]);
loads(transform(program, { barrier: () => null }));
rewrite("", { gate_call: ([, , , qubits]) => template.statement`h ${qubits};` });
rewrite("", (node) => (node[0] === "id" ? template.expression`${node} + 1` : undefined), { indent: 4 });
// @ts-expect-error There is no such tag.
rewrite("", { gatecall: () => null });
