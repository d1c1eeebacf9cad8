// Small dialects that between them use all of the interface.
import { brackets, commaList, keyword, node, parens, symbol } from "../../grammar";
import { template } from "../../src";
import { standardGate } from "../../src/circuits";
import { defineDialect } from "../../src/dialects/define";

export const repeats = defineDialect({
  name: "repeats",
  keywords: ["repeat"],
  statements: (g) => [node("repeat", keyword("repeat").then(parens(g.expression)), g.body)],
  print: { repeat: ([, count, body], { print, block }) => `repeat (${print(count)}) ${block(body)}` },
  lower: {
    repeat: ([, count, body], { fresh }) =>
      template.statement`for int ${fresh()} in [1:${count}] { ${body} }`,
  },
});

export const arithmetic = defineDialect({
  name: "arithmetic",
  symbols: ["?"],
  operators: {
    modulo: { symbol: "mod", like: "+" },
    order: { symbol: "<=>", tighterThan: "<" },
    negation: { symbol: "not", fixity: "prefix", looserThan: "==" },
    implies: { symbol: "=>", fixity: "right", looserThan: "||" },
    root: { symbol: "√", fixity: "prefix", like: "-" },
  },
  primaries: (g) => [node("slot", symbol("?").then(g.name))],
  types: (g) => [node("word_type", keyword("word").then(brackets(g.expression)))],
  print: { slot: ([, name]) => `?${name}`, word_type: ([, bytes], { print }) => `word[${print(bytes)}]` },
  lower: {
    modulo: ([, a, b]) => template.expression`${a} % ${b}`,
    order: ([, a, b]) => template.expression`int(${a} > ${b}) - int(${a} < ${b})`,
    negation: ([, a]) => template.expression`!${a}`,
    implies: ([, a, b]) => template.expression`!${a} || ${b}`,
    root: ([, a]) => template.expression`sqrt(${a})`,
    word_type: ([, bytes]) => template.type`uint[8 * ${bytes}]`,
  },
});

export const lab = defineDialect({
  name: "lab",
  opaqueTypes: ["laser"],
  externs: "extern tune(float) -> laser; extern fire(laser); extern fire(laser, duration);",
  calibration: (g) => g.statement,
  pragmas: (g) => ({ lab: node("flip", keyword("flip").then(parens(g.expression)), commaList(g.operand)) }),
  print: { flip: ([, odds, qubits], { print }) => `flip(${print(odds)}) ${qubits.map(print).join(", ")}` },
  check: {
    flip([, odds, operands], { expression, qubits, refuse }) {
      expression(odds, "float");
      if (qubits(operands) !== 1) refuse("a flip acts on one qubit", { hint: "write one for each" });
    },
  },
  run: {
    flip([, odds, operands], { valueOf, qubits, noise, apply }) {
      const chance = Number(valueOf(odds));
      const [stays, flips] = [Math.sqrt(1 - chance), Math.sqrt(chance)];
      // prettier-ignore
      if (chance < 1) noise([[[stays, 0], [0, stays]], [[0, flips], [flips, 0]]], qubits(operands));
      else apply(standardGate("x"), qubits(operands));
    },
  },
});
