import { readdirSync } from "node:fs";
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

/** The floors of `src/circuit`, from the ground up. Each imports only from those before it. */
const circuitFloors = [
  ["lists.ts"],
  ["error.ts"],
  ["limits.ts", "usage.ts"],
  ["math"],
  ["model"],
  ["gates"],
  ["transform"],
  ["simulate", "draw"],
  ["methods"],
  ["circuit.ts"],
];

/** A circuit knows no program, so it does without the checker too. */
const barredToCircuits = ["check", ...layers.slice(layers.indexOf("circuit") + 1)];

/** These gather the folders, so an import of one would be a way round the order. */
const entryPoints = ["index", "grammars", "circuits"];

const builtIns = {
  regex: `^(node:.*|${builtinModules.join("|")})$`,
  message: "Only src/node and src/cli may import Node built-ins.",
};

function restrict(files, forbidden, mayUseNode, ...more) {
  const direction = {
    regex: `^(\\.\\./)+(src/)?(${forbidden.join("|")})(/|$)`,
    message: "A folder imports only from those before it; see docs/architecture.md.",
  };
  const patterns = [...(forbidden.length ? [direction] : []), ...(mayUseNode ? [] : [builtIns])];
  return {
    files: [files],
    rules: {
      "no-restricted-imports": ["error", { patterns: [...patterns, ...more] }],
      "no-restricted-globals": mayUseNode ? "off" : ["error", "process", "Buffer", "require"],
    },
  };
}

function restrictFloor(part, at) {
  // The one pair that import each other: a gate's definition is a circuit.
  const allowed = part === "gates" ? [part, "circuit.ts"] : [part];
  const forbidden = circuitFloors
    .slice(at)
    .flat()
    .filter((other) => !allowed.includes(other));
  const isFile = part.endsWith(".ts");
  const floors = {
    regex: `^${isFile ? "\\./" : "(\\.\\./)+"}(circuit/)?(${forbidden.join("|").replaceAll(".ts", "")})(/|$)`,
    message: "A floor of src/circuit imports only from those below it; see docs/architecture.md.",
  };
  const files = `src/circuit/${isFile ? part : `${part}/**/*.ts`}`;
  return restrict(files, [...barredToCircuits, ...entryPoints], false, floors);
}

function restrictLayer(layer, at) {
  const above = layer === "circuit" ? barredToCircuits : layers.slice(at + 1);
  // The command has a `circuits.ts` of its own, and nothing stands above it.
  const forbidden = layer === "cli" ? [] : [...above, ...entryPoints];
  return restrict(`src/${layer}/**/*.ts`, forbidden, nodeLayers.includes(layer));
}

/** What is not listed would be under no rule. */
function requireListed(folder, listed) {
  const parts = readdirSync(new URL(folder, import.meta.url)).filter((name) => !name.startsWith("."));
  const unlisted = parts.find((part) => !listed.includes(part));
  if (unlisted) throw new Error(`give ${folder}/${unlisted} its place in the order in eslint.config.mjs`);
}

requireListed("src", [...layers, ...entryPoints.map((name) => `${name}.ts`)]);
requireListed("src/circuit", circuitFloors.flat());

/** A ready-made dialect uses only what any user's can. */
const publicOnly = {
  regex:
    "^(?!(\\./|parsimmon$|\\.\\./(define|openpulse)$|\\.\\./\\.\\./(index|circuits)$|\\.\\./\\.\\./\\.\\./grammar$))",
  message: "A dialect imports only the package's entry points, and what /dialects exports.",
};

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
  layers.map(restrictLayer),
  restrict("src/dialects/*/**/*.ts", [], false, publicOnly),
  circuitFloors.slice(0, -1).flatMap((floor, at) => floor.map((part) => restrictFloor(part, at))),
);
