import type { Span } from "qasm-combinators";
import { byId, make, tell } from "../dom";
import type { Syntax, TreeRow } from "../protocol";

/** A tree of no more rows than this is shown open. */
const SMALL_TREE: number = 30;
const DEEPEST_INDENT: number = 30;

/** The outline of the tree. Rows are known by their place in `rows`. */
export class TreeView {
  private readonly element: HTMLElement = byId("tree");
  private rows: readonly TreeRow[] = [];
  private open: Set<number> = new Set();
  private visible: Map<number, HTMLElement> = new Map();
  private current: number = 0;

  constructor(private readonly onChoose: (span: Span) => void) {
    this.element.onkeydown = (event) => {
      if (this.rows.length > 0 && this.press(event.key)) event.preventDefault();
    };
  }

  show({ rows, isCut, tuples }: Pick<Syntax, "rows" | "isCut" | "tuples">): void {
    const cut = isCut ? `Only the first ${rows.length.toLocaleString("en")} nodes are shown.` : undefined;
    tell(byId("tree-note"), rows.length === 0 ? "There is no tree to show." : cut);
    byId("tuples").textContent = tuples;
    this.rows = rows;
    this.open = new Set(rows.length <= SMALL_TREE ? rows.keys() : [0]);
    this.current = 0;
    this.render();
  }

  /** Opens the way to the innermost node at an offset of the source. */
  reveal(offset: number): void {
    const path = [...this.rows.keys()].filter((at) => {
      const { span } = this.rows[at];
      return span && span.start <= offset && offset < span.end;
    });
    const closed = path.slice(0, -1).filter((at) => !this.open.has(at));
    for (const at of closed) this.open.add(at);
    if (closed.length > 0) this.render();
    if (path.length > 1) this.moveTo(path.at(-1)!);
  }

  private hasChildren(at: number): boolean {
    return this.rows[at + 1]?.depth > this.rows[at].depth;
  }

  private render(): void {
    this.visible = new Map();
    let deepest = Infinity;
    this.rows.forEach(({ depth }, at) => {
      if (depth > deepest) return;
      deepest = this.open.has(at) ? Infinity : depth;
      this.visible.set(at, this.itemFor(at));
    });
    this.element.replaceChildren(...this.visible.values());
  }

  private itemFor(at: number): HTMLElement {
    const { depth, field, tag, detail } = this.rows[at];
    const twist = make("span", "twist");
    const item = make(
      "div",
      "",
      twist,
      make("span", "field", field),
      make("span", "tag", tag),
      make("span", "detail", detail),
    );
    Object.assign(item, { id: `node-${at}`, role: "treeitem", ariaLevel: String(depth + 1) });
    item.style.setProperty("--depth", String(Math.min(depth, DEEPEST_INDENT)));
    if (this.hasChildren(at)) item.ariaExpanded = String(this.open.has(at));
    item.onclick = ({ target }) => {
      this.setOpen(at, target !== twist || !this.open.has(at));
      this.choose(at);
    };
    return item;
  }

  private setOpen(at: number, isOpen: boolean): void {
    if (!this.hasChildren(at) || isOpen === this.open.has(at)) return;
    if (isOpen) this.open.add(at);
    else this.open.delete(at);
    this.render();
  }

  private moveTo(at: number): void {
    this.visible.get(this.current)?.removeAttribute("aria-selected");
    const item = this.visible.get((this.current = at));
    if (!item) return;
    item.ariaSelected = "true";
    this.element.setAttribute("aria-activedescendant", item.id);
    // `scrollIntoView` would move the page too, away from the editor on a narrow screen.
    const { scrollTop, clientHeight } = this.element;
    const least = item.offsetTop + 2 * item.offsetHeight - clientHeight;
    this.element.scrollTop = Math.min(Math.max(scrollTop, least), item.offsetTop);
  }

  private choose(at: number): void {
    this.moveTo(at);
    const { span } = this.rows[at];
    if (span) this.onChoose(span);
  }

  /** Says whether the key is one of the tree's. */
  private press(key: string): boolean {
    const { current, rows } = this;
    const order = [...this.visible.keys()];
    const place = order.indexOf(current);
    const isOpen = this.hasChildren(current) && this.open.has(current);
    const parent = order.findLast((at) => at < current && rows[at].depth < rows[current].depth);
    const targets = new Map([
      ["ArrowDown", order[place + 1]],
      ["ArrowUp", order[place - 1]],
      ["ArrowRight", isOpen ? current + 1 : current],
      ["ArrowLeft", isOpen ? current : parent],
      ["Home", 0],
      ["End", order.at(-1)],
      ["Enter", current],
    ]);
    if (!targets.has(key)) return false;
    if (key === "ArrowRight" || key === "ArrowLeft") this.setOpen(current, key === "ArrowRight");
    this.choose(targets.get(key) ?? current);
    return true;
  }
}
