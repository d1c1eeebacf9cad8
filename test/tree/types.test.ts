import { join } from "node:path";
import ts from "typescript";

test.each(["tree", "print", "dialects"])("the tools are typed by tag, in test/%s", (folder) => {
  const root = join(__dirname, "../..");
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  const file = join(__dirname, "..", folder, "typed-usage.ts");
  const program = ts.createProgram(
    [file],
    ts.convertCompilerOptionsFromJson(config.compilerOptions, root).options,
  );
  const errors = program.getSemanticDiagnostics(program.getSourceFile(file));
  expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);
});
