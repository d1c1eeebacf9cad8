/**
 * What classical variables hold while a program is loaded. Each scalar, each bit of a register and each
 * element of an array is a cell, and a cell's number is its wire.
 */
import type { Span } from "../../../grammar/ast";
import { fail } from "../../check/fault";
import { BIT, type Scalar } from "../../check/values/types";
import { type Data, valueOf } from "../../check/values/value";
import { importProblems } from "../../diagnostics/codes/import";
import type { SourceText } from "../../diagnostics/source-text";
import { type ClassicalExpression, clbitsOf } from "../model/classical";
import { type Loaded, measured, obstacleOf, opaque, type Term, withTerm } from "./terms";

/** A place in the program or in a file that it includes. */
export interface Origin {
  readonly source: SourceText;
  readonly span: Span;
}

/** The cells of one declaration. */
export interface Owner {
  readonly name: string;
  readonly cells: Cell[];
  /** When it was declared. */
  readonly born: number;
  /** A global bit's clbit is a result of the circuit, and must hold what the program puts there. */
  readonly isResult: boolean;
  /** Its first clbit. A local variable gets clbits when it is first measured into. */
  clbit: number | undefined;
}

export interface Cell {
  readonly owner: Owner;
  readonly index: number;
  /** Data, a term, or `undefined` while the cell's own clbit has its value. */
  content: Data | Term | undefined;
  /** When the content was set. */
  since: number;
  origin: Origin | undefined;
}

/** A branch or a loop in progress. Whether it is `conditional` on a measurement can turn out half way. */
export interface Region {
  readonly born: number;
  conditional: boolean;
  /** Its body is read once, but runs any number of times. */
  readonly repeats: boolean;
  /** Cells from outside that it has assigned to while conditional. */
  readonly assigned: Set<Cell>;
}

function isTerm(content: Cell["content"]): content is Term {
  return typeof content === "object" && "kind" in content;
}

export class Storage {
  readonly cells: Cell[] = [];
  readonly regions: Region[] = [];
  /** When each clbit was last measured into. */
  private readonly measuredAt: Map<number, number> = new Map();
  private clock: number = 0;

  /** `addClbits` adds a register to the circuit and gives its first number; `spend` counts work. */
  constructor(
    private readonly addClbits: (owner: Owner) => number,
    private readonly spend: (steps: number) => void,
  ) {}

  now(): number {
    return ++this.clock;
  }

  /** Begins a region. */
  enter<Extra extends object>(conditional: boolean, repeats: boolean, extra: Extra): Region & Extra {
    const region = { born: this.now(), conditional, repeats, assigned: new Set<Cell>(), ...extra };
    this.regions.push(region);
    return region;
  }

  leave(): void {
    this.forget(this.regions.pop()!);
  }

  /** Past the point where two paths meet, what only one of them assigned is no longer known. */
  forget({ assigned }: Region): void {
    for (const cell of assigned) cell.content = opaque("branch");
    assigned.clear();
  }

  /** New cells, numbered from the present length of `cells`. */
  allocate(name: string, count: number, content: Cell["content"], clbit?: number): Owner {
    const born = this.now();
    const owner: Owner = { name, cells: new Array(count), born, isResult: clbit !== undefined, clbit };
    for (let index = 0; index < count; index++) {
      owner.cells[index] = { owner, index, content, since: born, origin: undefined };
      this.cells.push(owner.cells[index]);
    }
    return owner;
  }

  read(cell: Cell, type: Scalar): Loaded<Scalar> {
    const { content } = cell;
    // A later pass of the loop may have measured into it, and its clbit is 0 until then.
    const mayChange = type.kind === "bit" && this.isBlank(cell) && this.outlives(cell, "repeats");
    if (content === undefined || mayChange) return withTerm(type, measured(["clbit", this.clbitOf(cell)]));
    if (!isTerm(content)) return valueOf(type, content, false);
    if (content.kind !== "measured") return withTerm(type, content);
    this.spend(content.size);
    const isStale = clbitsOf(content.expression).some(
      (clbit) => (this.measuredAt.get(clbit) ?? 0) > cell.since,
    );
    return withTerm(type, isStale || this.outlives(cell, "repeats") ? opaque("overwritten") : content);
  }

  readRegister(cells: readonly Cell[], type: Scalar): Loaded<Scalar> {
    const bits = cells.map((cell) => this.read(cell, BIT));
    if (bits.every(({ data }) => data !== undefined)) {
      return valueOf(
        type,
        BigInt(
          `0b0${bits
            .map(({ data }) => data)
            .reverse()
            .join("")}`,
        ),
        false,
      );
    }
    const clbits = bits.map(({ term }, at) => {
      if (term?.kind === "measured" && term.expression[0] === "clbit") return term.expression[1];
      return this.isBlank(cells[at]) ? this.clbitOf(cells[at]) : undefined;
    });
    if (clbits.includes(undefined)) return withTerm(type, opaque(obstacleOf(...bits)));
    return withTerm(type, measured(["clbits", clbits as number[]]));
  }

  write(cell: Cell, content: Data | Term, origin: Origin): void {
    const { owner } = cell;
    const expression = isTerm(content) && content.kind === "measured" ? content.expression : undefined;
    if (
      expression?.[0] === "clbit" &&
      owner.clbit !== undefined &&
      expression[1] === owner.clbit + cell.index
    ) {
      return this.measureInto(cell, false);
    }
    const region = this.regions.findLast(({ conditional, born }) => conditional && born > owner.born);
    if (region && (owner.isResult || this.outlives(cell, "repeats")))
      fail(importProblems.unsupported("conditional_assignment"));
    region?.assigned.add(cell);
    if (owner.isResult && isTerm(content)) {
      fail(
        importProblems.unsupported(expression ? "store" : { dependsOn: obstacleOf(withTerm(BIT, content)) }),
      );
    }
    cell.content = content;
    cell.since = this.now();
    cell.origin = origin;
  }

  writeRegister(cells: readonly Cell[], value: Loaded, origin: Origin): void {
    const digits = value.data?.toString(2);
    const whole = value.term?.kind === "measured" ? value.term.expression : undefined;
    const bit = (at: number): ClassicalExpression | undefined =>
      whole?.[0] === "clbits"
        ? ["clbit", whole[1][at]]
        : whole?.[0] === "cast" && cells.length === 1
          ? whole[3]
          : undefined;
    cells.forEach((cell, at) => {
      if (digits !== undefined)
        return this.write(cell, digits[digits.length - 1 - at] === "1" ? 1n : 0n, origin);
      const expression = bit(at);
      this.write(
        cell,
        expression?.[0] === "clbit" ? measured(expression) : opaque(obstacleOf(value)),
        origin,
      );
    });
  }

  /** Makes a cell stand for its clbit, which `isNew` says a measurement is about to write. */
  measureInto(cell: Cell, isNew: boolean = true): void {
    if (cell.content !== undefined && !this.isBlank(cell) && this.outlives(cell, "conditional")) {
      fail(importProblems.unsupported("overwrite"));
    }
    cell.content = undefined;
    if (isNew) this.measuredAt.set(this.clbitOf(cell), this.now());
  }

  clbitOf({ owner, index }: Cell): number {
    return (owner.clbit ??= this.addClbits(owner)) + index;
  }

  wasMeasured({ owner, index }: Cell): boolean {
    return owner.clbit !== undefined && this.measuredAt.has(owner.clbit + index);
  }

  /** Whether a cell holds a 0 that its clbit would hold too. */
  isBlank(cell: Cell): boolean {
    return cell.content === 0n && !this.wasMeasured(cell);
  }

  /** Whether a cell was declared outside a region of the given sort. */
  private outlives({ owner }: Cell, sort: "conditional" | "repeats"): boolean {
    return this.regions.some((region) => region[sort] && region.born > owner.born);
  }
}
