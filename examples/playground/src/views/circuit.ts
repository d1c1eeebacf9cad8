import { byId, make, tell } from "../dom";
import type { CircuitReport } from "../protocol";

const NARROWEST: number = 280;
/** The padding of the panel, and room for a scroll bar. */
const INSET: number = 40;

/** The width to fold drawings to. */
export function drawingWidth(): number {
  return Math.max(NARROWEST, Math.floor(byId("circuit").parentElement!.clientWidth) - INSET);
}

/** Leaves the last circuit in view, faded, so that the page does not jump at each unfinished word. */
export function fadeCircuit(note: string | undefined): void {
  tell(byId("circuit-note"), note);
  byId("circuit").classList.add("stale");
  byId<HTMLButtonElement>("download").disabled = true;
}

export function showCircuit({
  drawing,
  note,
  figures,
  operations = [],
}: Omit<CircuitReport, "diagnostics">): void {
  tell(byId("circuit-note"), note);
  byId("circuit").classList.remove("stale");
  byId("text").textContent = drawing?.text ?? "";
  // `draw` escapes every name, so its markup can go into the page, where the style sheet colours it.
  const picture = drawing && new DOMParser().parseFromString(drawing.svg, "image/svg+xml").documentElement;
  byId("picture").replaceChildren(...(picture ? [picture] : []));
  Object.assign(byId("download"), { disabled: !drawing, onclick: drawing && (() => save(drawing.svg)) });

  byId("summary").hidden = !figures;
  const tiles = Object.entries(figures ?? {}).map(([name, value]) =>
    make("div", "", make("dt", "", name), make("dd", "", value.toLocaleString("en"))),
  );
  byId("figures").replaceChildren(...tiles);
  byId("operations").replaceChildren(
    ...operations.map(([name, count]) =>
      make("li", "", make("span", "", name), make("b", "", count.toLocaleString("en"))),
    ),
  );
}

function save(svg: string): void {
  const href = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  Object.assign(document.createElement("a"), { href, download: "circuit.svg" }).click();
  URL.revokeObjectURL(href);
}
