import { defineConfig } from "tsdown";
import { loadOnDemand } from "./scripts/load-on-demand.mjs";

const library = {
  index: "src/index.ts",
  grammar: "src/grammars.ts",
  circuit: "src/circuits.ts",
  dialects: "src/dialects/index.ts",
  editor: "src/editor/index.ts",
  lsp: "src/editor/lsp/index.ts",
  node: "src/node/index.ts",
};

/** Converting brings in all of circuits, and factorising brings in ml-matrix. */
const onDemand = { converting: "src/convert/convert.ts", factorising: "src/circuit/math/factorise.ts" };

/** What every use needs goes into one file, since finding and opening a file costs more than its few lines do. */
const parsing = {
  name: "parsing",
  test: /[\\/](src[\\/]parse[\\/](parse|stream)|src[\\/]tree[\\/](objects|strip)|src[\\/]diagnostics[\\/]render)\.ts$/,
};

const browserOnly = { "diagnostics/inspect.browser": "src/diagnostics/inspect.browser.ts" };

const quiet = { logLevel: "warn", checks: { pluginTimings: false } };

// Node always runs the CommonJS build (see scripts/wrap-for-import.mjs); bundlers get real modules to shake.
export default defineConfig([
  {
    ...quiet,
    entry: { ...library, ...onDemand, qasm: "src/cli/qasm.ts" },
    format: "cjs",
    dts: true,
    plugins: [loadOnDemand(onDemand)],
    outputOptions: (options, _, { cjsDts }) =>
      cjsDts ? options : { ...options, comments: false, codeSplitting: { groups: [parsing] } },
  },
  {
    ...quiet,
    entry: { ...library, ...browserOnly },
    format: "esm",
    outDir: "dist/esm",
    unbundle: true,
    dts: false,
  },
]);
