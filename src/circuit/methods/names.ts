import { refuseArgument } from "../error";
import type { Composite } from "../gates/composite";
import { isSameOperation } from "../gates/equality";
import { Gate } from "../gates/gate";
import { type Block, FROM_UNNAMED, type Operation, UNNAMED } from "../gates/operation";
import { cached } from "../lists";
import { Parameter } from "../model/parameter";
import { definitionOf } from "../transform/expand";

/** Names operations as they are named, but tells different unnamed circuits apart: `circuit`, `circuit_1`, and so on. */
export function distinctNames({ instructions }: Block): (operation: Operation) => string {
  const taken = new Set<string>();
  const unnamed = new Map<object, Gate | Composite>();
  for (const { operation } of instructions) {
    if (taken.has(operation.name) && !operation.name.includes(UNNAMED)) continue;
    taken.add(operation.name);
    const isMade = operation.type === "gate" || operation.type === "composite";
    if (isMade && FROM_UNNAMED.test(operation.name)) unnamed.set(originOf(operation)!, operation);
  }
  if (unnamed.size < 2) return ({ name }) => name;

  const names = new Map<object | undefined, string>();
  const byOutline = new Map<string, { sample: Gate | Composite; name: string }[]>();
  const suffixes = new Map<string, number>();
  const freshName = (name: string): string => {
    let suffix = suffixes.get(name) ?? 0;
    while (suffix > 0 && taken.has(`${name}_${suffix}`)) suffix++;
    suffixes.set(name, suffix + 1);
    return suffix === 0 ? name : `${name}_${suffix}`;
  };
  for (const [origin, operation] of unnamed) {
    // One circuit at two sets of values is still one.
    const sample = operation.withParams(operation.params.map((_, at) => new Parameter(`p${at}`)));
    const similar = cached(byOutline, outline(sample), () => []);
    let match = similar.find((known) => isSameOperation(known.sample, sample));
    if (!match) similar.push((match = { sample, name: freshName(operation.name) }));
    names.set(origin, match.name);
  }
  return (operation) => names.get(originOf(operation)) ?? operation.name;
}

/** Says which operations have one of these names or labels. */
export function chooser(block: Block, names: string | readonly string[]): (operation: Operation) => boolean {
  const chosen = new Set<string | undefined>([names].flat());
  for (const name of chosen)
    if (typeof name !== "string") refuseArgument("a name to decompose", "text", name);
  const nameOf = distinctNames(block);
  return (operation) =>
    chosen.has(operation.name) || chosen.has(operation.label) || chosen.has(nameOf(operation));
}

/** What all the operations that one call of `toGate` or `toInstruction` leads to have in common. */
function originOf(operation: Operation): object | undefined {
  if (operation.type === "gate") return operation.family;
  return operation.type === "composite" ? operation.define : undefined;
}

/** Equal for equal operations, and seldom for others, so that few pairs need comparing. */
function outline(operation: Gate | Composite): string {
  let root = operation;
  while (root.type === "gate" && root.family.derivation) {
    const { base } = root.family.derivation;
    root = new Gate(base, root.params.slice(0, base.paramNames.length));
  }
  const steps = definitionOf(root)?.instructions.map(({ operation: { name, params }, qubits }) => {
    const numbers = params.map((value) => (typeof value === "number" ? Math.round(value * 1e6) : ""));
    return `${name} ${numbers} ${qubits.toSorted()}`;
  });
  return `${operation.name} ${steps?.sort()}`;
}
