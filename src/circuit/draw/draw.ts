import { refuseArgument } from "../error";
import type { WiredBlock } from "../gates/operation";
import { drawLatex } from "./latex/document";
import { layOut } from "./layout";
import { type DrawOptions, foldingOf, formatOf, requireSize, viewOf } from "./options";
import { drawSvg } from "./svg/picture";
import { themeOf } from "./svg/style";
import { drawText } from "./text/page";

export function draw(circuit: WiredBlock, options: DrawOptions): string {
  if (typeof options !== "object" || options === null)
    refuseArgument("the options", 'an object, such as { format: "svg" }', options);
  const format = formatOf(options);
  const view = viewOf(options);
  const folding = foldingOf(options, format);
  if (format === "text") return drawText(layOut(circuit, view), folding, view.mostCells);
  if (format === "latex") return drawLatex(layOut(circuit, view), folding);
  const theme = themeOf(options.style ?? "bw");
  const scale = requireSize("the scale", options.scale ?? 1);
  return drawSvg(layOut(circuit, view), folding, circuit.name, theme, scale);
}
