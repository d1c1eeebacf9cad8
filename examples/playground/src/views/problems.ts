import type { Diagnostic, Span } from "qasm-combinators";
import { byId, make } from "../dom";

export function showStatus(state: "ok" | "error" | "warning", text: string): void {
  Object.assign(byId("status"), { className: state, textContent: text });
}

export function showProblems(diagnostics: readonly Diagnostic[], onChoose: (span: Span) => void): void {
  const items = diagnostics.map((diagnostic) => {
    const { severity, line, column, message, hint, code } = diagnostic;
    const words = make("span", "words", message, ...(hint ? [make("span", "hint", hint)] : []));
    const button = make(
      "button",
      severity,
      make("span", "place", `${line}:${column}`),
      words,
      make("code", "", code),
    );
    button.onclick = () => onChoose(diagnostic);
    return make("li", "", button);
  });
  byId("problems").replaceChildren(...items);

  const counts = (["error", "warning"] as const)
    .map((kind) => ({ kind, count: diagnostics.filter(({ severity }) => severity === kind).length }))
    .filter(({ count }) => count > 0);
  const summary = counts.map(({ kind, count }) => `${count} ${kind}${count === 1 ? "" : "s"}`).join(", ");
  showStatus(counts[0]?.kind ?? "ok", summary || "No problems");
}
