import type { Version } from "../../grammar/ast";
import { isName } from "../../grammar/words";
import { builtInGates, libraryGates, libraryOf } from "../check/library";
import { cached } from "../circuit/lists";
import { builtInConstants } from "../evaluate/evaluator";
import { functionTable } from "../evaluate/functions";

/** The gates that an export has: the language's own, and, if it includes its library, those under `strict`. */
export function givenGates(version: Version, hasLibrary: boolean = true): Set<string> {
  const library = hasLibrary ? libraryGates(libraryOf(version), true) : [];
  return new Set([...builtInGates(version), ...library].map(({ name }) => name));
}

const GREEK: string = "αβγδεζηθικλμνξοπρςστυφχψω";
const GREEK_NAMES: string = `alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho
  sigma sigma tau upsilon phi chi psi omega`;

/** Version 2's names are ASCII and begin in lower case. */
function spelledForQasm2(name: string): string {
  return name
    .replace(/^\p{Lu}+/u, (capitals) => capitals.toLowerCase())
    .replace(/[α-ω]/g, (letter) => GREEK_NAMES.split(/\s+/)[GREEK.indexOf(letter)])
    .replace(/\W/gu, "_");
}

/** Hands out names that are legal under `strict` and distinct, as near to those asked for as it can. */
export class Names {
  /** The library is left out if it would take the name of an input or an output. */
  readonly hasLibrary: boolean;
  private readonly taken: Set<string>;
  private readonly nextSuffix: Map<string, number> = new Map();
  private readonly formals: Map<string, string> = new Map();

  /** Bits and inputs are known by their names, so one of the `reserved` goes only to a claim of just that name. */
  constructor(
    private readonly version: Version,
    private readonly reserved: ReadonlySet<string> = new Set(),
    declared: readonly string[] = [],
  ) {
    const library = givenGates(version);
    this.hasLibrary = !declared.some((name) => library.has(name));
    const functions = [...functionTable(version, false, []).keys()].filter(
      (name) => !declared.includes(name),
    );
    const constants = builtInConstants(version).keys();
    this.taken = new Set([...givenGates(version, this.hasLibrary), ...constants, ...functions]);
  }

  /** `prefix` goes before a name that cannot begin as it does. */
  claim(wanted: string, prefix: string): string {
    const plain = wanted.replace(/\]$/, "");
    const cleaned = this.version === 2 ? spelledForQasm2(plain) : plain.replace(/[^\p{L}\p{Nl}_0-9]/gu, "_");
    const stem = isName(`${cleaned}_1`, this.version, true) ? cleaned : `${prefix}_${cleaned}`;
    let name = stem;
    let suffix = this.nextSuffix.get(stem) ?? 1;
    while (
      this.taken.has(name) ||
      (name !== wanted && this.reserved.has(name)) ||
      !isName(name, this.version, true)
    )
      name = `${stem}_${suffix++}`;
    this.nextSuffix.set(stem, suffix);
    this.taken.add(name);
    return name;
  }

  /** A name for what has none of its own. */
  invent(stem: string): string {
    return this.claim(this.reserved.has(stem) ? `${stem}_` : stem, stem);
  }

  /** A name for a gate's parameter or qubit. All gates share it, and nothing else has it. */
  formal(wanted: string, role: string): string {
    return cached(this.formals, `${role} ${wanted}`, () => this.claim(wanted, "arg"));
  }
}
