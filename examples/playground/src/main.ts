/** Joins the controls, the worker and the views. */
import type { Diagnostic, Version } from "qasm-combinators";
import { qasm2, qasm3 } from "qasm-combinators/grammar";
import { byId, debounced, tell } from "./dom";
import { EXAMPLES, FIRST_EXAMPLE } from "./examples";
import { readLink, writeLink } from "./link";
import { type Job, PROGRAM, type Sketch } from "./protocol";
import { Runner } from "./runner";
import { drawingWidth, fadeCircuit, showCircuit } from "./views/circuit";
import { Editor } from "./views/editor";
import { showProblems, showStatus } from "./views/problems";
import { TreeView } from "./views/tree";

const [examples, versions, productions] = ["examples", "version", "production"].map(byId<HTMLSelectElement>);
const [analyser, rewriter] = [new Runner(), new Runner()];
const tree = new TreeView((span) => editor.select(span));
const editor: Editor = new Editor(byId("editor"), { onEdit: changed, onCursor: (at) => tree.reveal(at) });
const analyseSoon = debounced(100, analyse);
const linkSoon = debounced(400, () => writeLink(sketch()));
const hideNoticeSoon = debounced(6000, () => tell(byId("notice"), undefined));

let otherVersion: Version = 2;
let drawnWidth: number = drawingWidth();

function sketch(): Sketch {
  const version = versions.value ? (Number(versions.value) as Version) : undefined;
  return { source: editor.source, version, production: productions.value };
}

function open({ source, version, production }: Sketch): void {
  versions.value = String(version ?? "");
  listProductions(production);
  editor.source = source;
  changed();
}

function openAfresh(given: Sketch): void {
  showCircuit({});
  open(given);
}

function listProductions(wanted: string): void {
  const names = Object.keys(versions.value === "2" ? qasm2 : qasm3).filter((name) => name !== PROGRAM);
  productions.replaceChildren(...[PROGRAM, ...names.sort()].map((name) => new Option(name)));
  productions.value = names.includes(wanted) ? wanted : PROGRAM;
}

function notify(text: string): void {
  tell(byId("notice"), text);
  hideNoticeSoon();
}

/** Whatever is under way is about an older sketch, and must not be shown. */
function changed(): void {
  analyser.cancel();
  rewriter.cancel();
  document.body.ariaBusy = "true";
  const isFragment = productions.value !== PROGRAM;
  byId("circuit").hidden = isFragment;
  for (const id of ["format", "convert"]) byId<HTMLButtonElement>(id).disabled = isFragment;
  analyseSoon();
  linkSoon();
}

function showDiagnostics(diagnostics: readonly Diagnostic[]): void {
  editor.underline(diagnostics);
  showProblems(diagnostics, (span) => {
    editor.select(span);
    editor.focus();
  });
}

function analyse(): void {
  let checked: readonly Diagnostic[] | undefined;
  analyser.submit({ kind: "analyse", sketch: sketch(), pixels: drawnWidth }, (report) => {
    if (report.kind === "tokens") return editor.highlight(report.tokens);
    if (report.kind === "syntax") {
      showDiagnostics((checked = report.diagnostics));
      tree.show(report);
      tree.reveal(editor.cursor);
      otherVersion = report.version === 2 ? 3 : 2;
      byId("convert").textContent = `Convert to ${otherVersion}`;
      byId("timing").textContent =
        `OpenQASM ${report.version} · parsed in ${report.milliseconds.toFixed(1)} ms`;
      if (productions.value === PROGRAM) return;
    } else if (report.kind === "circuit") {
      if (report.diagnostics.length > 0) showDiagnostics([...checked!, ...report.diagnostics]);
      if (report.figures) showCircuit(report);
      else fadeCircuit(report.note);
    } else if (report.kind === "failed") {
      if (!checked) {
        showDiagnostics([]);
        tree.show({ rows: [], isCut: false, tuples: "" });
        byId("timing").textContent = "";
      }
      fadeCircuit(report.message);
      showStatus("warning", report.message);
    }
    document.body.ariaBusy = "false";
  });
}

function rewrite(job: Job): void {
  rewriter.submit(job, (report) => {
    if (report.kind === "failed") notify(report.message);
    if (report.kind !== "rewritten") return;
    if (report.source === job.sketch.source) return notify("Nothing to change.");
    // The new header decides the version, and so does the old one after an undo.
    open({ ...job.sketch, source: report.source, ...(job.kind === "convert" && { version: undefined }) });
    editor.focus();
    if (report.warnings.length > 0) notify(report.warnings.join("\n"));
  });
}

async function share(): Promise<void> {
  if (!writeLink(sketch())) return notify("This program is too long for a link.");
  try {
    await navigator.clipboard.writeText(location.href);
    notify("The link is copied.");
  } catch {
    notify("The link is in the address bar: copy it from there.");
  }
}

examples.append(...Array.from(EXAMPLES.keys(), (name) => new Option(name)));
examples.onchange = () => {
  openAfresh(EXAMPLES.get(examples.value)!);
  examples.value = "";
};
versions.onchange = () => {
  listProductions(productions.value);
  changed();
};
productions.onchange = changed;
byId("format").onclick = () => rewrite({ kind: "format", sketch: sketch() });
byId("convert").onclick = () => rewrite({ kind: "convert", sketch: sketch(), to: otherVersion });
byId("share").onclick = share;
onhashchange = () => openAfresh(readLink() ?? sketch());
onresize = () => {
  if (drawnWidth === drawingWidth()) return;
  drawnWidth = drawingWidth();
  analyseSoon();
};
openAfresh(readLink() ?? FIRST_EXAMPLE);
