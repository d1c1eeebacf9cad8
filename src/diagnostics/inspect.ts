import type { Diagnostic } from "./diagnostic";
import { placeOf } from "./text";

/** The key of the method by which Node's `console.log` and REPL show a value. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

interface InspectOptions {
  stylize(text: string, style: string): string;
}

type Inspect = (value: unknown, options: object) => string;

/** By default Node shows two levels, which is none of a tree. */
const DEPTH: number = 12;

/** Plain data with each span as `start..end`, so that a statement fits on a line. */
function withShortSpans(value: unknown, options: InspectOptions, depth: number): unknown {
  if (typeof value !== "object" || value === null || depth < 0) return value;
  const shorten = (item: unknown): unknown => withShortSpans(item, options, depth - 1);
  if (Array.isArray(value)) return value.map(shorten);
  if (Object.getPrototypeOf(value) !== Object.prototype) return value;
  if (Object.keys(value).join() === "start,end") {
    return { [INSPECT]: () => options.stylize(Object.values(value).join(".."), "undefined") };
  }
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, shorten(item)]));
}

function inspectResult(this: object, _: number, options: InspectOptions, inspect: Inspect): string {
  return inspect(withShortSpans({ ...this }, options, DEPTH), {
    ...options,
    depth: DEPTH,
    compact: DEPTH,
    breakLength: 120,
  });
}

const INSPECTION: PropertyDescriptor = { value: inspectResult };

/** Makes a result readable in Node. It stays a plain object, equal to one without this. */
export function inspectable<R extends object>(result: R): R {
  return Object.defineProperty(result, INSPECT, INSPECTION);
}

export function showDiagnostics(title: string, diagnostics: readonly Diagnostic[]): string {
  const lines = diagnostics.map((diagnostic) => {
    const { severity, code, message, hint } = diagnostic;
    return `\n  ${placeOf(diagnostic)} ${severity}[${code}]: ${message}${hint ? `\n    hint: ${hint}` : ""}`;
  });
  return `${title} {${lines.join("")}\n}`;
}
