import type * as ast from "../../grammar/ast";
import { limitProblems } from "../diagnostics/codes/limits";
import type { SourceText } from "../diagnostics/source-text";
import { fail } from "../evaluate/fault";
import type { ResolvedType } from "../evaluate/values/types";
import type { Value } from "../evaluate/values/value";
import type { Frame } from "./environment";

export interface Subroutine {
  /** An `extern` has none. */
  readonly definition: ast.Def | undefined;
  readonly source: SourceText;
  readonly parameters: readonly ResolvedType[];
  readonly result: ResolvedType;
  /** The local variable that it measures into and then returns, if there is just one. */
  readonly returned: string | undefined;
}

/** A call in progress. */
export interface Activation {
  readonly frame: Frame;
  /** How many branches and loops were in progress when it began. */
  readonly regions: number;
  /** The cells that take its result. */
  readonly result: Value;
  /** The local variable that lives in those cells, so that its measurements land in the caller's bits. */
  readonly returned: string | undefined;
}

/** The subroutines of a program, and the calls of them that are in progress. */
export class Calls {
  private readonly defined: Map<string, Subroutine> = new Map();
  private readonly stack: Activation[] = [];

  constructor(private readonly mostDepth: number) {}

  /** The innermost call. */
  get current(): Activation | undefined {
    return this.stack.at(-1);
  }

  define(name: string, subroutine: Subroutine): void {
    this.defined.set(name, subroutine);
  }

  has(name: string): boolean {
    return this.defined.has(name);
  }

  get(name: string): Subroutine {
    return this.defined.get(name)!;
  }

  during<T>(activation: Activation, work: () => T): T {
    if (this.stack.length >= this.mostDepth) {
      const what = `calls nest more than ${this.mostDepth} deep`;
      fail(limitProblems.limit_exceeded(what, "callDepth", "look for endless recursion"));
    }
    this.stack.push(activation);
    try {
      return work();
    } finally {
      this.stack.pop();
    }
  }
}
