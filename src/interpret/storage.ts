/** What classical variables hold while a program is loaded. A cell's number is its wire. */
import { store } from "../circuit/gates/store";
import { cached, range } from "../circuit/lists";
import { clbitsOf } from "../circuit/model/classical";
import { importProblems } from "../diagnostics/codes/import";
import { patternWidth, wrap } from "../evaluate/values/numbers";
import { BIT, isBoolean, isIntegral, type ResolvedType, type Scalar } from "../evaluate/values/types";
import { type Data, type Value, valueOf } from "../evaluate/values/value";
import { listWires } from "../evaluate/values/wires";
import { bitsAt, joinBits } from "./bits";
import { type Budget, HEAVY } from "./budget";
import { type Cell, DIVERGED, failAt, isSameContent, isTerm, type Origin, type Owner, zeroOf } from "./cells";
import { convertLoaded } from "./extend";
import { CHANGING, FOLLOWED, type Need, STORED } from "./keeping";
import type { Output } from "./output";
import { Paths, type Repetition } from "./paths";
import {
  asClassical,
  type Loaded,
  measured,
  measuredRegister,
  obstacleOf,
  opaque,
  type Term,
  withTerm,
} from "./terms";

/** An expression of more parts is on its way to the limit, and better stored than written out again. */
const LONG_EXPRESSION: number = 1000;

export class Storage extends Paths {
  readonly cells: Cell[] = [];
  /** When each clbit was last measured or stored into, on any path. */
  private readonly measuredAt: Map<number, number> = new Map();
  /** Whether any cell has been given a value other than by measuring. */
  hasAssignments: boolean = false;
  /** The global bits whose value has been read while it depended on an input. */
  readonly readAsInput: Set<Owner> = new Set();
  /** All conditions on one register share its list. */
  private readonly clbitLists: WeakMap<Value, readonly number[]> = new WeakMap();

  constructor(
    private readonly output: Output,
    budget: Budget,
    /** Told when a live machine's run reads a variable that has no value. */
    private readonly onBlank: (name: string) => void,
  ) {
    super(budget);
  }

  cellsOf({ wires }: Value): Cell[] {
    this.budget.spend(wires!.reduce((sum, { count }) => sum + count, 0));
    return listWires(wires!).map((wire) => this.cells[wire]);
  }

  /** New cells, numbered from the present length of `cells`. Bits are those without an `unset` term. */
  allocate(name: string, type: ResolvedType, count: number, unset: Term | undefined, clbit?: number): void {
    const [born, isBits, isResult] = [this.now(), unset === undefined, clbit !== undefined];
    const width =
      !isIntegral(type) || this.output.isInGate ? undefined : isBits ? 1 : patternWidth(type as Scalar);
    const owner: Owner = {
      name,
      type,
      cells: new Array(count),
      width,
      need: FOLLOWED,
      born,
      isBits,
      isResult,
      clbit,
    };
    if (width !== undefined) owner.need = this.output.machine.keeping?.needOf(owner) ?? FOLLOWED;
    const content = unset ?? (isResult ? undefined : 0n);
    // In a loop, the clbit may still hold what the pass before measured.
    const inClbit = isBits && this.repetitions.length === 0;
    for (let index = 0; index < count; index++) {
      owner.cells[index] = { owner, index, content, inClbit, since: born, origin: undefined };
      this.cells.push(owner.cells[index]);
    }
  }

  /** Whether nothing has been put into a cell. */
  isBlank(cell: Cell): boolean {
    if (cell.owner.isBits) return cell.origin === undefined && !this.wasMeasured(cell);
    return isTerm(cell.content) && cell.content.kind === "opaque" && cell.content.obstacle === "unset";
  }

  read(cell: Cell, type: Scalar): Loaded<Scalar> {
    const { live } = this.output.machine;
    if (live && cell.content === undefined)
      return valueOf(type, BigInt(live.resultIn(this.clbitOf(cell))), false);
    if (live && !cell.owner.isBits && this.isBlank(cell)) {
      this.onBlank(cell.owner.name);
      return valueOf(type, zeroOf(type), false);
    }
    for (const { entry, assumed } of this.repetitions) if (cell.since < entry.born) assumed.add(cell);
    const { content } = this.inAnyPass(cell, cell.owner);
    if (content === undefined) return this.fromClbits(cell, type);
    if (!isTerm(content)) return valueOf(type, content, false);
    if (content.kind === "symbolic" && cell.owner.isResult) this.readAsInput.add(cell.owner);
    const loss = content === DIVERGED ? "branch" : this.isStale(cell) ? "overwritten" : undefined;
    if (!loss) return withTerm(type, content);
    return this.want(cell, STORED) ? this.fromClbits(cell, type) : withTerm(type, opaque(loss));
  }

  private fromClbits(cell: Cell, type: Scalar): Loaded<Scalar> {
    if (isBoolean(type)) return withTerm(type, measured(["clbit", this.clbitOf(cell)]));
    const size = cell.owner.width!;
    const bits = withTerm({ kind: "bit", size }, measured(["clbits", range(size, this.clbitOf(cell))]));
    return convertLoaded(convertLoaded(bits, { kind: type.kind, size }, "cast"), type, "cast");
  }

  readRegister(cells: readonly Cell[], type: Scalar): Loaded<Scalar> {
    const bits = cells.map((cell) => this.read(cell, BIT));
    const digits = (isSet: (bit: Loaded, at: number) => boolean): string =>
      bits
        .map((bit, at) => (isSet(bit, at) ? "1" : "0"))
        .reverse()
        .join("");
    const isOne = ({ data }: Loaded): boolean => data === 1n;
    if (bits.every(({ data }) => data !== undefined))
      return valueOf(type, BigInt(`0b0${digits(isOne)}`), false);
    if (bits.some(({ term }) => term && (term.kind !== "measured" || term.expression[0] !== "clbit")))
      return joinBits(bits, type);

    const clbits = bits.map(({ term }, at) =>
      term?.kind === "measured" ? (term.expression[1] as number) : this.clbitOf(cells[at]),
    );
    const register = measuredRegister(clbits);
    const isHeld = ({ data }: Loaded, at: number): boolean => data === undefined || cells[at].inClbit;
    if (register.kind !== "measured") return joinBits(bits, type);
    if (bits.every(isHeld)) return withTerm(type, register);
    // A known bit that its clbit does not hold is masked out, and set if it is 1.
    const masked = ["binary", "&", register.expression, ["bitstring", digits(isHeld)]] as const;
    return withTerm(
      type,
      measured(bits.some(isOne) ? ["binary", "|", masked, ["bitstring", digits(isOne)]] : masked),
    );
  }

  write(cell: Cell, content: Data | Term, origin: Origin): void {
    const { need, isBits, type: whole } = cell.owner;
    if (need === FOLLOWED) return this.follow(cell, content, origin);
    const type = isBits ? BIT : whole;
    if (!this.keep([cell], isTerm(content) ? withTerm(type, content) : valueOf(type, content, false), origin))
      this.follow(cell, content, origin);
  }

  /** Notes a cell's new value, and leaves its clbits as they are. */
  private follow(cell: Cell, content: Data | Term, origin: Origin): void {
    const { owner } = cell;
    this.hasAssignments = true;
    const expression = isTerm(content) && content.kind === "measured" ? content.expression : undefined;
    if (
      expression?.[0] === "clbit" &&
      owner.clbit !== undefined &&
      owner.width === 1 &&
      expression[1] === owner.clbit + cell.index
    )
      return this.set(cell, { content: undefined, inClbit: true, since: this.now(), origin: undefined });
    const inClbit =
      owner.isBits && content === 0n && !this.wasMeasured(cell) && this.repetitions.length === 0;
    this.set(cell, { content, inClbit, since: this.now(), origin });
    const isLong = isTerm(content) && content.kind === "measured" && content.size > LONG_EXPRESSION;
    if (isLong || (owner.isResult && !inClbit)) this.want(cell, STORED);
  }

  isKept(cells: readonly Cell[]): boolean {
    return cells.some(({ owner }) => owner.need !== FOLLOWED);
  }

  /** Stores a value into the clbits of some bits or of an integer. Gives whether a store can express it. */
  private keep(cells: readonly Cell[], value: Loaded, origin: Origin): boolean {
    const [expression, { isBits, width }] = [asClassical(value), cells[0].owner];
    const { kind } = value.type as Scalar;
    // A plain `int` may outgrow its clbits.
    const fits =
      kind !== "int" ||
      value.data === undefined ||
      wrap(value.data as bigint, { kind, size: width! }) === value.data;
    if (!expression || !fits) return false;
    this.hasAssignments = true;
    this.budget.spend(HEAVY + (value.term?.kind === "measured" ? value.term.size : 0));
    const targets = cells.flatMap((cell) => range(width!, this.clbitOf(cell)));
    const since = this.now();
    if (value.data !== 0n || this.repetitions.length > 0 || this.hasChanged(targets, 0)) {
      this.output.add(store(targets, expression));
      for (const clbit of targets) this.measuredAt.set(clbit, since);
    }
    const known =
      isBits && (value.data !== undefined || value.term?.bits) ? bitsAt(value, range(cells.length)) : [value];
    cells.forEach((cell, at) => this.set(cell, { content: known[at]?.data, inClbit: true, since, origin }));
    return true;
  }

  private want({ owner }: Cell, need: Need): boolean {
    return this.output.machine.keeping?.want(owner, need) ?? false;
  }

  writeRegister(cells: readonly Cell[], value: Loaded, origin: Origin): void {
    if (this.isKept(cells) && this.keep(cells, value, origin)) return;
    const digits = value.data?.toString(2);
    const bits = digits === undefined && value.term ? bitsAt(value, range(cells.length)) : undefined;
    cells.forEach((cell, at) => {
      if (digits !== undefined) this.follow(cell, digits[digits.length - 1 - at] === "1" ? 1n : 0n, origin);
      else this.follow(cell, bits ? (bits[at].data ?? bits[at].term!) : opaque(obstacleOf(value)), origin);
    });
  }

  /** Makes a cell stand for its clbit, which a measurement is about to write. Gives that clbit. */
  measureInto(cell: Cell): number {
    const [clbit, since] = [this.clbitOf(cell), this.now()];
    this.set(cell, { content: undefined, inClbit: true, since, origin: undefined });
    this.measuredAt.set(clbit, since);
    return clbit;
  }

  clbitOf({ owner, index }: Cell): number {
    if (owner.clbit === undefined) {
      this.budget.spend(HEAVY);
      owner.clbit = this.output.machine.addClbits(owner.name, owner.cells.length * (owner.width ?? 1), true);
    }
    return owner.clbit + index;
  }

  clbitsOf(register: Value): readonly number[] {
    return cached(this.clbitLists, register, () => this.cellsOf(register).map((cell) => this.clbitOf(cell)));
  }

  wasMeasured({ owner, index }: Cell): boolean {
    return owner.clbit !== undefined && this.measuredAt.has(owner.clbit + index);
  }

  /** Where a loop goes round again, what its body has assumed must still be so. */
  requireAssumed({ entry, assumed }: Repetition): void {
    this.budget.spend(assumed.size);
    for (const cell of assumed) {
      const before = entry.states.get(cell) ?? cell;
      if (isTerm(before.content) && before.content.kind === "opaque") continue;
      const wasReadFromClbit = this.inAnyPass(before, cell.owner).content === undefined;
      if (wasReadFromClbit ? cell.inClbit : isSameContent(before, cell) && !this.isStale(cell)) continue;
      if (this.want(cell, wasReadFromClbit || isTerm(before.content) ? STORED : CHANGING)) continue;
      const what = before === cell ? ({ dependsOn: "overwritten" } as const) : "changing_variable";
      failAt(importProblems.unsupported(what), cell.origin);
    }
  }

  /** Whether a cell's value was worked out from a clbit that has been written since. */
  private isStale({ content, since }: Pick<Cell, "content" | "since">): boolean {
    if (!isTerm(content)) return false;
    if (content.kind !== "measured")
      return content.bits?.some(({ term }) => this.isStale({ content: term, since })) ?? false;
    this.budget.spend(content.size);
    return this.hasChanged(clbitsOf(content.expression), since);
  }

  /** Whether any of these clbits has been written since then, on any path. */
  hasChanged(clbits: readonly number[], since: number): boolean {
    return clbits.some((clbit) => (this.measuredAt.get(clbit) ?? 0) > since);
  }
}
