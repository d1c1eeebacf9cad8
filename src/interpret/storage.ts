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
import {
  type Cell,
  type CellState,
  DIVERGED,
  failAt,
  isSameContent,
  isTerm,
  meet,
  type Origin,
  type Owner,
  zeroOf,
} from "./cells";
import { convertLoaded } from "./extend";
import { CHANGING, FOLLOWED, type Need, STORED } from "./keeping";
import type { Output } from "./output";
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

/** The steps that a copy of a cell counts for, on account of its memory. */
const SET_ASIDE: number = 12;
/** An expression of more parts is on its way to the limit, and better stored than written out again. */
const LONG_EXPRESSION: number = 1000;

/** The cells on a path that has been left for now. It lists only those that have been written since. */
export interface Path {
  readonly born: number;
  readonly states: Map<Cell, CellState>;
  /** The cells written since the path in hand last joined it. */
  readonly written: Set<Cell>;
}

/** A loop whose body is read once but runs any number of times. */
export interface Repetition {
  readonly entry: Path;
  /** The cells that were read as they stood on entry. Each further pass must find them the same. */
  readonly assumed: Set<Cell>;
}

export class Storage {
  readonly cells: Cell[] = [];
  private readonly paths: Path[] = [];
  private readonly repetitions: Repetition[] = [];
  /** When each clbit was last measured or stored into, on any path. */
  private readonly measuredAt: Map<number, number> = new Map();
  /** Whether any cell has been given a value other than by measuring. */
  hasAssignments: boolean = false;
  private clock: number = 0;
  /** All conditions on one register share its list. */
  private readonly clbitLists: WeakMap<Value, readonly number[]> = new WeakMap();

  constructor(
    private readonly output: Output,
    private readonly budget: Budget,
    /** Told when a live machine's run reads a variable that has no value. */
    private readonly onBlank: (name: string) => void,
  ) {}

  cellsOf({ wires }: Value): Cell[] {
    this.budget.spend(wires!.reduce((sum, { count }) => sum + count, 0));
    return listWires(wires!).map((wire) => this.cells[wire]);
  }

  now(): number {
    return ++this.clock;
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

  /** Sets the present state aside, until `resume` takes it up. */
  fork(): Path {
    const path: Path = { born: this.now(), states: new Map(), written: new Set() };
    this.paths.push(path);
    return path;
  }

  /** Keeps of `path` what the path in hand agrees with. Without a `path`, this is the first to arrive. */
  join(path: Path | undefined): Path {
    if (path === undefined) return this.fork();
    const { states, written } = path;
    this.budget.spend(written.size);
    for (const cell of written)
      states.set(cell, meet(this.inAnyPass(states.get(cell)!, cell.owner), this.inAnyPass(cell, cell.owner)));
    written.clear();
    return path;
  }

  /** Goes on from a path that was set aside, in place of the one in hand. */
  resume(path: Path): void {
    this.drop(path);
    this.budget.spend(path.states.size);
    for (const [cell, state] of path.states) this.set(cell, state);
  }

  /** Runs `work`, which reads the body of a loop that stays a loop. */
  repeating(work: (repetition: Repetition) => void): void {
    const repetition: Repetition = { entry: this.fork(), assumed: new Set() };
    this.repetitions.push(repetition);
    try {
      work(repetition);
    } finally {
      this.repetitions.pop();
      this.drop(repetition.entry);
    }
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

  private drop(path: Path): void {
    this.paths.splice(this.paths.lastIndexOf(path), 1);
  }

  private set(cell: Cell, { content, inClbit, since, origin }: CellState): void {
    for (const { born, states, written } of this.paths) {
      if (born < cell.owner.born) continue;
      this.budget.spend(states.has(cell) ? 1 : SET_ASIDE);
      if (!states.has(cell)) states.set(cell, { ...cell });
      written.add(cell);
    }
    cell.content = content;
    cell.inClbit = inClbit;
    cell.since = since;
    cell.origin = origin;
  }

  /** What a clbit held before a loop is read from there, since a later pass may find it changed. */
  private inAnyPass(state: CellState, { need }: Owner): CellState {
    const loop = this.repetitions.at(-1);
    // A variable that is merely stored is taken not to change, until `requireAssumed` finds otherwise.
    const isUnsure = loop && state.inClbit && need !== STORED && state.since < loop.entry.born;
    return isUnsure ? { ...state, content: undefined } : state;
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
