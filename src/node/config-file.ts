/** The text of a `.qasmrc.json`. `JSON.parse` would not say where a value stands, so a small grammar reads it. */
import { resolve } from "node:path";
import P, { type Mark, type Parser } from "parsimmon";
import { configProblems } from "../diagnostics/codes/config";
import type { Diagnostic } from "../diagnostics/diagnostic";
import { failure, type Result, success } from "../diagnostics/result";
import type { SourceText } from "../diagnostics/source-text";
import { suggest } from "../diagnostics/suggest";
import { quote } from "../diagnostics/text";
import { DIALECT_NAMES, isDialectName } from "../dialects/signs";
import { type IndentOptions, indentUnit } from "../print/options";
import type { Config } from "./config";
import { staysInside } from "./paths";

/** A scalar, or a list of marked scalars. No setting nests deeper. */
type Value = Mark<unknown>;

const space: Parser<string> = P.regexp(/[ \t\r\n\uFEFF]*/);
const mark = (text: string): Parser<string> => P.string(text).skip(space);
const literal = (pattern: RegExp, name: string): Parser<Value> =>
  P.regexp(pattern).desc(name).map(JSON.parse).mark().skip(space);

const string = literal(/"(?:[ !#-[\]-\uFFFF]|\\["\\/bfnrt]|\\u[\dA-Fa-f]{4})*"/, "a string in double quotes");
const scalar = string.or(literal(/true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/, "a value"));
const list = scalar.sepBy(mark(",")).wrap(mark("["), P.string("]")).mark().skip(space);
const member = P.seq(
  string.skip(mark(":")),
  list.or(scalar).desc("a string, number, boolean or list of them"),
);
const object = member.sepBy(mark(",")).wrap(space.then(mark("{")), mark("}"));

interface Reader {
  readonly folder: string;
  refuse(place: Value, message: string, hint?: string): undefined;
}

function alternatives(name: string, names: readonly string[]): string {
  const similar = suggest(name, names);
  return similar ? `did you mean '${similar}'?` : `write one of: ${names.join(", ")}`;
}

function strings(list: Value, { refuse }: Reader): Mark<string>[] {
  if (!Array.isArray(list.value)) {
    refuse(list, "expected a list of strings");
    return [];
  }
  for (const item of list.value) if (typeof item.value !== "string") refuse(item, "expected a string");
  return list.value.filter((item) => typeof item.value === "string");
}

/** How each setting is read. A faulty value is reported, and then what is returned for it does not matter. */
const SETTINGS: Readonly<Record<keyof Omit<Config, "file">, (value: Value, reader: Reader) => unknown>> = {
  dialects: (list, reader) =>
    strings(list, reader).map((item) => {
      if (isDialectName(item.value)) return item.value;
      const hint = /[./\\]/.test(item.value)
        ? "settings load no code; give a module to --dialect"
        : alternatives(item.value, DIALECT_NAMES);
      return reader.refuse(item, `${quote(item.value)} is not a ready-made dialect`, hint);
    }),
  includePath: (list, reader) =>
    strings(list, reader).map((item) => {
      const path = resolve(reader.folder, item.value);
      if (staysInside(path, reader.folder)) return path;
      return reader.refuse(
        item,
        `${quote(item.value)} lies outside the folder of this file`,
        "give it to -I",
      );
    }),
  version: (item, { refuse }) =>
    item.value === 2 || item.value === 3 ? item.value : refuse(item, "version is the number 2 or 3"),
  strict: (item, { refuse }) =>
    typeof item.value === "boolean" ? item.value : refuse(item, "strict is true or false"),
  indent(item, { refuse }) {
    try {
      indentUnit({ indent: item.value } as IndentOptions);
      return item.value;
    } catch (error) {
      return refuse(item, (error as Error).message);
    }
  },
};

/** The settings in a text, or all of its faults. Paths are taken from `folder`. */
export function parseConfig(source: SourceText, folder: string): Result<Config> {
  const faults: Diagnostic[] = [];
  const refuse: Reader["refuse"] = ({ start, end }, message, hint) => {
    faults.push(
      source.diagnose(configProblems.invalid_config(message, hint), { start: start.offset, end: end.offset }),
    );
    return undefined;
  };
  const parsed = object.parse(source.text);
  if (!parsed.status) {
    const expected = parsed.expected.join(" or ").replace("EOF", "the end of the file");
    refuse({ start: parsed.index, end: parsed.index, value: null }, `expected ${expected}`);
    return failure(faults);
  }
  const config: Record<string, unknown> = {};
  for (const [key, value] of parsed.value) {
    const name = key.value as keyof typeof SETTINGS;
    if (!Object.hasOwn(SETTINGS, name))
      refuse(key, `there is no setting ${quote(name)}`, alternatives(name, Object.keys(SETTINGS)));
    else if (name in config) refuse(key, `${quote(name)} is set twice`);
    else config[name] = SETTINGS[name](value, { folder, refuse });
  }
  return faults.length ? failure(faults) : success(config);
}
