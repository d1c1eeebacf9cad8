/** How a gate is called in one version: by a name that the library has, through modifiers, or as a gate to define. */
import type { Bare, Modifier, Version } from "../../grammar/ast";
import { canonical, type GateFamily } from "../circuit/gates/family";
import { bodyOf, Gate } from "../circuit/gates/gate";
import { libraryFamily } from "../circuit/gates/library";
import { type Block, instruction } from "../circuit/gates/operation";
import { isStandard, standardFamily } from "../circuit/gates/standard";
import { NONE, range } from "../circuit/lists";
import { minus, type ParameterValue } from "../circuit/model/parameter";
import type { BareExpression } from "../circuit/model/parameter-tree";
import { givenGates } from "./names";
import { asNumber } from "./values";

export class Spelling {
  /** The families that the library has exactly. */
  private readonly exact: Map<GateFamily, string> = new Map();
  /** Those that it has but for a global phase: the other version's `U`, `u2` and `u3`. */
  private readonly rephased: Map<GateFamily, string> = new Map();

  constructor(
    private readonly version: Version,
    private readonly hasLibrary: boolean,
  ) {
    for (const name of givenGates(version, hasLibrary)) {
      const [own, other] = [libraryFamily(name, version), libraryFamily(name, version === 2 ? 3 : 2)];
      this.exact.set(own, name);
      if (other !== own) this.rephased.set(other, name);
    }
  }

  /** The library's name for a gate. Under a modifier, only a gate with the same phase will do. */
  libraryName({ family }: Gate, isModified: boolean): string | undefined {
    const exact = this.exact.get(family) ?? this.exact.get(canonical(family));
    return exact ?? (isModified ? undefined : this.rephased.get(family));
  }

  /** The global phase that a gate has beyond the library's gate of its name. */
  extraPhase(gate: Gate): ParameterValue {
    if (this.version === 2 || !this.rephased.has(gate.family)) return 0;
    const phaseOf = (of: Gate): ParameterValue => bodyOf(of)?.globalPhase ?? 0;
    return minus(phaseOf(gate), phaseOf(new Gate(libraryFamily(gate.name, 3), gate.params)));
  }

  /** The gate inside the modifiers that version 3 can write. A standard gate keeps its name instead. */
  core(gate: Gate): Gate {
    if (this.version === 2) return gate;
    let core = gate;
    while (core.family.derivation && !(this.hasLibrary && isStandard(canonical(core.family))))
      core = underModifier(core);
    return core.numQubits > 0 || core.family === standardFamily("gphase") ? core : gate;
  }

  /** The body to write for a gate that the library lacks. `u` has none of its own, and becomes `U`. */
  body(gate: Gate): Block | undefined {
    if (canonical(gate.family) !== standardFamily("u")) return bodyOf(gate);
    const builtIn = new Gate(libraryFamily("U", 2), gate.params);
    return { instructions: [instruction(builtIn, range(1))], globalPhase: 0 };
  }
}

/** The modifiers between a gate and its core, outermost first. */
export function modifiersOf(
  gate: Gate,
  core: Gate,
  write: (value: ParameterValue) => BareExpression,
): readonly Bare<Modifier>[] {
  if (gate === core) return NONE;
  const modifiers: Bare<Modifier>[] = [];
  for (let outer = gate; outer.family !== core.family; outer = underModifier(outer)) {
    const derivation = outer.family.derivation!;
    if (derivation.modifier !== "ctrl") {
      modifiers.push([
        "modifier",
        derivation.modifier,
        derivation.modifier === "pow" ? write(asNumber(outer.params.at(-1)!)) : null,
      ]);
      continue;
    }
    for (const [run] of derivation.pattern.matchAll(/0+|1+/g)) {
      modifiers.push([
        "modifier",
        run[0] === "1" ? "ctrl" : "negctrl",
        run.length === 1 ? null : ["int", run.length],
      ]);
    }
  }
  return modifiers;
}

function underModifier({ family, params }: Gate): Gate {
  const { base } = family.derivation!;
  return new Gate(base, params.slice(0, base.paramNames.length));
}
