import { importProblems } from "../diagnostics/codes/import";
import { fail } from "../evaluate/fault";
import type { Storage } from "./storage";
import type { Loaded } from "./terms";

/** The names of one scope. A variable's value has wires, which are its qubits or its cells. */
export interface Frame {
  readonly names: Map<string, Loaded>;
  readonly parent: Frame | undefined;
}

/** The names in scope. */
export class Environment {
  readonly globals: Frame;
  private innermost: Frame;

  constructor(
    constants: ReadonlyMap<string, Loaded>,
    private readonly storage: Storage,
  ) {
    this.innermost = this.globals = { names: new Map(constants), parent: undefined };
  }

  get frame(): Frame {
    return this.innermost;
  }

  /** Statements at the top level run once each, so the size of the source already bounds their work. */
  get isAtTop(): boolean {
    return this.innermost === this.globals;
  }

  define(name: string, value: Loaded): void {
    this.innermost.names.set(name, value);
  }

  find(name: string): Loaded | undefined {
    for (let frame: Frame | undefined = this.innermost; frame; frame = frame.parent) {
      const value = frame.names.get(name);
      if (value) return value;
    }
    return undefined;
  }

  lookUp(name: string): Loaded {
    // The checker passes over a declaration that rests on a dialect's node.
    return this.find(name) ?? fail(importProblems.unsupported("dialect"));
  }

  /** Runs `work` in a new scope, whose variables end with it. */
  scoped<T>(work: () => T, parent: Frame = this.innermost): T {
    const { cells } = this.storage;
    const [outer, count] = [this.innermost, cells.length];
    this.innermost = { names: new Map(), parent };
    try {
      return work();
    } finally {
      this.innermost = outer;
      if (cells.length > count) cells.length = count;
    }
  }
}
