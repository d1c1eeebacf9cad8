import {
  braces,
  brackets,
  build,
  choice,
  commaList,
  type Call,
  type Tagged,
  keyword,
  node,
  optional,
  orNone,
  parens,
  type Parsimmon,
  symbol,
  token,
} from "../../../grammar";
import { type CheckContext, defineDialect } from "../define";
import { FUNCTIONS } from "./functions";

const TYPES = ["port", "frame", "waveform"] as const;

/** `delay` and `barrier` take frames in place of qubits. Without any frame, the standard rule holds. */
function checkFrames(operands: readonly Tagged[], { typeOf, expression }: CheckContext): boolean {
  if (!operands.some((operand) => typeOf(operand)?.kind === "frame")) return false;
  for (const operand of operands) expression(operand, "frame");
  return true;
}

/** The specification's grammar for the bodies of `cal` and `defcal`. Its types may stand outside them too. */
export const openpulse = defineDialect({
  name: "openpulse",
  opaqueTypes: TYPES,
  calibration: (g) => g.statement,
  externs: FUNCTIONS,

  /** extern (port | frame | waveform) name ; */
  statements: (g) => [
    build(
      [
        keyword("extern").then(node("opaque_type", choice("type", ...TYPES.map(keyword)))),
        g.name,
        symbol(";"),
      ],
      (type, name, _, span) => ["extern_decl", name, type, span],
    ),
  ],

  /** [ expression,+ ] */
  primaries: (g) => [node("samples", brackets(g.expressionList))],

  replace: (g, original) => ({
    /** As in the specification's text, a parameter may have a name, which says nothing. */
    externDeclaration: choice(
      "statement",
      original.externDeclaration,
      node(
        "extern",
        keyword("extern").then(g.name),
        parens(commaList(g.valueType.skip(optional(token("name", /[\p{L}_][\p{L}\w]*/u))))),
        optional(symbol("->").then(g.valueType)).skip(symbol(";")),
      ),
    ),
    /** Generators also give samples in braces. */
    call: node(
      "call",
      g.name,
      parens(
        orNone(commaList(choice("expression", node("samples", braces(g.expressionList)), g.expression))),
      ),
    ) as Parsimmon.Parser<Call>,
  }),

  print: {
    extern_decl: ([, name, type], { print }) => `extern ${print(type)} ${name};`,
    samples: ([, items], { print }) => `[${items.map(print).join(", ")}]`,
  },

  lower: {
    var_decl: ([tag, name, type, value]) =>
      type[1] === "waveform" && value?.[0] === "array"
        ? [tag, name, type, ["samples", value[1], value[2]]]
        : undefined,
  },

  check: {
    extern_decl: ([, name, type], { declare }) => declare(name, type),
    samples([, items], { expression }) {
      for (const item of items) expression(item, "complex");
      return "waveform";
    },
    barrier: ([, operands], context) => checkFrames(operands, context),
    delay: ([, length, operands], context) =>
      checkFrames(operands, context) && void context.expression(length, "duration"),
  },

  // A frame's clock is no part of a circuit, or of a state.
  run: {
    extern_decl() {},
    barrier: (_, { warn }) => warn("a barrier on frames changes no qubit, so it is left out"),
    delay: (_, { warn }) => warn("a delay on frames changes no qubit, so it is left out"),
  },
});
