/** The language server's view of the disk. It reads text, and loads no code. */
import { type Dirent, readdirSync } from "node:fs";
import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { IncludedFile } from "../../check/options";
import type { Result } from "../../diagnostics/result";
import type { Client, ServerHost } from "../../editor/lsp";
import type { Settings } from "../../editor/settings";
import { resolverWithin } from "../../node/includes";
import type { Config } from "../../node/config";
import { isInside, realPathOf, SOURCE_NAME } from "../../node/paths";
import { readBytes } from "../../node/read";

/** A search of the workspace for programs ends after this many files and folders. */
const MOST_VISITS: number = 50_000;

/** The folder is named as the resolver names it, with links resolved. Any other URI is its own name. */
function fileOf(uri: string): string {
  try {
    const path = fileURLToPath(uri);
    return join(realPathOf(dirname(path)) ?? dirname(path), basename(path));
  } catch {
    return uri;
  }
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !name.startsWith("."));
  } catch {
    return [];
  }
}

/** Where a file's includes are looked for, and the settings that say so. */
interface Places {
  readonly own: string | undefined;
  readonly current: string | undefined;
  readonly includePath: readonly string[];
  readonly config: Config;
  readonly faults: Settings["faults"];
}

export function diskHost(client: Client, findConfig: (folder: string) => Result<Config>): ServerHost {
  const folders = (): string[] =>
    client.folders
      .map(fileOf)
      .filter(isAbsolute)
      .map((folder) => realPathOf(folder) ?? folder);

  /** The workspace's folder is to a file what the current one is to the command. */
  const placesOf = (file: string): Places => {
    const own = isAbsolute(file) ? dirname(file) : undefined;
    const current = folders().find((folder) => own === undefined || isInside(own, folder));
    const base = own ?? current;
    const found = base === undefined ? undefined : findConfig(base);
    const config = found?.ok ? found.value : {};
    const added = (client.settings.includePath ?? []).flatMap((folder) =>
      isAbsolute(folder) ? folder : base === undefined ? [] : resolve(current ?? base, folder),
    );
    const includePath = [...(config.includePath ?? []), ...added];
    return { own, current, config, includePath, faults: found?.ok === false ? found.error.diagnostics : [] };
  };

  return {
    fileOf,
    uriOf: (file) => (/^\w{2,}:/.test(file) ? file : pathToFileURL(file).href),

    settingsFor(file): Settings {
      const { own, current, config, includePath, faults } = placesOf(file);
      const { settings } = client;
      const resolver = resolverWithin(
        { includePath },
        { current: () => current, above: own ? [own] : [], name: (real) => real },
      );
      return {
        dialects: [...(config.dialects ?? []), ...(settings.dialects ?? [])],
        version: config.version ?? settings.version,
        strict: config.strict ?? settings.strict,
        indent: config.indent,
        resolveInclude: (path, from) => resolver(path, from && isAbsolute(from) ? from : undefined),
        faults,
      };
    },

    listIncludes(file, folder) {
      const { own, current, includePath } = placesOf(file);
      const roots = [own, ...includePath, current].flatMap((root) => (root && realPathOf(root)) || []);
      return roots
        .flatMap((root) => realPathOf(resolve(root, folder)) ?? [])
        .filter((real) => roots.some((root) => isInside(real, root)))
        .flatMap((real) => entriesOf(real).filter(({ name }) => join(real, name) !== file))
        .flatMap((entry) =>
          entry.isDirectory() ? `${entry.name}/` : SOURCE_NAME.test(entry.name) ? entry.name : [],
        );
    },

    *listPrograms(near): Generator<IncludedFile> {
      const pending = folders();
      const isLoose = isAbsolute(near) && !pending.some((folder) => isInside(near, folder));
      let visits = 0;
      for (const folder of isLoose ? [dirname(near)] : pending) {
        for (const entry of entriesOf(folder)) {
          if (++visits > MOST_VISITS) return;
          const file = join(folder, entry.name);
          if (entry.isDirectory() && entry.name !== "node_modules") pending.push(file);
          const source = entry.isFile() && SOURCE_NAME.test(file) ? readable(file) : undefined;
          if (source) yield { file, source };
        }
      }
    },
  };
}

function readable(file: string): Uint8Array | undefined {
  try {
    return readBytes(file);
  } catch {
    return undefined;
  }
}
