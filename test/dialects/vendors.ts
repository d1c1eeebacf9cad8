// What the tests of the ready-made dialects share.
import { convert, format, parse, print, stripSpans, unwrap } from "../../src";
import { diagnosticsOf } from "../check/helpers";
import { circuitOf } from "../interpret/helpers";

export function testsOf(dialect, prelude) {
  const options = { dialects: [dialect] };
  const tree = (text) => stripSpans(unwrap(parse(text, options)));
  return {
    options,
    circuit: (text) => circuitOf(prelude + text, options),
    /** The circuit of the program's conversion to standard OpenQASM. */
    converted: (text, to = 3) =>
      circuitOf(unwrap(convert(prelude + text, { ...options, to })), { strict: true }),

    /** Each program checks without a word, and keeps its tree when it is printed or formatted. */
    accepts: (programs) =>
      test.each(programs)("accepts %s", (program) => {
        const source = prelude + program;
        const formatted = unwrap(format(source, options));
        expect(diagnosticsOf(source, options)).toEqual([]);
        expect(tree(print(unwrap(parse(source, options)), options))).toEqual(tree(source));
        expect(tree(formatted)).toEqual(tree(source));
        expect(unwrap(format(formatted, options))).toBe(formatted);
      }),

    /** Each row is a program, the text that its one diagnostic blames, and words of that. */
    faults: (rows) =>
      test.each(rows)("objects to %s", (program, blamed, words) => {
        const source = prelude + program;
        const found = diagnosticsOf(source, options).map((d) => [
          source.slice(d.start, d.end),
          `${d.code} ${d.message}`,
        ]);
        expect(found).toEqual([[blamed, expect.stringContaining(words)]]);
      }),
  };
}
