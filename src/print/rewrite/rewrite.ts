import type { Bare, Extras, Node, Program, Standard, Tagged } from "../../../grammar/ast";
import { printProblems } from "../../diagnostics/codes/print";
import { failure, type Result, success, unwrap } from "../../diagnostics/result";
import type { SourceText } from "../../diagnostics/source-text";
import { type ParseOptions, scanSettings, type Source } from "../../parse/options";
import { parse, type ParseResult, parseSource } from "../../parse/parse";
import { nestsAtFirst } from "../../parse/reading";
import { grammarFor } from "../../parse/version";
import { isTagged } from "../../tree/children";
import { isStatement } from "../../tree/guards";
import { isSameTree } from "../../tree/same";
import type { Replacement, Rewriter } from "../../tree/transform";
import { type Place, walk } from "../../tree/walk";
import { indentUnit, type PrintOptions } from "../options";
import { printOrRefuse } from "../print";
import { Refusal, refuse, refuseField } from "../refusal";
import { borrowedPrinters } from "./borrowed";
import { Lineage, twinsOf } from "./lineage";
import { join } from "./output";
import { extentOf, Page } from "./page";
import { Planner } from "./planner";

export interface RewriteOptions<X extends Extras = Standard>
  extends ParseOptions<X>, Pick<PrintOptions<X>, "printers"> {
  /** One level of indentation in new text: a number of spaces, or `"tab"`. By default the source's own. */
  readonly indent?: number | "tab" | undefined;
}

/** How many misread statements are singled out. Each costs a pass over the whole text. */
const ATTEMPTS: number = 8;

/**
 * Applies a rewriter of `transform` to a text, and changes the text only where the tree changed. No comment is lost.
 * The program need only parse. A tree that cannot be written is refused as `print` refuses it.
 *
 * @example rewrite(source, { barrier: () => null })
 */
export function rewrite<X extends Extras = Standard>(
  source: Source,
  rewriter: NoInfer<Rewriter<Bare<Node<X>>>>,
  options?: RewriteOptions<X>,
): Result<string>;
export function rewrite<X extends Extras = Standard>(
  source: Source,
  rewriter: NoInfer<(node: Bare<Node<X>>, place: Place<Bare<Node<X>>>) => Replacement<Bare<Node<X>>>>,
  options?: RewriteOptions<X>,
): Result<string>;
export function rewrite(
  input: Source,
  rewriter: object,
  options: RewriteOptions<Extras> = {},
): Result<string> {
  const parsed = parseSource(input, options as ParseOptions);
  if (!parsed.ok) return { ok: false, error: parsed.error };
  const { program, source } = parsed.value;
  const lineage = new Lineage(program, rewriter);
  // An old node stands for its text, so a change made inside one would be lost.
  if (!isSameTree(program, unwrap(parse(input, options as ParseOptions))))
    throw new TypeError("a rewriter must not change a node; return a new one, such as node.with(1, name)");
  if (lineage.root === program) return success(source.text, parsed.warnings);
  const nestedComments =
    nestsAtFirst(options) || parsed.warnings.some(({ code }) => code === "nested_comment");
  try {
    return success(write(program, source, lineage, { ...options, nestedComments }), parsed.warnings);
  } catch (error) {
    if (error instanceof Refusal) return failure([error.diagnose(source)]);
    throw error;
  }
}

/** The step from the first statement that begins a line to one inside it that does. */
function indentOf(program: Tagged, page: Page): number | "tab" | undefined {
  let step: string | undefined;
  walk(program, (node, { ancestors, skip, stop }) => {
    if (node[0] === "gate_call") skip();
    const outer =
      ancestors.length === 2 && isStatement(node) ? page.marginAt(extentOf(ancestors[1]).start) : undefined;
    step = outer === undefined ? undefined : page.marginAt(extentOf(node).start)?.slice(outer.length);
    if (step) stop();
  });
  return step?.includes("\t") ? "tab" : step ? Math.min(step.length, 16) : undefined;
}

function write(
  program: Program,
  { text }: SourceText,
  lineage: Lineage,
  given: RewriteOptions<Extras>,
): string {
  const { root } = lineage;
  if (!isTagged(root) || root[0] !== "program")
    refuse(printProblems.misplaced_node(root, "program"), program);
  const version = root[2] === 2 ? 2 : 3;
  const options = { ...given, limits: { ...given.limits, sourceSize: Infinity } };
  const pageOf = (text: string, version: Program[2]): Page =>
    new Page(
      text,
      grammarFor({ ...options, version }),
      scanSettings(options, version, options.nestedComments!, 0),
    );
  const source = pageOf(text, program[2]);
  const indent = options.indent ?? indentOf(program, source);
  const borrowed = options.grammar ? borrowedPrinters(program, text, lineage) : {};

  const read = (text: string, version: Program[2]): ParseResult =>
    parse(text, { ...options, version } as ParseOptions);
  const printed = (tree: Tagged, version: Program[2]): [Page, Program] => {
    const text = printOrRefuse(tree, {
      ...options,
      version,
      indent,
      printers: { ...borrowed, ...options.printers },
    });
    const result = read(text, version);
    if (result.ok) return [pageOf(text, version), result.value];
    refuse(printProblems.invalid_in_target(version, result.error.diagnostics[0].message), undefined);
  };
  // Only the statements that changed are printed, and those that tell whether a header is in its place.
  if (!Array.isArray(root[1])) refuseField(root, 1);
  const olds = program[1] as readonly Tagged[];
  const nodes = root[1] as readonly Tagged[];
  const changed = (list: readonly Tagged[], other: readonly Tagged[]): Tagged[] => {
    const kept = new Set(version === program[2] ? other : []);
    return list.filter((node, at) => !kept.has(node) || at === 0 || node[0] === "version");
  };
  const gone = ["program", changed(olds, nodes), program[2]] as const;
  const come = changed(nodes, olds);
  const [after, [, printedNodes]] = printed(["program", come, version], version);
  const [before, oldTwin] = printed(gone, program[2]);
  let next = 0;
  const wanted = nodes.map((node): Tagged => (node === come[next] ? printedNodes[next++] : node));
  lineage.noteSurvivors();
  const pages = { source, before, after, twins: twinsOf(gone, oldTwin) };
  const revision = { olds, nodes, twins: wanted };

  // The text is read back. A dialect's syntax, or another version, may not bear the old text beside the new:
  // then the statement that was misread is written anew, and at last all of them.
  const anew = new Set<Tagged>();
  for (let attempt = 0; attempt <= ATTEMPTS + 1; attempt++) {
    if (attempt > ATTEMPTS) for (const twin of printedNodes) anew.add(twin);
    const written = join(new Planner(pages, lineage, indentUnit({ indent }), anew).pieces(revision), source);
    const result = read(written, version);
    const found = result.ok ? result.value[1] : result.partial;
    if (result.ok && isSameTree(found, wanted)) return written;
    const misread = wanted.findIndex((twin, at) => !isSameTree(twin, found[at]));
    if (wanted[misread] !== nodes[misread]) anew.add(wanted[misread]);
  }
  refuse(printProblems.invalid_in_target(version, "it does not read back as written"), undefined);
}
