import { resolve } from "node:path";
import ts from "typescript";

const options = {
  strict: true,
  noEmit: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  types: ["node"],
  lib: ["lib.es2023.d.ts"],
};

/** The type errors of modules that import the built package, as a user's strict project would see them. */
export function typeErrors(sources: Record<string, string>) {
  const files = new Map(Object.entries(sources).map(([name, text]) => [resolve("test", name), text]));
  const host = ts.createCompilerHost(options);
  const { readFile, fileExists } = host;
  host.readFile = (path) => files.get(resolve(path)) ?? readFile(path);
  host.fileExists = (path) => files.has(resolve(path)) || fileExists(path);
  const program = ts.createProgram([...files.keys()], options, host);
  return ts.getPreEmitDiagnostics(program).map((error) => ts.formatDiagnostic(error, host));
}
