import type { Include } from "../../../grammar/ast";
import { checkProblems } from "../../diagnostics/codes/check";
import { fail } from "../../evaluate/fault";
import type { Checker } from "../checker";
import { isBuiltInInclude } from "../includes";
import { libraryGates, type LibraryName } from "../library";
import { Halt } from "../report";
import { declareGate } from "./gate-definitions";
import type { Declaring } from "./names";

export function checkInclude(checker: Checker, node: Include): void {
  const [, path] = node;
  if (checker.dialects?.names.include(node)) return;
  if (isBuiltInInclude(path, checker.version, checker.strict)) return includeLibrary(checker, path, node);
  try {
    checker.includes.enter(node, ({ statements, source }) => {
      for (const statement of statements) checker.take(statement, source);
    });
  } catch (thrown) {
    // Without the file, every name that it declares would be reported as well.
    checker.recover(thrown, node);
    if (!checker.tolerance) throw new Halt();
    checker.scopes.loseDeclarations();
  }
}

function includeLibrary(
  checker: Declaring & Pick<Checker, "gates" | "strict">,
  library: LibraryName,
  [, , span]: Include,
): void {
  if (!checker.gates.addLibrary(library)) fail(checkProblems.included_twice(library));
  for (const gate of libraryGates(library, checker.strict)) {
    const earlier = checker.scopes.find(gate.name);
    const isExtra = library === "qelib1.inc" && !gate.sources.includes("qelib1");
    // The two libraries share most of their gates, and version 2 has `CX` built in.
    if (earlier?.gate === gate || (earlier && isExtra)) continue;
    declareGate(checker, gate, span.start, "library").yields = isExtra;
  }
}
