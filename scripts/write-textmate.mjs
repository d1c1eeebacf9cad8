// Writes the TextMate grammar into the package, from the tables that the parser uses.
import { writeFileSync } from "node:fs";
import { buildSync } from "esbuild";

const [{ text }] = buildSync({
  entryPoints: ["editors/textmate.ts"],
  bundle: true,
  format: "esm",
  write: false,
}).outputFiles;
const { textMateGrammar } = await import(`data:text/javascript,${encodeURIComponent(text)}`);
writeFileSync("dist/openqasm.tmLanguage.json", `${JSON.stringify(textMateGrammar, null, 2)}\n`);
