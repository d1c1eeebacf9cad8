import { builtinModules } from "node:module";
import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

/** The folders of `src`. Each imports only from `grammar` and from those before it. */
const layers = [
  "diagnostics",
  "parse",
  "tree",
  "evaluate",
  "check",
  "print",
  "circuit",
  "interpret",
  "export",
  "convert",
  "dialects",
  "editor",
  "node",
  "cli",
];
const nodeLayers = ["node", "cli"];

const builtIns = {
  regex: `^(node:.*|${builtinModules.join("|")})$`,
  message: "Only src/node and src/cli may import Node built-ins.",
};

function restrict(files, forbidden, mayUseNode) {
  const direction = {
    regex: `^(\\.\\./)+(src/)?(${forbidden.join("|")})(/|$)`,
    message: "A folder imports only from those before it; see docs/architecture.md.",
  };
  const patterns = [...(forbidden.length ? [direction] : []), ...(mayUseNode ? [] : [builtIns])];
  return {
    files: [files],
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      "no-restricted-globals": mayUseNode ? "off" : ["error", "process", "Buffer", "require"],
    },
  };
}

export default defineConfig(
  { ignores: ["**/dist", "coverage"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["{grammar,src}/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/consistent-type-imports": "error",
    },
  },
  restrict("grammar/**/*.ts", ["src"], false),
  layers.map((layer, at) =>
    restrict(`src/${layer}/**/*.ts`, layers.slice(at + 1), nodeLayers.includes(layer)),
  ),
);
