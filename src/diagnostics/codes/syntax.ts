import type { Version } from "../../../grammar/ast";
import { defineCodes, type Wording } from "../problem";
import { quote } from "../text";
import { CONSTRUCT_CODES, type ConstructCode } from "./constructs";

/** What was being read, what was expected, and what stood there, each in words. */
export interface Misfit {
  readonly reading: string | undefined;
  readonly expected: string;
  readonly found: string;
  readonly example: string | undefined;
  /** A slip that explains the error better than an example would. */
  readonly slip?: Slip | undefined;
}

const SLIPS = {
  assignmentAsTest: "write '==' to compare",
  missingComma: "put a comma between the items of a list",
  severalNames: "declare one name in each statement",
  sizeAfterName: "the size goes after the type, as in: bit[8] c;",
  sizeBeforeName: "the size goes after the name, as in: qreg q[8];",
  lateHeader: "the version header can only be the first statement",
  strayElse: "'else' must come right after the body of an 'if'",
  strayCloser: "nothing is open here; remove it",
  strayTerminator: "OpenQASM 3 has no empty statement; remove the ';'",
  hashComment: "comments begin with '//', and an include is: include \"file.inc\";",
  strayCommentCloser: "this '*/' closes no comment",
  strayJoin: "'++' joins only right after '=', as in 'let c = a ++ b;'; to count, write 'n += 1;'",
} as const;

export type Slip = keyof typeof SLIPS;

/** What takes the place of the token at fault, where a slip leaves no doubt. */
const SLIP_FIXES: Readonly<Partial<Record<Slip, string>>> = {
  assignmentAsTest: "==",
  strayCloser: "",
  strayTerminator: "",
};

function misfit({ reading, expected, found, example, slip }: Misfit): Wording {
  return {
    message: `${reading ? `in ${reading}, ` : ""}expected ${expected} but found ${found}`,
    hint: slip ? SLIPS[slip] : example && `write it like this: ${example}`,
    fix: slip && SLIP_FIXES[slip],
  };
}

/** For each liberty of the default reading: what it is, what the paper wants, and the token that gives that. */
const LIBERTIES: Readonly<Record<string, readonly [string, string, string?]>> = {
  "missing header": ["a program without a header", "begin with: OPENQASM 2.0;"],
  "version without a dot": ["a version without its minor part", "write 2.0", "2.0"],
  "trailing comma": ["a trailing comma", "remove the comma", ""],
  "empty statement": ["an empty statement", "remove the ';'", ""],
  "real without a dot": ["a real number without a dot", "write 1.0e5 for 1e5"],
  "leading zero": ["a leading zero", "remove the zeros in front"],
  "unary plus": ["a unary plus", "remove the '+'", ""],
  "single quotes": ["single quotes", "use double quotes"],
  "bare barrier": ["a barrier without operands", "name the registers, as in: barrier q;"],
  "block comment": ["a block comment", "begin each line of it with '//'"],
  "capital name": ["a name that begins with a capital or an underscore", "begin it with a lower-case letter"],
  "single-bit condition": ["a condition on one bit", "compare a whole register"],
  "other function": ["this function", "use sin, cos, tan, exp, ln or sqrt"],
};

const CHARACTER_NAMES: Readonly<Record<string, string>> = {
  "\v": "vertical tab",
  "\f": "form feed",
  "\u00A0": "no-break space",
  "\u200B": "zero-width space",
  "\u202F": "narrow no-break space",
  "\uFEFF": "byte-order mark",
  "\uFFFD": "replacement character",
};

function character(text: string): string {
  const code = `U+${text.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
  const name =
    CHARACTER_NAMES[text] ?? (/\s/.test(text) ? "space" : /\p{C}/u.test(text) && "control character");
  return `${name ? `the ${name}` : quote(text)} (${code})`;
}

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

function unclosed(opener: string, reading: string | undefined): Wording {
  return {
    message: `this '${opener}'${reading ? ` in ${reading}` : ""} is never closed`,
    hint: `add the matching '${CLOSERS[opener]}'`,
  };
}

export const syntaxProblems = defineCodes({
  ...(Object.fromEntries(CONSTRUCT_CODES.map((code) => [code, misfit])) as Record<
    ConstructCode,
    typeof misfit
  >),
  missing_semicolon: (reading: string | undefined, found: string) => ({
    message: `expected ';' to end ${reading ?? "the statement"} but found ${found}`,
    hint: "add ';' here",
    fix: ";",
  }),
  missing_brace: (what: Misfit | { readonly unclosedIn: string | undefined }) =>
    "unclosedIn" in what ? unclosed("{", what.unclosedIn) : misfit(what),
  missing_loop_type: (name: string) => ({
    message: `the loop variable ${quote(name)} has no type`,
    hint: "put a type before it, as in: for int i in …",
    fix: `int ${name}`,
  }),
  unclosed_bracket: unclosed,
  unclosed_comment: () => ({ message: "this comment is never closed", hint: "end it with '*/'" }),
  unclosed_string: (mark: string) => ({
    message: "this string is not closed on its line",
    hint: `end it with ${mark}`,
  }),
  bad_string: (text: string, asValue: boolean) =>
    asValue
      ? {
          message: `the string ${quote(text)} is not a bit string`,
          hint: 'a string that is a value holds only 0 and 1, as in "0110_1001"',
        }
      : {
          message: `the string ${quote(text)} is empty or holds a tab`,
          hint: 'write a name, as in "file.inc"',
        },
  bad_number: (text: string) => ({
    message: `${quote(text)} is not a number`,
    hint: "check its digits, or put an operator after it, as in 2*pi",
  }),
  number_too_large: (text: string) => ({
    message: `the number ${quote(text)} is too large`,
    hint: "a float reaches about 1.8e308, and a qubit's number has at most 15 digits",
  }),
  keyword_as_name: (word: string, version: Version) => ({
    message: `${quote(word)} is a keyword of OpenQASM ${version} and cannot be a name`,
    hint: `${word === "pow" ? "write a power as a ** b, or " : ""}choose another name, such as ${quote(`my_${word}`)}`,
  }),
  other_version: (text: string, version: Version) => ({
    message: `${quote(text)} belongs to OpenQASM ${5 - version}, but this program is read as OpenQASM ${version}`,
    hint: `rewrite the statement, or make the header: OPENQASM ${5 - version}.0;`,
  }),
  unsupported_version: (text: string) => ({
    message: `OpenQASM version ${quote(text)} is not supported`,
    hint: "the versions are 2.0, 3.0, 3.1 and 3.2",
  }),
  version_mismatch: (declared: Version, asked: Version) => ({
    message: `the header says OpenQASM ${declared}, but version ${asked} was asked for`,
    hint: "leave the version to the header, or change the header",
  }),
  strict_violation: (what: { readonly liberty: string } | { readonly space: string }) => {
    const [name, remedy, fix] =
      "space" in what
        ? [character(what.space), "use a plain space", " "]
        : (LIBERTIES[what.liberty] ?? [what.liberty, "rewrite it"]);
    return { message: `strict OpenQASM does not allow ${name}`, hint: `turn strict off, or ${remedy}`, fix };
  },
  unexpected_character: (text: string, slip?: Slip) => ({
    message: `${character(text)} has no meaning here`,
    hint: slip ? SLIPS[slip] : "remove it, or move it into a comment",
  }),
  curly_quote: (text: string, fix: Wording["fix"]) => ({
    message: `${character(text)} is a curly quote`,
    hint: 'write the straight quote " instead',
    fix,
  }),
  typographic_minus: (text: string) => ({
    message: `${character(text)} only looks like a minus sign`,
    hint: "write the plain '-' instead",
    fix: "-",
  }),
  markdown_fence: () => ({
    message: "this is a Markdown code fence, not OpenQASM",
    hint: "remove the ``` lines round the program",
  }),
  binary_data: () => ({
    message: "this is binary data, not OpenQASM text",
    hint: "unpack the file, or save it as UTF-8 text",
  }),
  nested_comment: () => ({
    severity: "warning",
    message: "this comment opens inside another; the specification's comments do not nest",
    hint: "remove the inner '/*' and its '*/', or set nestedComments",
  }),
  assumed_encoding: () => ({
    severity: "warning",
    message: "this character is not UTF-8, and was read as Windows-1252",
    hint: "save the file as UTF-8",
  }),
});

/** Only `parseTokens` meets these. */
export const tokenProblems = /* @__PURE__ */ defineCodes({
  bad_token: (text: string) => ({
    message: `${quote(text)} is not one token of its kind in this place`,
    hint: "give each token a tuple of its own, as lex does",
  }),
});
