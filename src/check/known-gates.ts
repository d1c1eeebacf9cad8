import type { CustomInstruction } from "./options";

/** What the host, the libraries and calibrations have said about gates, beside the names in scope. */
export class KnownGates {
  readonly custom: ReadonlyMap<string, CustomInstruction>;
  /** Whether the program has defined a gate named `nop`, as it may under a header of 3.0 or 3.1. */
  definesNop: boolean = false;
  private readonly libraries: Set<string> = new Set();
  private hasFreeMeasure: boolean = false;

  constructor(customInstructions: readonly CustomInstruction[] = []) {
    this.custom = new Map(customInstructions.map((custom) => [custom.name, custom]));
  }

  /** Whether a `defcal` has given `measure` a result other than a bit. */
  get measuresFreely(): boolean {
    return this.hasFreeMeasure;
  }

  freeMeasure(): void {
    this.hasFreeMeasure = true;
  }

  /** Gives `false` if the library is already included. */
  addLibrary(name: string): boolean {
    return this.libraries.size < this.libraries.add(name).size;
  }
}
