/** All of this is in a bundle of `parse`, so it is kept short. */
import { quote } from "../text";
import { LIMITS, type Table } from "./known";

export type Options = Record<string, unknown>;

/** `key` is that of the option at fault, if it is not within another. */
export type Report = (message: string, hint?: string, key?: string) => void;

/** `null` and `undefined` stand for an argument that is left out. */
export function isGiven(value: unknown): boolean {
  return value != null;
}

/** Whether a value is of a kind in a table. Any iterable object may stand for a list. */
export function fits(value: unknown, kind: string): boolean {
  const found = Array.isArray(value) ? "list" : typeof value;
  return (
    kind === "any" ||
    kind === found ||
    (kind === "list" && found === "object" && Symbol.iterator in (value as object))
  );
}

const kinds: Map<Table, Map<string, string>> = /* @__PURE__ */ new Map();

/** The kind of each name. */
export function kindsOf(table: Table): ReadonlyMap<string, string> {
  if (!kinds.has(table)) {
    kinds.set(
      table,
      new Map(Object.entries(table).flatMap(([kind, names]) => names.split(" ").map((name) => [name, kind]))),
    );
  }
  return kinds.get(table)!;
}

/** Offers a name with the same letters, give or take two. `suggest` judges better, but is longer. */
export function hintAmong(key: string, names: Iterable<string>): string | undefined {
  const beyond = (one: string, other: string): number =>
    [...other.toLowerCase()].reduce((rest, letter) => rest.replace(letter, ""), one.toLowerCase()).length;
  const name = [...names].find((name) => beyond(name, key) + beyond(key, name) < Math.min(3, key.length - 1));
  return name && `did you mean '${name}'?`;
}

/** Reports each option, and each limit, that the table lacks or that has a value of the wrong kind. */
export function findFaults(options: Options, table: Table, report: Report): void {
  const known = kindsOf(table);
  for (const key in options) {
    const value = options[key];
    const kind = known.get(key);
    if (!isGiven(value)) continue;
    if (!kind)
      report(
        `unknown option ${quote(key)}`,
        kindsOf(LIMITS).has(key) ? "put it in 'limits'" : hintAmong(key, known.keys()),
        key,
      );
    else if (!fits(value, kind)) report(`the option ${quote(key)} must be of type ${kind}`, undefined, key);
    else if (key === "limits") findFaults(value as Options, LIMITS, (message, hint) => report(message, hint));
  }
}
