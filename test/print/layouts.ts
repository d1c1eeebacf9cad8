// Programs in layouts that the printer would not choose.
import fc from "fast-check";
import { lex, parse, print, stripSpans, unwrap, walk } from "../../src";
import { bareProgram as tree } from "../grammar/trees";
import { programs } from "./trees";

export const SPACES = [" ", "  ", "\t", "\n", "\r\n", "\n\n\n", " \n  "];
export const COMMENTS = [
  "/* a */",
  " /* b\n  c */ ",
  " // d; {\n",
  "\n// e\n",
  "\n\n  /* f */ ",
  " /**/ /* g */\n",
];

export const isTrivia = ([kind]) => /whitespace|comment/.test(kind);
export const tokensOf = (text, version) => unwrap(lex(text, { version, trivia: true }));

/** Puts trivia between all tokens, but where it would become part of a line of text or a calibration. */
export function scatter(text, version, trivia) {
  const closers = new Set();
  const calibrated = (node) => closers.add(node.at(-1).end - 1);
  walk(unwrap(parse(text, { version })), { cal: calibrated, defcal: calibrated });
  let previous = "";
  let scattered = "";
  tokensOf(text, version).forEach((token, at) => {
    const [kind, spelling, { start }] = token;
    const isFixed = ["line_text", "calibration"].includes(kind) || closers.has(start);
    if (!isTrivia(token) && !isFixed) scattered += (previous === "/" ? " " : "") + trivia[at % trivia.length];
    scattered += spelling;
    previous = spelling;
  });
  return scattered + trivia[0];
}

/** Takes the braces off each body that the tree does not need them for. */
export function unbrace(text, version) {
  const expected = JSON.stringify(tree(text, version));
  const open = [];
  for (const [kind, spelling, { start }] of tokensOf(text, version)) {
    if (kind !== "symbol" || !"{}".includes(spelling)) continue;
    if (spelling === "{") open.push(start);
    else {
      const from = open.pop();
      const bare = `${text.slice(0, from)} ${text.slice(from + 1, start)} ${text.slice(start + 1)}`;
      const result = parse(bare, { version });
      if (result.ok && JSON.stringify(stripSpans(result.value)) === expected) text = bare;
    }
  }
  return text;
}

/** The text of any program, with trivia anywhere and no more braces than it needs. */
export function texts(version) {
  const trivia = fc.array(fc.constantFrom("", "", "", "", "", "", ...SPACES, ...COMMENTS), {
    minLength: 1,
    maxLength: 30,
  });
  return fc
    .tuple(programs[version], trivia, fc.boolean())
    .map(([program, trivia, isBraced]) =>
      scatter(isBraced ? print(program) : unbrace(print(program), version), version, trivia),
    );
}
