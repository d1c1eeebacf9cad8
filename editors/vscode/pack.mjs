// Gathers the extension in dist/extension, and packs that into dist/openqasm.vsix. The package must be built.
import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";

const here = dirname(fileURLToPath(import.meta.url));
const root = join(here, "../..");
const folder = join(here, "dist/extension");
const read = (...path) => readFileSync(join(...path), "utf8");

rmSync(join(here, "dist"), { recursive: true, force: true });
const { metafile } = await build({
  absWorkingDir: here,
  entryPoints: ["src/extension.ts", "src/server.ts"],
  outdir: folder,
  bundle: true,
  minify: true,
  metafile: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
});

// The licences of the bundled packages ask that their text goes with them.
const bundled = new Set(
  Object.keys(metafile.inputs).flatMap((path) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
);
const notices = [...bundled].sort().map((path) => {
  const { name, license } = JSON.parse(read(here, path, "package.json"));
  const file = readdirSync(join(here, path)).find((name) => /^licen[sc]e/i.test(name));
  return `${name}\n\n${file ? read(here, path, file) : license}`;
});
writeFileSync(join(folder, "NOTICES.txt"), notices.join("\n\n"));

const { version } = JSON.parse(read(root, "package.json"));
writeFileSync(
  join(folder, "package.json"),
  JSON.stringify({ ...JSON.parse(read(here, "manifest.json")), version }, null, 2),
);
copyFileSync(join(root, "LICENSE"), join(folder, "LICENSE.txt"));
copyFileSync(join(root, "dist/openqasm.tmLanguage.json"), join(folder, "openqasm.tmLanguage.json"));
for (const name of ["README.md", "language-configuration.json"])
  copyFileSync(join(here, name), join(folder, name));

const packagePath = join(here, "dist/openqasm.vsix");
await createVSIX({ cwd: folder, packagePath, dependencies: false, allowMissingRepository: true });
