import { readFileSync } from "node:fs";
import * as grammar from "../../grammar";
import * as core from "../../src";
import { INCLUDE_LIMITS } from "../../src/check/options";
import * as circuits from "../../src/circuits";
import { LOAD_LIMITS } from "../../src/interpret/options";
import { DEFAULT_LIMITS as CIRCUIT_LIMITS } from "../../src/circuit/limits";
import { PROBLEMS } from "../../src/diagnostics/codes";
import { announce } from "../../src/cli/fallback";
import { signsIn } from "../../src/dialects/signs";
import { SourceText } from "../../src/diagnostics/source-text";
import * as dialects from "../../src/dialects";
import { parseConfig } from "../../src/node/config-file";
import { DEFAULT_LIMITS as PARSE_LIMITS } from "../../src/parse/options";
import { saidBy } from "../helpers";

const PRELUDE = 'include "stdgates.inc"; qubit[2] q; bit[2] c;';
const api = { ...core, ...circuits, ...dialects, ...grammar };
const page = readFileSync("docs/diagnostics.md", "utf8");

const afterPrelude = (read) => (text) => read(text.startsWith("OPENQASM") ? text : `${PRELUDE}\n${text}`);
const readers = {
  "Syntax errors": core.parse,
  "Errors of meaning": afterPrelude(core.check),
  "Warnings of meaning": afterPrelude(core.check),
  "Warnings of the command": (text) => ({
    ok: true,
    warnings: announce(new SourceText(text), signsIn(text)),
  }),
  Settings: (text) => parseConfig(new SourceText(text), "."),
  Loading: afterPrelude(circuits.loads),
  Running: afterPrelude(circuits.sample),
};
const call = (text) => new Function(...Object.keys(api), `return ${text}`)(...Object.values(api));

const rows = page.split(/^## /m).flatMap((section) => {
  const [title] = section.split("\n");
  return [...section.matchAll(/^\| Code .* (Program|Text|Call) +\|\n((?:\|.*\n)+)/gm)].flatMap(
    ([, kind, table]) =>
      [...table.matchAll(/^\| `(\w+)` +\| (.*?) \| (`+) ?(.*?) ?\3 +\|$/gm)].map(
        ([, code, meaning, , example]) => ({
          code,
          severity: title.startsWith("Warnings") || meaning.startsWith("Warning:") ? "warning" : "error",
          run: () => (kind === "Call" ? call : readers[title])(example),
        }),
      ),
  );
});

function raisedBy(run) {
  try {
    return saidBy(run());
  } catch (error) {
    if (error instanceof core.QasmError) return error.diagnostics;
    if (error instanceof circuits.CircuitError) return [{ code: error.code, severity: "error" }];
    throw error;
  }
}

test("the manual lists every code once", () => {
  expect(page).toContain(PRELUDE);
  expect(rows.map(({ code }) => code).sort()).toEqual(Object.keys(PROBLEMS).sort());
});

test.each(rows)("the example of $code raises that alone", ({ code, severity, run }) => {
  expect(raisedBy(run)).toMatchObject([{ code, severity }]);
});

test("the manual has the default of every limit", () => {
  const listed = [...readFileSync("docs/limits.md", "utf8").matchAll(/^\| `(\w+)` +\| ([\d,]+) /gm)];
  expect(
    Object.fromEntries(listed.map(([, key, most]) => [key, Number(most.replaceAll(",", ""))])),
  ).toMatchObject({
    ...PARSE_LIMITS,
    ...INCLUDE_LIMITS,
    ...LOAD_LIMITS,
    ...CIRCUIT_LIMITS,
  });
});
