import { readFileSync } from "node:fs";
import { resolve } from "node:path";

const STUB = "\0on-demand:";

/**
 * A plugin for the CommonJS build. Each of `modules`, an entry that exports only functions, is loaded by the
 * first call of one of them. A plain import cannot do that, and a bundler that shakes the tree has no need of it.
 */
export function loadOnDemand(modules) {
  const names = new Map(Object.entries(modules).map(([name, path]) => [resolve(path), name]));
  return {
    name: "load-on-demand",
    resolveId: {
      order: "pre",
      async handler(source, importer) {
        if (importer?.startsWith(STUB)) return { id: source, external: true };
        if (!importer || importer.endsWith(".d.ts")) return null;
        const name = names.get((await this.resolve(source, importer))?.id);
        return name ? STUB + name : null;
      },
    },
    load(id) {
      if (!id.startsWith(STUB)) return null;
      const name = id.slice(STUB.length);
      const exported = readFileSync(modules[name], "utf8").matchAll(/^export function\*? (\w+)/gm);
      const stubs = Array.from(
        exported,
        ([, call]) => `export const ${call} = (...given) => $module().${call}(...given);`,
      );
      return [`let loaded;`, `const $module = () => (loaded ??= require("./${name}.cjs"));`, ...stubs].join(
        "\n",
      );
    },
  };
}
