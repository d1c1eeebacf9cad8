import type { Parser } from "parsimmon";
import {
  choice,
  durationLiteral,
  floatLiteral,
  imaginaryLiteral,
  integerLiteral,
  keyword,
  nameExcept,
  node,
  token,
} from "../combinators";
import { quoted } from "../shared";
import type { Literals, Qasm3Productions } from "./productions";

/** " bits ", with single underscores between bits */
export const BITSTRING: RegExp = /"(?![01_]*__)[01](?:[01_]*[01])?"/;
/** $ digits. A longer number than this would not be kept exactly. */
export const HARDWARE_QUBIT: RegExp = /\$0*\d{1,15}(?!\d)/;

const bits: Parser<string> = token("bit string", BITSTRING, '"').map((text) => text.replace(/["_]/g, ""));
const qubitNumber: Parser<number> = token("hardware qubit", HARDWARE_QUBIT, "$").map((text) =>
  Number(text.slice(1)),
);

export const literals = (g: Qasm3Productions, reserved: ReadonlySet<string>): Literals => ({
  name: nameExcept(reserved, "unicode"),
  identifier: node("id", g.name),
  hardwareQubit: node("hardware_qubit", qubitNumber),

  /** 12, 1_000, 0b11, 0o17, 0xff */
  integerLiteral: integerLiteral(3),
  /** 1.5, 1., .5, 1e3 */
  floatLiteral: floatLiteral(3),
  /** decimal im */
  imaginaryLiteral: imaginaryLiteral(),
  /** decimal (dt | ns | us | µs | μs | ms | s) */
  durationLiteral: durationLiteral(),
  /** true | false */
  booleanLiteral: node(
    "bool",
    choice("boolean", keyword("true").result(true), keyword("false").result(false)),
  ),
  bitstringLiteral: node("bitstring", bits),

  literal: choice(
    "literal",
    g.integerLiteral,
    g.floatLiteral,
    g.durationLiteral,
    g.imaginaryLiteral,
    g.booleanLiteral,
    g.bitstringLiteral,
  ),

  stringLiteral: choice("string", quoted('"'), quoted("'")),
});
