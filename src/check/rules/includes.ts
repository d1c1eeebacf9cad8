import type { Body, Include } from "../../../grammar/ast";
import { checkProblems } from "../../diagnostics/codes/check";
import { run } from "../../parse/fragments";
import { parse } from "../../parse/parse";
import { readSource } from "../../parse/source";
import { grammarFor } from "../../parse/version";
import type { Checker, Unit } from "../checker";
import { fail } from "../../evaluate/fault";
import { isBuiltInInclude } from "../includes";
import { libraryGates, type LibraryName } from "../library";
import type { IncludedFile } from "../options";
import { Halt } from "../report";
import { declareGate } from "./gate-definitions";
import { checkBody } from "./statements";

export function checkInclude(checker: Checker, node: Include): void {
  const [, path] = node;
  if (isBuiltInInclude(path, checker.version, checker.strict)) return includeLibrary(checker, path, node);
  try {
    checker.includes.enter(path, (included) => includeFile(checker, included, node));
  } catch (thrown) {
    // Without the file, every name that it declares would be reported as well.
    checker.recover(thrown, node);
    throw new Halt();
  }
}

function includeFile(checker: Checker, included: IncludedFile, node: Include): void {
  const unit = checker.parsedFiles.get(included) ?? parseFile(checker, included);
  checker.units.set(node, unit);
  const outer = checker.source;
  checker.source = unit.source;
  checkBody(checker, unit.statements);
  checker.source = outer;
}

/** An included file is read in the version of the program that includes it. */
function parseFile({ options, version, strict, report, parsedFiles }: Checker, included: IncludedFile): Unit {
  const own = { ...options, version, file: included.file, origin: undefined };
  const source = report.adopt(readSource(included.source, own));
  // The specification allows it no header of its own, but Qiskit does.
  const statements = strict
    ? report.adopt(run(grammarFor(own).statements, source.text, own))
    : (report.adopt(parse(source.text, own))[1] as Body);
  parsedFiles.set(included, { source, statements });
  return { source, statements };
}

function includeLibrary(checker: Checker, library: LibraryName, [, , span]: Include): void {
  if (checker.libraries.has(library)) fail(checkProblems.included_twice(library));
  checker.libraries.add(library);
  for (const gate of libraryGates(library, checker.strict)) {
    const earlier = checker.scopes.find(gate.name);
    const isExtra = library === "qelib1.inc" && !gate.sources.includes("qelib1");
    // The two libraries share most of their gates, and version 2 has `CX` built in.
    if (earlier?.gate === gate || (earlier && isExtra)) continue;
    declareGate(checker, gate, span.start, "library").yields = isExtra;
  }
}
