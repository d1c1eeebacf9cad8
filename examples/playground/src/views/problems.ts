import { byId, make } from "../dom";
import type { Problem } from "../language";

export function showStatus(state: "ok" | "error" | "warning", text: string): void {
  Object.assign(byId("status"), { className: state, textContent: text });
}

/** An unused name is only faded, and not listed. */
export function showProblems(
  all: readonly Problem[],
  onChoose: (problem: Problem) => void,
  onFix: (problem: Problem) => void,
): void {
  const problems = all.filter(({ severity }) => severity !== "hint");
  const items = problems.map((problem) => {
    const { severity, line, column, message, hint, code, fix } = problem;
    const words = make("span", "words", message, ...(hint ? [make("span", "hint", hint)] : []));
    const button = make(
      "button",
      severity,
      make("span", "place", `${line}:${column}`),
      words,
      make("code", "", code),
    );
    button.onclick = () => onChoose(problem);
    const mend =
      fix && Object.assign(make("button", "fix", "Fix"), { title: fix.title, onclick: () => onFix(problem) });
    return make("li", "", button, ...(mend ? [mend] : []));
  });
  byId("problems").replaceChildren(...items);

  const counts = (["error", "warning"] as const)
    .map((kind) => ({ kind, count: problems.filter(({ severity }) => severity === kind).length }))
    .filter(({ count }) => count > 0);
  const summary = counts.map(({ kind, count }) => `${count} ${kind}${count === 1 ? "" : "s"}`).join(", ");
  showStatus(counts[0]?.kind ?? "ok", summary || "No problems");
}
