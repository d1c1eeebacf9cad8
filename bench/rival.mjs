import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { runInThisContext } from "node:vm";
import { buildSync } from "esbuild";

export const qdkWasm = () =>
  readFileSync(new URL("../lib/web/qsc_wasm_bg.wasm", import.meta.resolve("qsharp-lang")));

// qasm-ts is bundled because it does not load in plain Node 20.
const { outputFiles } = buildSync({
  stdin: { contents: 'export { parseString } from "qasm-ts";', resolveDir: import.meta.dirname },
  bundle: true,
  write: false,
  platform: "node",
  format: "cjs",
});
const bundle = { exports: {} };
runInThisContext(`(function (module, require) {${outputFiles[0].text}\n})`)(
  bundle,
  createRequire(import.meta.url),
);

export const rivalParse = ({ source, version }) => bundle.exports.parseString(source, version);

/** What qasm-ts makes of a program within the limit: "taken", "refused" or "slow". */
export function tryRival(program, limitMs) {
  globalThis.rivalTrial = () => rivalParse(program);
  try {
    runInThisContext("rivalTrial()", { timeout: limitMs });
    return "taken";
  } catch (error) {
    return error.code === "ERR_SCRIPT_EXECUTION_TIMEOUT" ? "slow" : "refused";
  }
}
