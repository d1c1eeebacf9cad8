import type { Outcome } from "../../../grammar/combinators/apart";
import { FAIL, type Fail, NO_MISMATCH, type Region } from "../../../grammar/combinators/failure";
import { hosting } from "../../../grammar/combinators/foreign";
import { type Step, withinDepth } from "../../../grammar/combinators/production";
import { Scanner } from "../../../grammar/combinators/scanner";
import { type Grammar, grammarOf } from "../../../grammar/create-grammar";
import { needRoom } from "../../diagnostics/memory";
import type { Explanation } from "./explanation";
import { explainInHost, withHostWords } from "./host-scene";
import { programs, Recovery } from "./recovery";
import { resync } from "./resync";
import { Scene } from "./scene";

/** A pass over a host costs this much less than explaining the same text. */
const PASSES_PER_REREADING: number = 8;

/** Recovery where foreign parsers and regions can occur. */
export class HostRecovery extends Recovery {
  /** For a composite: explain by the grammar whose production was called last. */
  followsScanner: boolean = false;
  /** Whether the first error is only that the text stops too soon. */
  firstIsEnd: boolean = false;
  /** As the scanner's. */
  nestsAsLastResort: boolean = false;
  /** Whether the failure in hand is that of a statement in a list. */
  private isInList: boolean = false;

  /**
   * Runs a step over a text. A host's parser cannot go on past a failure, and only its furthest failure is sure to be
   * an error; so after a faulty region it is run again, and passes over that region.
   */
  read<T>(text: string, from: number, step: Step<T>, recovers: boolean): Outcome<T> {
    for (const excused: Region[] = []; ;) {
      const scanner = new Scanner(text, this.settings);
      scanner.recover = recovers ? this.recover : null;
      scanner.onGrowth = () => needRoom();
      scanner.excused = excused;
      scanner.nestsAsLastResort = this.nestsAsLastResort;
      scanner.advance(from);
      const start = scanner.pos;
      let value: T | Fail;
      try {
        value = hosting(null, () => withinDepth(scanner, step));
      } catch (error) {
        // A callback that is given no true value for a faulty region may throw. The errors so far stand.
        if (excused.length === 0) throw error;
        return { scanner, value: FAIL };
      }
      if (value !== FAIL) return { scanner, value };
      const { region, at } = scanner.mismatch;
      const wasHalted = this.halted;
      // After a guess at where a region ends, a failure of the host's may be the guess's fault.
      if (!region && excused.at(-1)?.isGuess) return { scanner, value };
      this.finish(scanner, start);
      if (!recovers || wasHalted || this.isFull || region?.resume === undefined) return { scanner, value };
      this.halted = false;
      this.reread += (at - from) / PASSES_PER_REREADING;
      excused.push(region);
    }
  }

  protected override recordLast(scanner: Scanner, start: number): void {
    this.isInList = false;
    if (!this.readRegion(scanner)) super.recordLast(scanner, scanner.mismatch.region?.start ?? start);
  }

  protected override handle(scanner: Scanner, start: number, blockStart: number): number | undefined {
    this.isInList = true;
    if (this.blockEnd >= 0 || !this.readRegion(scanner)) return super.handle(scanner, start, blockStart);
    return this.isFull ? Infinity : this.pastRegion(scanner, start, blockStart);
  }

  protected override sceneOf(scanner: Scanner, start: number, blockStart: number): Scene {
    const { input, mismatch } = scanner;
    const text = input.slice(0, mismatch.region?.limit());
    return withHostWords(
      new Scene(text, this.source, this.grammarOf(scanner), this.settings, mismatch, start, blockStart),
    );
  }

  protected override explain(scene: Scene): Explanation {
    const explanation = explainInHost(scene, this.isInList);
    if (this.errors.length === 0)
      this.firstIsEnd = scene.found.kind === "end" || explanation.problem.code === "unclosed_comment";
    return explanation;
  }

  private grammarOf({ statement }: Scanner): Grammar {
    return (this.followsScanner && statement && grammarOf(statement)) || this.grammar;
  }

  /** Records the errors of the region that the scanner failed in, if it has any of its own. */
  private readRegion(scanner: Scanner): boolean {
    const { region, isForeign } = scanner.mismatch;
    if (!region) return false;
    const { source, settings, limit, onlyFirst, errors } = this;
    const text = scanner.input.slice(0, region.limit());
    this.reach = Math.max(this.reach, text.length);
    if (isForeign && !region.isForeign) return false;
    const faults = { ...this.faults(), spareClosers: 0 };
    const inner = new HostRecovery(source, this.grammarOf(scanner), settings, limit, onlyFirst, faults);
    inner.followsScanner = true;
    inner.read(text, region.start, region.read, scanner.recover !== null);
    if (errors.length === 0) this.firstIsEnd = inner.firstIsEnd && text === scanner.input;
    ({ reread: this.reread, isFull: this.isFull } = inner);
    errors.push(...inner.errors.slice(errors.length));
    return inner.errors.length > faults.errors.length;
  }

  /** Where the statement after one with a faulty region begins. A line of text ends its statement. */
  private pastRegion(scanner: Scanner, start: number, blockStart: number): number {
    const { region, at } = scanner.mismatch;
    const end = region!.resume ?? at;
    if (/^[\r\n]?$/.test(scanner.input.charAt(end)) && end > start) return end;
    scanner.mismatch = { ...NO_MISMATCH, at: end };
    const scene = this.sceneOf(scanner, start, blockStart);
    const next = resync(scene, blockStart >= 0, null);
    this.reach = Math.max(this.reach, scene.reach);
    return next;
  }
}

/** Called wherever a user gets the means to put a foreign parser into a grammar. */
export function recoverInHosts(): void {
  programs.Recovery = HostRecovery;
}
