import { format, parse, print } from "../../src";
import { unwrap } from "../../src/diagnostics";
import { braket } from "../../src/dialects";
import { circuitOf, listing } from "../interpret/helpers";
import { codesOf, withFiles } from "./helpers";

const NAMING = [
  "int nop = 1; nop += nop;",
  "gate nop(t) a {} qubit q; nop(1) q;",
  "qubit nop; nop nop;",
  "def nop() {} nop();",
];

describe.each(NAMING)("%s", (program) => {
  test.each(["3", "3.0", "3.1"])("names something nop under %s", (version) => {
    const source = `OPENQASM ${version}; ${program}`;
    expect([codesOf(source), codesOf(source, { dialects: [braket] })]).toEqual([[], []]);
    for (const text of [print(unwrap(parse(source))), unwrap(format(source))])
      expect(text.replace(/\s/g, "")).toBe(source.replace(/\s/g, ""));
  });

  test.each(["OPENQASM 3.2;", ""])("does not after '%s'", (header) =>
    expect(parse(header + program).ok).toBe(false),
  );
});

test("nop is the statement until a gate has its name", () => {
  const source =
    "OPENQASM 3.0; qubit q; nop q; gate nop a { U(1, 2, 3) a; } nop q; { nop q; nop; } inv @ nop q;";
  expect(listing(circuitOf(source))).toBe("nop 0; nop 0; nop_dg 0");
});

test.each([false, true])("an included file has the program's version (strict: %s)", (strict) => {
  const options = { ...withFiles({ "idle.inc": "gate nop a {}" }), strict };
  expect(listing(circuitOf('OPENQASM 3.1; include "idle.inc"; qubit q; nop q;', options))).toBe("nop 0");
});
