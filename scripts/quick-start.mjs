// Plugins for the CommonJS build, which make `qasm` start sooner.
import { readFileSync } from "node:fs";

const STUB = "\0child-process";

/**
 * Commander is built into the command, as one file is found sooner than eight. It asks for `child_process`, and so
 * for all of Node's networking, though only subcommands that are programs of their own use that. We have none.
 */
export const builtInCommander = {
  name: "built-in-commander",
  resolveId: {
    order: "pre",
    handler: (source, importer) =>
      source === "node:child_process" && importer.includes("commander") ? STUB : null,
  },
  load: (id) => (id === STUB ? "module.exports = {};" : null),
  generateBundle() {
    const licence = readFileSync("node_modules/commander/LICENSE", "utf8");
    this.emitFile({ type: "asset", fileName: "NOTICES.txt", source: `commander\n\n${licence}` });
  },
};

/** A single character past Latin-1 makes V8 hold and scan a whole file in two bytes for each. */
export function asciiOnly(chunkName) {
  const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return {
    name: "ascii-only",
    generateBundle(_, files) {
      const chunk = Object.values(files).find(({ name, type }) => type === "chunk" && name === chunkName);
      if (chunk) chunk.code = chunk.code.replace(/[\u0080-\uffff]/g, escape);
    },
  };
}
