// Gives each child and body of a changed node one key in all three texts, so that their atoms can be merged.
import type { Tagged } from "../../../grammar/ast";
import { childrenOf } from "../../tree/children";
import { slotOf } from "../../tree/roles";
import type { Job, Revision } from "./bodies";
import type { Lineage } from "./lineage";
import type { Page, Part } from "./page";

/** The source, and its tree as the printer writes it before and after the rewriting. */
export interface Pages {
  readonly source: Page;
  readonly before: Page;
  readonly after: Page;
  /** The node of `before` for each of the source's. */
  readonly twins: ReadonlyMap<Tagged, Tagged>;
}

export interface Matching {
  readonly parts: Record<"source" | "before" | "after", Part[]>;
  /** By key: what to write for each child, and for each body. */
  readonly jobs: ReadonlyMap<string, Job>;
  readonly revisions: ReadonlyMap<string, Revision>;
}

const BODY: string = "\nbody";

/** The nodes of each field. With `isRegister` the type is looked through, as its span holds the name. */
export function fieldsIn(node: Tagged, isRegister: boolean): Tagged[][] {
  const fields = node.map((field) => childrenOf([node[0], field]));
  return isRegister ? fields.with(2, childrenOf(fields[2][0])) : fields;
}

/** `old` is to become `node`; each has a twin in the printed text. */
export function matchParts(
  { old, oldTwin, node, twin }: Record<"old" | "oldTwin" | "node" | "twin", Tagged>,
  isRegister: boolean,
  { source, after }: Pages,
  lineage: Lineage,
): Matching {
  const [olds, oldTwins, nodes, newTwins] = [old, oldTwin, node, twin].map((tree) =>
    fieldsIn(tree, isRegister),
  );
  const parts: Matching["parts"] = { source: [], before: [], after: [] };
  const jobs = new Map<string, Job>();
  const revisions = new Map<string, Revision>();

  for (let field = 1; field < Math.max(olds.length, nodes.length); field++) {
    const revision = { olds: olds[field] ?? [], nodes: nodes[field] ?? [], twins: newTwins[field] ?? [] };
    const isList = Array.isArray(twin[field]) && twin[field] !== revision.twins[0];
    const role = slotOf(node, field)?.role;
    const holdsLines = role
      ? role === "statement" || role === "arm"
      : revision.olds.some((item) => source.isLine(item)) ||
        revision.twins.some((item) => after.isLine(item));
    if (isList && holdsLines) {
      const key = BODY + field;
      revisions.set(key, revision);
      parts.source.push({ key, nodes: revision.olds, isBody: true });
      parts.before.push({ key, nodes: oldTwins[field] ?? [], isBody: true });
      parts.after.push({ key, nodes: revision.twins, isBody: true });
      continue;
    }
    revision.olds.forEach((child, index) => {
      parts.source.push({ key: `\n${field} ${index}`, nodes: [child], isBody: false });
      parts.before.push({ key: `\n${field} ${index}`, nodes: [oldTwins[field][index]], isBody: false });
    });
    // With as many items as before, the commas stay where they are even if the items change places.
    const seats =
      revision.olds.length === revision.nodes.length
        ? undefined
        : lineage.seat(revision.olds, revision.nodes);
    revision.nodes.forEach((child, at) => {
      const index = seats?.[at].index ?? at;
      const key = index < 0 ? `\n${field} new ${at}` : `\n${field} ${index}`;
      parts.after.push({ key, nodes: [revision.twins[at]], isBody: false });
      jobs.set(key, { kind: "job", node: child, twin: revision.twins[at], old: revision.olds[index] });
    });
  }
  return { parts, jobs, revisions };
}
