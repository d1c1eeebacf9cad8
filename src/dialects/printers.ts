import type { OpaqueType, ParsedCal, ParsedDefcal, ParsedPragma } from "../../grammar/added";
import type { Printers } from "../print/options";

/** For the nodes that `defineDialect` makes itself. */
export const PRINTERS: Printers<OpaqueType | ParsedPragma | ParsedCal | ParsedDefcal> = {
  opaque_type: ([, name]) => name,
  parsed_pragma: ([, word, content], { print }) => `#pragma ${word} ${print(content)}`.trimEnd(),
  parsed_cal: ([, body], { block }) => `cal ${block(body)}`,
  parsed_defcal([, name, args, operands, result, body], { print, block }) {
    const head = `${name}${args.length > 0 ? `(${args.map(print).join(", ")})` : ""}`;
    return `defcal ${head} ${operands.map(print).join(", ")}${result ? ` -> ${print(result)}` : ""} ${block(body)}`;
  },
};
