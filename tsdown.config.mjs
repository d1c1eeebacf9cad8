import { defineConfig } from "tsdown";
import { loadOnDemand } from "./scripts/load-on-demand.mjs";
import { asciiOnly, builtInCommander } from "./scripts/quick-start.mjs";

const library = {
  index: "src/index.ts",
  grammar: "src/grammars.ts",
  circuit: "src/circuits.ts",
  dialects: "src/dialects/index.ts",
  editor: "src/editor/index.ts",
  lsp: "src/editor/lsp/index.ts",
  node: "src/node/index.ts",
};

/** Converting and loading bring in all of circuits, and factorising brings in ml-matrix. */
const onDemand = {
  converting: "src/convert/convert.ts",
  loading: "src/node/load.ts",
  factorising: "src/circuit/math/factorise.ts",
};

/** Modules that are used together share a file, since finding and opening one costs more than its few lines do. */
function together(name, modules) {
  return { name, test: (id) => new RegExp(`/src/(${modules})\\.ts$`).test(id.replaceAll("\\", "/")) };
}

const parsing = together(
  "parsing",
  "parse/(parse|stream|sink)|tree/(objects|strip)|diagnostics/render|dialects/signs",
);
const disk = together("disk", "node/(heap|paths)");
const command = together("command", "cli/(io|settings|list)");

const browserOnly = { "diagnostics/inspect.browser": "src/diagnostics/inspect.browser.ts" };

const quiet = { logLevel: "warn", checks: { pluginTimings: false } };

// Node always runs the CommonJS build (see scripts/wrap-for-import.mjs); bundlers get real modules to shake.
export default defineConfig([
  {
    ...quiet,
    entry: { ...library, ...onDemand, qasm: "src/cli/qasm.ts" },
    format: "cjs",
    dts: true,
    plugins: [loadOnDemand(onDemand), builtInCommander, asciiOnly(parsing.name)],
    deps: { onlyBundle: ["commander"] },
    outputOptions: (options, _, { cjsDts }) =>
      cjsDts ? options : { ...options, comments: false, codeSplitting: { groups: [parsing, disk, command] } },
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
