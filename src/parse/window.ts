import type { Extras } from "../../grammar/ast";
import { syntaxProblems } from "../diagnostics/codes/syntax";
import type { Diagnostic } from "../diagnostics/diagnostic";
import { excerptOf } from "../diagnostics/excerpt";
import { needRoom, OutOfRoom } from "../diagnostics/memory";
import { SourceText } from "../diagnostics/source-text";
import { ChunkDecoder } from "./chunk-decoder";
import { edgeOf } from "./edge";
import { DONE, type Pass } from "./job";
import { limitOf, type ParseOptions, type Source } from "./options";
import { checkOptions, tooLong } from "./source";

/** Unfinished text longer than this is read again only once it has doubled, which keeps the time linear. */
const SHORT: number = 1024;
/** What a pass may hold beyond a statement, to see what follows it. */
const SLACK: number = 4096;
const MAY_END_STATEMENT: RegExp = /[;{}\r\n]/;

/** Feeds a pass with text that comes in chunks, and holds only what the pass has not finished with. */
export class Window {
  private readonly diagnostics: Diagnostic[] = [];
  private readonly decoder: ChunkDecoder = new ChunkDecoder();
  /** What the pass left, after a little of what it finished, with which a diagnostic quotes its line. */
  private kept: SourceText;
  private from: number = 0;
  private added: string[] = [];
  /** How much text waits to be read, and how much of that the pass has already seen. */
  private waiting: number = 0;
  private seen: number = 0;
  private wantsMore: boolean = true;
  private readonly limit: number;

  constructor(
    private readonly pass: Pass,
    private readonly options: ParseOptions<Extras>,
  ) {
    checkOptions(options);
    this.kept = new SourceText("", options);
    this.limit = limitOf(options, "sourceSize") + (pass.isLive ? 0 : SLACK);
  }

  /** Takes a chunk of a modest size, and says whether more is wanted. */
  add(chunk: Source): boolean {
    const text = typeof chunk === "string" ? chunk : this.decoder.push(chunk);
    this.added.push(text);
    this.waiting += text.length;
    const isDue =
      (this.seen < SHORT && MAY_END_STATEMENT.test(text)) ||
      this.waiting > Math.min(this.limit, Math.max(SHORT, 2 * this.seen));
    return (this.wantsMore = !isDue || this.read(false));
  }

  /** Ends the pass, and gives what its job is to be told of the text. */
  end(): Diagnostic[] {
    this.added.push(this.decoder.end());
    if (this.wantsMore) this.read(true);
    return this.diagnostics;
  }

  private read(isLast: boolean): boolean {
    const { kept, from } = this;
    try {
      // Joining copies the text, perhaps into characters of two bytes.
      needRoom(2 * this.waiting);
    } catch (thrown) {
      if (!(thrown instanceof OutOfRoom)) throw thrown;
      this.diagnostics.push(
        kept.diagnose(thrown.problem, { start: kept.base + from, end: kept.base + from }),
      );
      return false;
    }
    const source = new SourceText([kept.text, ...this.added].join(""), kept, kept.base);
    const reached = this.pass.read(source, from, isLast ? Infinity : edgeOf(source.text));
    const isOver = isLast || reached === DONE;
    const end = source.base + (isOver ? source.text.length : reached);
    const { guessedAt } = this.decoder;
    if (guessedAt >= source.base + from && guessedAt < end) {
      const span = { start: guessedAt, end: guessedAt + 1 };
      this.diagnostics.push(source.diagnose(syntaxProblems.assumed_encoding(), span));
    }
    if (isOver) return false;
    this.waiting = this.seen = source.text.length - reached;
    if (this.waiting > this.limit) {
      this.diagnostics.push(tooLong(source, end, this.options));
      return false;
    }
    this.added = [];
    this.kept = excerptOf(source, end, Infinity);
    this.from = end - this.kept.base;
    return true;
  }
}
