import { lazyPattern } from "../../grammar/lazy-pattern";

/** What `JSON.stringify` leaves raw and a terminal might obey. */
const UNSAFE: () => RegExp = lazyPattern("[\\x7F-\\x9F\\p{Cf}\\p{Zl}\\p{Zp}]", "gu");

function escapeUnits(character: string): string {
  return character.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** JSON on one line, for a value of any depth, and safe to show on a terminal. A `bigint` becomes its digits. */
export function toJson(value: unknown): string {
  let json: string;
  try {
    json = JSON.stringify(value);
  } catch (error) {
    // These come of depth and of a `bigint`.
    if (!(error instanceof RangeError || error instanceof TypeError)) throw error;
    json = deepJson(value);
  }
  return /[^ -~]/.test(json) ? json.replace(UNSAFE(), escapeUnits) : json;
}

/** `JSON.stringify` recurses, and a long sum or `else if` ladder is deeper than the stack. */
function deepJson(root: unknown): string {
  const parts: string[] = [];
  const pending: ({ value: unknown } | string)[] = [{ value: root }];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === "string") parts.push(next);
    else if (typeof next.value === "bigint") parts.push(`"${next.value}"`);
    else if (typeof next.value !== "object" || next.value === null) parts.push(JSON.stringify(next.value));
    else {
      const isList = Array.isArray(next.value);
      const entries = Object.entries(next.value);
      parts.push(isList ? "[" : "{");
      pending.push(isList ? "]" : "}");
      for (let at = entries.length - 1; at >= 0; at--) {
        const [key, value] = entries[at];
        pending.push({ value }, (at ? "," : "") + (isList ? "" : `${JSON.stringify(key)}:`));
      }
    }
  }
  return parts.join("");
}
