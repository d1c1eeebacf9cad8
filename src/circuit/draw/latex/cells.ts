/** Figures as the cells of a quantikz matrix. */
import {
  type Box,
  type Bracket,
  type Column,
  type Figure,
  isBracket,
  isMark,
  isOnEdge,
  type Mark,
  type Part,
  spanOfPart,
} from "../figure";
import { labelMath, upright } from "./escape";

/** How far a barrier reaches beyond its outer wires. */
const OVERHANG: string = "3.5mm";

/** Small text at one side of a cell's node, as an option of that node. It is in math mode, as the cell is. */
export function note(side: string, math: string, distance: string = "2pt"): string {
  return `label={[inner sep=1.5pt,label distance=${distance}]${side}:{\\scriptstyle ${math}}}`;
}

/** The cells of one column, from the top. Each draws the wire that comes to it from the left. */
export class Cells {
  readonly cells: string[];

  constructor(
    numRows: number,
    private readonly firstClassical: number,
    figures: Column = [],
  ) {
    this.cells = Array.from({ length: numRows }, (_, row) => this.wire(row));
    for (const figure of figures) this.add(figure);
  }

  private wire(row: number): string {
    return row < this.firstClassical ? "\\qw" : "\\cw";
  }

  private add(figure: Figure): void {
    const { parts, link, classicalLink, aside } = figure;
    const outer = parts.filter((part) => !isOnEdge(part, figure));
    for (const part of outer) {
      if (!isMark(part)) this.box(part);
      else
        this.cells[part.row] = this.mark(
          part,
          aside && part.row === link!.bottom ? labelMath(aside) : undefined,
        );
    }
    for (const { row, kind } of parts.filter((part) => isOnEdge(part, figure)) as Mark[])
      this.cells[row] = `\\gateinput{$\\${kind === "control" ? "bullet" : "circ"}$}`;
    if (parts[0]?.kind === "barrier") this.barrier(parts as Mark[]);
    if (link || classicalLink) this.join(outer);
  }

  private mark({ kind, row, above, below }: Mark, aside?: string): string {
    const notes = Object.entries({
      above: above && upright(above),
      below: below && upright(below),
      "above right": aside,
    }).flatMap(([side, math]) => (math ? [note(side, math)] : []));
    const node = (...styles: string[]): string =>
      styles.length > 0 ? `|[${styles.join(",")}]| ${this.wire(row)}` : this.wire(row);
    switch (kind) {
      case "control":
      case "open_control": {
        const [command, style] = kind === "control" ? ["control", "phase"] : ["ocontrol", "ophase"];
        // The commands draw a quantum wire, whatever the row.
        if (row >= this.firstClassical) return node(style, "minimum size=7pt", ...notes);
        return notes.length > 0 ? node(style, ...notes) : `\\${command}{}`;
      }
      case "swap":
        return "\\targX{}";
      case "reset":
        return "\\gate{\\ket{0}}";
      case "measure":
        return "\\meter{}";
      case "store":
        return node(...notes);
      case "barrier":
        return above ? node(note("above", upright(above), OVERHANG)) : node();
    }
  }

  private box(part: Box | Bracket): void {
    const { top, bottom, kind } = part;
    if (kind === "not") {
      this.cells[top] = "\\targ{}";
      return;
    }
    const ports = isBracket(part) ? undefined : part.ports;
    const classical: number[] = [];
    for (let row = top; row <= bottom; row++) {
      if (row >= this.firstClassical) classical.push(row - top + 1);
      this.cells[row] = ports?.has(row) ? `\\gateinput{${ports.get(row)}}` : "";
    }
    const options = [
      bottom > top && `wires=${bottom - top + 1}`,
      classical.length > 0 && `cwires={${classical}}`,
      isBracket(part) && "style={rounded corners}",
    ].filter(Boolean);
    const content = (ports ? "\\quad " : "") + contentOf(part);
    this.cells[top] =
      `\\gate${options.length > 0 ? `[${options}]` : ""}{${content}} ${this.cells[top]}`.trimEnd();
  }

  /** One dashed line for each run of neighbouring wires. */
  private barrier(marks: readonly Mark[]): void {
    const rows = new Set(marks.map(({ row }) => row));
    for (const top of rows) {
      if (rows.has(top - 1)) continue;
      let bottom = top;
      while (rows.has(bottom + 1)) bottom++;
      const line = `([yshift=${OVERHANG}]\\tikztostart.center) -- ([yshift=-${OVERHANG}]\\tikztotarget.center)`;
      this.cells[top] += ` \\arrow[dash,dashed,to path={${line}}]{${"d".repeat(bottom - top)}}`;
    }
  }

  /** A line from each part to the next, so that none crosses an open dot. */
  private join(parts: readonly Part[]): void {
    const spans = parts.map(spanOfPart).sort((a, b) => a.top - b.top);
    spans.slice(1).forEach(({ top: to }, at) => {
      const from = spans[at].bottom;
      // Only `\swap` runs its line into the middle of the cross.
      if (to >= this.firstClassical) this.cells[from] += ` \\vcw{${to - from}}`;
      else if (this.cells[from] === "\\targX{}") this.cells[from] = `\\swap{${to - from}}`;
      else if (this.cells[to] === "\\targX{}") this.cells[to] = `\\swap{${from - to}}`;
      else if (/^\\o?control\{\}$/.test(this.cells[from]))
        this.cells[from] = this.cells[from].replace("control{}", `ctrl{${to - from}}`);
      else this.cells[from] += ` \\vqw{${to - from}}`;
    });
  }
}

function contentOf(part: Box | Bracket): string {
  if (isBracket(part))
    return `\\textbf{${part.word.toLowerCase()}}${part.detail && `\\ ${upright(part.detail)}`}`;
  return part.kind === "test"
    ? `\\scriptstyle ${upright(part.equation ?? part.label.name)}`
    : labelMath(part.label);
}
