import type { Wording } from "../problem";
import { quote } from "../text";
import { KEYWORDS, type Kind, LIMITS, OPTIONS } from "./known";

export type Options = Readonly<Record<string, unknown>>;

export function kindOf(value: unknown): string {
  return Array.isArray(value) ? "list" : typeof value;
}

/** `null` and `undefined` stand for an argument that is left out. */
export function isGiven(value: unknown): boolean {
  return value !== undefined && value !== null;
}

export function fits(value: unknown, kind: Kind): boolean {
  const found = kindOf(value);
  if (found === "object" && kind === "a list") return Symbol.iterator in (value as object);
  return kind === "" || kind.includes(found);
}

export function wrongKind(what: string, kind: Kind): Wording {
  return { message: `${what} must be ${kind}` };
}

export function tooMany(most: number): Wording {
  return { message: `too many arguments: the most is ${most}` };
}

/** How many arguments there are, up to the last that is given. */
export function countGiven(given: readonly unknown[]): number {
  let count = given.length;
  while (count > 0 && !isGiven(given[count - 1])) count--;
  return count;
}

export function kindIn(table: object, key: string): Kind | undefined {
  return Object.hasOwn(table, key) ? (table as Record<string, Kind>)[key] : undefined;
}

/** A name with the same letters, give or take two. `suggest` judges better, but would add to a bundle of `parse`. */
export function nearest(key: string, names: readonly string[]): string | undefined {
  const beyond = (one: string, other: string): number =>
    [...other.toLowerCase()].reduce((rest, letter) => rest.replace(letter, ""), one.toLowerCase()).length;
  return names.find((name) => beyond(name, key) + beyond(key, name) < Math.min(3, key.length - 1));
}

/** Tells `report` of each option, and each limit, that nothing knows or that has a value of the wrong kind. */
export function findFaults(
  options: Options,
  report: (fault: Wording, key: string) => void,
  table: object = OPTIONS,
): void {
  const noun = table === LIMITS ? "limit" : "option";
  for (const key in options) {
    const value = options[key];
    if (!isGiven(value)) continue;
    const kind = kindIn(table, key) ?? (table === LIMITS ? undefined : kindIn(KEYWORDS, key));
    if (kind === undefined) {
      const near = kindIn(LIMITS, key) ? `limits: { ${key} }` : nearest(key, Object.keys(table));
      report({ message: `there is no ${noun} ${quote(key)}`, hint: near && `did you mean '${near}'?` }, key);
    } else if (!fits(value, kind)) report(wrongKind(`the ${noun} ${quote(key)}`, kind), key);
    else if (key === "limits") findFaults(value as Options, (fault) => report(fault, ""), LIMITS);
  }
}

/** `guarded`, with the name and any other properties of `work`. */
export function standingFor<F>(work: F, guarded: object): F {
  const { name, length } = work as () => void;
  return Object.defineProperties(Object.assign(guarded, work), {
    name: { value: name },
    length: { value: length },
  }) as F;
}
