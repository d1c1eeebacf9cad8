/** Joins the controls, the worker and the views. */
import type { Diagnostic, Version } from "qasm-combinators";
import { qasm2, qasm3 } from "qasm-combinators/grammar";
import { byId, debounced, tell } from "./dom";
import { EXAMPLES, FIRST_EXAMPLE } from "./examples";
import { Language, type Problem } from "./language";
import { readLink, writeLink } from "./link";
import { type DialectName, PROGRAM, type Sketch, type Syntax } from "./protocol";
import { Runner } from "./runner";
import { drawingWidth, fadeCircuit, showCircuit } from "./views/circuit";
import { Editor } from "./views/editor";
import { Outcomes } from "./views/outcomes";
import { showProblems, showStatus } from "./views/problems";
import { TreeView } from "./views/tree";

const [examples, versions, productions] = ["examples", "version", "production"].map(byId<HTMLSelectElement>);
const [analyser, rewriter] = [new Runner(), new Runner()];
const dialectBoxes = [...byId("dialects").querySelectorAll("input")];
const language = new Language();
const outcomes = new Outcomes(sketch);
const tree = new TreeView((span) => editor.select(span));
const editor: Editor = new Editor(byId("editor"), language.extension, {
  onEdit: changed,
  onCursor: (at) => tree.reveal(at),
});
const analyseSoon = debounced(100, () => void analyse());
const linkSoon = debounced(400, () => writeLink(sketch()));
const hideNoticeSoon = debounced(6000, () => tell(byId("notice"), undefined));

let otherVersion: Version = 2;
/** Counts the changes, so that an answer about an older sketch can be dropped. */
let revision: number = 0;
let drawnWidth: number = drawingWidth();

function sketch(): Sketch {
  const version = versions.value ? (Number(versions.value) as Version) : undefined;
  const dialects = dialectBoxes.filter(({ checked }) => checked).map(({ value }) => value as DialectName);
  return { source: editor.source, version, dialects, production: productions.value };
}

function open({ source, version, production, dialects = [] }: Sketch): void {
  for (const box of dialectBoxes) box.checked = dialects.includes(box.value as DialectName);
  versions.value = String(version ?? "");
  listProductions(production);
  editor.source = source;
  changed();
}

function openAfresh(given: Sketch): void {
  showCircuit({});
  outcomes.clear();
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
  revision++;
  outcomes.outdate();
  analyser.cancel();
  rewriter.cancel();
  document.body.ariaBusy = "true";
  const isFragment = productions.value !== PROGRAM;
  for (const id of ["circuit", "outcomes"]) byId(id).hidden = isFragment;
  for (const id of ["format", "convert"]) byId<HTMLButtonElement>(id).disabled = isFragment;
  analyseSoon();
  linkSoon();
}

function report(problems: readonly Problem[]): void {
  const reported = revision;
  const choose = (problem: Problem): void => {
    editor.select(problem);
    editor.focus();
  };
  const mend = ({ fix }: Problem): void => void (revision === reported && editor.apply(fix!.edits));
  editor.underline(problems, mend);
  showProblems(problems, choose, mend);
}

/** The library's own fixes have no title, and the service has offered those of a program. */
function problemsOf(diagnostics: readonly Diagnostic[]): Problem[] {
  return diagnostics.map((diagnostic) => ({ ...diagnostic, fix: undefined }));
}

async function analyse(): Promise<void> {
  const [asked, given] = [revision, sketch()];
  const isProgram = given.production === PROGRAM;
  const review = await language.review(editor.view, given).catch((error: Error) => error);
  if (asked !== revision) return;
  if (review instanceof Error) return giveUp(review.message, []);
  editor.highlight(review.tokens);
  const checked = isProgram ? review.problems : [];
  const isSound = isProgram && !checked.some(({ severity }) => severity === "error");
  if (isProgram) report(checked);
  if (isProgram && !isSound) fadeCircuit("The circuit is drawn once the errors are mended.");

  let hasTree = false;
  analyser.submit({ kind: "analyse", sketch: given, pixels: isSound ? drawnWidth : undefined }, (answer) => {
    if (answer.kind === "failed") return giveUp(answer.message, hasTree ? undefined : checked);
    if (answer.kind === "syntax") {
      hasTree = true;
      if (!isProgram) report(problemsOf(answer.diagnostics));
      showSyntax(answer);
      if (isSound) return;
    } else if (answer.kind === "circuit") {
      const added = answer.diagnostics.filter(
        ({ code, start }) => !checked.some((seen) => seen.code === code && seen.start === start),
      );
      if (added.length > 0) report([...checked, ...problemsOf(added)]);
      if (answer.figures) showCircuit(answer);
      else fadeCircuit(answer.note);
    }
    document.body.ariaBusy = "false";
  });
}

function showSyntax(syntax: Syntax): void {
  const { version, dialects, inputs, milliseconds } = syntax;
  tree.show(syntax);
  tree.reveal(editor.cursor);
  outcomes.askFor(inputs);
  otherVersion = version === 2 ? 3 : 2;
  byId("convert").textContent = `Convert to ${otherVersion}`;
  byId("timing").textContent =
    `OpenQASM ${[version, ...dialects].join(" + ")} · parsed in ${milliseconds.toFixed(1)} ms`;
}

/** With `problems`, the work ended before there was a tree, and those are all that is known. */
function giveUp(message: string, problems?: readonly Problem[]): void {
  if (problems) {
    report(problems);
    tree.show({ rows: [], isCut: false, tuples: "" });
    byId("timing").textContent = "";
  }
  fadeCircuit(message);
  showStatus("warning", message);
  document.body.ariaBusy = "false";
}

async function format(): Promise<void> {
  const asked = revision;
  const edits = await language.format(editor.view).catch((error: Error) => error);
  if (asked !== revision) return;
  if (edits instanceof Error) notify(`Cannot format: ${edits.message}`);
  else if (edits.length > 0) editor.apply(edits);
  else notify("Nothing to change. A statement with a syntax error stays as it is.");
}

function convert(): void {
  const given = sketch();
  rewriter.submit({ kind: "convert", sketch: given, to: otherVersion }, (answer) => {
    if (answer.kind === "failed") notify(answer.message);
    if (answer.kind !== "rewritten") return;
    // The new header decides the version, and so does the old one after an undo. No dialect is left in the text.
    open({ production: PROGRAM, source: answer.source });
    editor.focus();
    if (answer.warnings.length > 0) notify(answer.warnings.join("\n"));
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
productions.onchange = byId("dialects").onchange = changed;
byId("format").onclick = format;
byId("convert").onclick = convert;
byId("share").onclick = share;
onhashchange = () => openAfresh(readLink() ?? sketch());
onresize = () => {
  if (drawnWidth === drawingWidth()) return;
  drawnWidth = drawingWidth();
  analyseSoon();
};
openAfresh(readLink() ?? FIRST_EXAMPLE);
