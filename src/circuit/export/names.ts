import type { Version } from "../../../grammar/ast";
import { isName } from "../../../grammar/words";
import { builtInConstants } from "../../check/evaluate/evaluator";
import { functionTable } from "../../check/evaluate/functions";
import { builtInGates, libraryGates, libraryOf } from "../../check/library";
import { cached } from "../model/lists";

/** The gates that every export has: the language's own, and those of its library under `strict`. */
export function givenGates(version: Version): Set<string> {
  return new Set(
    [...builtInGates(version), ...libraryGates(libraryOf(version), true)].map(({ name }) => name),
  );
}

/** Hands out names that are legal under `strict` and distinct, as near to those asked for as it can. */
export class Names {
  private readonly taken: Set<string>;
  private readonly nextSuffix: Map<string, number> = new Map();
  private readonly formals: Map<string, string> = new Map();

  constructor(private readonly version: Version) {
    const constants = builtInConstants(version).keys();
    this.taken = new Set([...givenGates(version), ...constants, ...functionTable(version, false, []).keys()]);
  }

  /** `prefix` goes before a name that cannot begin as it does. */
  claim(wanted: string, prefix: string): string {
    const foreign = this.version === 2 ? /\W/gu : /[^\p{L}\p{Nl}_0-9]/gu;
    const cleaned = wanted.replace(/\]$/, "").replace(foreign, "_");
    const stem = isName(`${cleaned}_1`, this.version, true) ? cleaned : `${prefix}_${cleaned}`;
    let name = stem;
    let suffix = this.nextSuffix.get(stem) ?? 1;
    while (this.taken.has(name) || !isName(name, this.version, true)) name = `${stem}_${suffix++}`;
    this.nextSuffix.set(stem, suffix);
    this.taken.add(name);
    return name;
  }

  /** A name for a gate's parameter or qubit. All gates share it, and nothing else has it. */
  formal(wanted: string, role: string): string {
    return cached(this.formals, `${role} ${wanted}`, () => this.claim(wanted, "arg"));
  }
}
