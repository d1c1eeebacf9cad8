import {
  braces,
  brackets,
  build,
  choice,
  commaList,
  keyword,
  node,
  optional,
  parens,
  repeated,
  symbol,
} from "../../../grammar";
import { template } from "../../index";
import { defineDialect } from "../define";

/** What Qiskit's readers and writers take for granted, in either version. */
const STANDARD_GATES: readonly string[] = `
  id x y z h s sdg t tdg sx sxdg p r rx ry rz u u0 u1 u2 u3
  cx cy cz ch cs csdg csx cp crx cry crz cu cu1 cu3 dcx ecr swap iswap rxx ryy rzz rzx xx_minus_yy xx_plus_yy
  ccx ccz cswap rccx rc3x c3x c3sqrtx c4x`
  .trim()
  .split(/\s+/);
const gates = { standard: STANDARD_GATES, aliases: { U: "u", c3sx: "c3sqrtx", rcccx: "rc3x" } };

/** Version 2 has no `delay`, so Qiskit writes one as an opaque gate whose parameter counts `dt`. */
const version2 = defineDialect({
  name: "qiskit",
  version: 2,
  gates,
  lower: {
    opaque: ([, name, parameters, qubits]) =>
      name === "delay" && parameters.length === 1 && qubits.length === 1 ? [] : undefined,
    gate_call([, name, args, operands], { isDeclared, valueOf, refuse }) {
      if (name !== "delay" || isDeclared(name)) return undefined;
      const steps = args.length === 1 && operands.length === 1 ? valueOf(args[0]) : undefined;
      if (typeof steps === "number" && Number.isInteger(steps) && steps >= 0)
        return template.statement`delay[${["duration", steps, "dt"]}] ${operands};`;
      return refuse("'delay' takes a whole number of dt and one operand", {
        hint: "write it as 'delay(10) q[0];'",
      });
    },
  },
});

/** What Qiskit writes, or once wrote, and the `U` that it means: the one without the specification's phase. */
export const qiskit = defineDialect({
  name: "qiskit",
  extends: [version2],
  gates,

  statements(g) {
    const [colon, semicolon] = [symbol(":"), symbol(";")];
    const iterable = choice("iterable", g.set, brackets(g.range), g.expression);

    /** (case expression | default) : */
    const label = choice(
      "'case' or 'default'",
      keyword("case").then(g.expression),
      keyword("default").result(null),
    );

    /** label+ scope (break ;)? */
    const arm = build(
      [repeated(label.skip(colon)), g.scope.skip(optional(keyword("break").then(semicolon)))],
      (labels, body, span) => [
        "draft_case",
        labels.filter((value) => value !== null),
        labels.includes(null),
        body,
        span,
      ],
    );

    return [
      /** for name in iterable body */
      node("untyped_for", keyword("for").then(g.name), keyword("in").then(iterable), g.body),
      /** switch ( expression ) { arm+ } */
      node("draft_switch", keyword("switch").then(parens(g.expression)), braces(repeated(arm))),
      /** let name = { operand,+ } ; */
      node(
        "set_alias",
        keyword("let").then(g.name),
        symbol("=")
          .then(braces(commaList(g.operand)))
          .skip(semicolon),
      ),
    ];
  },

  print: {
    untyped_for: ([, name, values, body], { print, block }) =>
      `for ${name} in ${values[0] === "range" ? `[${print(values)}]` : print(values)} ${block(body)}`,
    draft_switch: ([, target, arms], { print, block }) => `switch (${print(target)}) ${block(arms)}`,
    draft_case: ([, values, isDefault, body], { print, block }) =>
      `${values.map((value) => `case ${print(value)}: `).join("")}${isDefault ? "default: " : ""}${block(body)} break;`,
    set_alias: ([, name, items], { print }) => `let ${name} = {${items.map(print).join(", ")}};`,
  },

  lower: {
    // To Qiskit a register is an unsigned integer, which it casts to any width, or to a float.
    cast([tag, type, operand], { typeOf, valueOf }) {
      const { kind, size } = typeOf(operand) ?? {};
      if (kind !== "bit" || !size || type[0] !== "scalar_type") return undefined;
      const isResized = type[1] === "uint" && type[2] !== null && valueOf(type[2]) !== size;
      return isResized || type[1] === "float"
        ? [tag, type, template.expression`uint[${size}](${operand})`]
        : undefined;
    },
    untyped_for: ([, name, values, body]) => ["for", name, template.type`int`, values, body],
    draft_switch: ([, target, arms]) => [
      "switch",
      target,
      arms.map(([, values, isDefault, body, span]) =>
        isDefault ? ["default", body, span] : ["case", values, body, span],
      ),
    ],
    set_alias([, name, items]) {
      const [first] = items;
      if (items.length > 1) return ["alias", name, ["concat", items]];
      // Standard syntax can make a register of one element of another, but not of a loose bit.
      return ["alias", name, first[0] === "index" ? ["index", first[1], ["set", [first[2]]]] : first];
    },
  },
});
