/** The figure of each operation that has no blocks. */
import { canonical } from "../gates/family";
import { controlPattern, type Gate } from "../gates/gate";
import { isStandard } from "../gates/standard";
import type { ControlFlow } from "../gates/control-flow";
import type { Operation } from "../gates/operation";
import { stateOf } from "../gates/state";
import { reading, storeBox } from "./conditions";
import { type Box, type Figure, type Label, type Mark, type Span, spanOf } from "./figure";
import { argumentsText, gateLabel, hasOwnLabel, labelOf, shown, timeText } from "./labels";
import type { Rows } from "./rows";

/** `around` is where an operation goes that has no bits of its own. */
export function figureOf(
  operation: Exclude<Operation, ControlFlow>,
  qubits: readonly number[],
  clbits: readonly number[],
  rows: Rows,
  around: Span,
): Figure {
  const alone = (box: Box): Figure => ({ top: box.top, bottom: box.bottom, parts: [box] });
  const boxed = (label: Label): Figure => alone(boxOn(label, qubits, clbits.map(rows.ofClbit, rows), around));
  switch (operation.type) {
    case "gate":
      return qubits.length === 0 ? boxed(gateLabel(operation)) : gateFigure(operation, qubits);
    case "measure": {
      const below = rows.bundled ? rows.locate(clbits[0])?.index.toString() : undefined;
      const store: Mark = { kind: "store", row: rows.ofClbit(clbits[0]), below };
      return reading({ ...spanOf(qubits), parts: marks("measure", qubits) }, [store]);
    }
    case "store":
      return alone(storeBox(operation, clbits, rows));
    case "reset":
    case "barrier": {
      const span = qubits.length > 0 ? spanOf(qubits) : around;
      const above = operation.label ? shown(operation.label) : undefined;
      const parts = marks(operation.type, qubits).map((mark) =>
        mark.row === span.top ? { ...mark, above } : mark,
      );
      return { ...span, parts };
    }
    case "delay":
      return boxed(labelOf("Delay", timeText(operation.params[0], operation.unit)));
    case "composite":
      return boxed(labelOf(operation.label, argumentsText(stateOf(operation), operation.params)));
    case "break_loop":
      return boxed(labelOf("Break"));
    case "continue_loop":
      return boxed(labelOf("Continue"));
  }
}

function gateFigure(gate: Gate, qubits: readonly number[]): Figure {
  const base = gate.baseGate ?? gate;
  const pattern = controlPattern(gate) + (base.family.controls ?? "");
  const targets = qubits.slice(pattern.length);
  const span = spanOf(qubits);
  const controls = Array.from(pattern, (state, at): Mark => {
    return { kind: state === "1" ? "control" : "open_control", row: qubits[at] };
  });
  let label = base.family.controls && !hasOwnLabel(base) ? labelOf("X") : gateLabel(base);
  if (base !== gate && hasOwnLabel(gate) && !caption(controls, span, shown(gate.label)))
    label = { ...label, name: `${shown(gate.label)}: ${label.name}` };

  const family = canonical(base.family);
  const name = isStandard(family) && !hasOwnLabel(base) ? family.name : undefined;
  const isControlled = controls.length > 0;
  const joined = (parts: readonly (Mark | Box)[], aside?: Label): Figure => {
    return { top: span.top, bottom: span.bottom, link: span, parts: [...parts, ...controls], aside };
  };
  if (name === "swap") return joined(marks("swap", targets));
  if (name === "z" && isControlled) return joined(marks("control", targets));
  if (name === "rzz" || targets.length === 0 || (isControlled && (name === "p" || name === "u1")))
    return joined(marks("control", targets), label);
  const box = boxOn(label, targets, [], span);
  return joined([name === "x" && isControlled ? { ...box, kind: "not" } : box]);
}

/** Writes a controlled gate's own label by its outermost control, if one is outermost. */
function caption(controls: Mark[], { top, bottom }: Span, text: string): boolean {
  for (const [row, side] of [[bottom, "below"] as const, [top, "above"] as const]) {
    const at = controls.findIndex((control) => control.row === row);
    if (at < 0) continue;
    controls[at] = { ...controls[at], [side]: text };
    return true;
  }
  return false;
}

function marks(kind: Mark["kind"], rows: readonly number[]): Mark[] {
  return rows.map((row) => ({ kind, row }));
}

function boxOn(label: Label, quantum: readonly number[], classical: readonly number[], around: Span): Box {
  const all = [...quantum, ...classical];
  const { top, bottom } = all.length > 0 ? spanOf(all) : around;
  if (all.length < 2) return { kind: "box", top, bottom, label };
  const numbered = [quantum, classical].flatMap((rows) => rows.map((row, at) => [row, at] as const));
  return { kind: "box", top, bottom, label, ports: new Map(numbered) };
}
