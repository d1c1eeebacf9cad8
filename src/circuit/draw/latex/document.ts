import { type Column, paginate } from "../figure";
import type { Layout } from "../layout";
import type { Folding } from "../options";
import type { Row } from "../rows";
import { Cells, note } from "./cells";
import { symbol, upright } from "./escape";

/** A document with a `quantikz` environment for each fold. None relies on the others, or on a macro of ours. */
export function drawLatex(layout: Layout, folding: Folding): string {
  const columns = layout.columns.map((figures) => ({ figures, width: 1 }));
  const pages = layout.rows.length > 0 ? paginate(columns, () => folding.columns) : [];
  const body = pages.map((page, at) =>
    environment(
      layout,
      page.map(({ figures }) => figures),
      at === 0,
      at === pages.length - 1,
    ),
  );
  if (layout.heading) body.unshift(`$${upright(layout.heading)}$`);
  return [
    "\\documentclass[border=8pt,varwidth=\\maxdimen]{standalone}",
    "\\usepackage{tikz}",
    "\\usetikzlibrary{quantikz}",
    "\\begin{document}",
    body.join("\n\n\\bigskip\n") || "\\mbox{}",
    "\\end{document}",
  ].join("\n");
}

function environment(
  { rows, firstClassical, initialState }: Layout,
  columns: readonly Column[],
  isFirst: boolean,
  isLast: boolean,
): string {
  const cellsOf = (figures?: Column): string[] => new Cells(rows.length, firstClassical, figures).cells;
  const wires = cellsOf();
  const drawn = columns.map(cellsOf);
  const hasSizes = rows.some(({ bundle = 1 }) => bundle > 1);
  const lines = rows.map((row, at) => {
    const state = initialState && isFirst && row.name ? (at < firstClassical ? "\\;\\ket{0}" : "\\;0") : "";
    return [
      `\\lstick{$${nameOf(row)}${state}$}`,
      ...(hasSizes ? [sizeOf(row) + wires[at]] : []),
      ...drawn.map((cells) => cells[at]),
      wires[at] + (isLast ? "" : " \\rstick{$\\cdots$}"),
    ].join(" & ");
  });
  return `\\begin{quantikz}[row sep={9mm,between origins}]\n${lines.join(" \\\\\n")}\n\\end{quantikz}`;
}

function nameOf({ name, index }: Row): string {
  return symbol(name) + (index === undefined ? "" : `_{${index}}`);
}

function sizeOf({ bundle = 1 }: Row): string {
  return bundle > 1 ? `|[label={center:/},${note("above", String(bundle), "1ex")}]| ` : "";
}
