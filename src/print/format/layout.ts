import type { Node } from "../../../grammar/ast";
import { spanOf } from "../../tree/children";
import { isSimple, type Landmarks } from "./landmarks";
import { has, isSpaced, Role, type Word } from "./spacing";

/** Where a token goes if no comment is in the way. */
export interface Placement {
  readonly gap: "none" | "space" | "line";
  /** The indentation of the token, should it begin a line. */
  readonly level: number;
  /** The indentation of comments on the lines above it. */
  readonly commentLevel: number;
}

interface OpenStatement {
  readonly node: Node;
  readonly end: number;
  readonly level: number;
  /** The innermost brace that was open at its start. */
  readonly brace: OpenBrace | undefined;
  readonly outer: OpenStatement | undefined;
}

interface OpenBrace {
  /**
   * A block is `empty` until its first statement. A literal is `expanded` if its writer broke the line
   * after the brace, and then keeps its line breaks.
   */
  kind: "empty" | "block" | "inline" | "literal" | "expanded" | "calibration";
  readonly level: number;
  readonly outer: OpenBrace | undefined;
}

const at = (gap: Placement["gap"], level: number, commentLevel: number = level): Placement => ({
  gap,
  level,
  commentLevel,
});

/** Decides the place of each token that is not trivia. It must be shown them all, in order. */
export class Layout {
  /** The innermost of each that are open. */
  private statement: OpenStatement | undefined = undefined;
  private brace: OpenBrace | undefined = undefined;
  private previous: Word | undefined;
  /** What the previous token was, where that decides the gap after it. */
  private after: "opener" | "block" | "prefix" | undefined;
  private dialectEdge: number = 0;
  private landmarks!: Landmarks;
  /** Which of the landmarks' lines comes next, and where it begins. */
  private line: number = 0;
  private lineStart: number = Infinity;

  /** Comes before the tokens of each top-level statement. */
  enter(landmarks: Landmarks): void {
    this.landmarks = landmarks;
    this.moveToLine(0);
    this.dialectEdge = 0;
  }

  /** `onNewLine`: in the source, a line ends between this token and the one before. */
  place(token: Word, onNewLine: boolean): Placement {
    const { start } = token;
    while (this.statement && this.statement.end <= start) this.statement = this.statement.outer;
    const { after } = this;
    this.after = undefined;
    const { brace } = this;
    const node = has(token, Role.Calibration) ? undefined : this.lineAt(start);
    // What a dialect's braces hold shows only by their first token.
    if (
      after === "opener" &&
      brace?.kind === "empty" &&
      !node &&
      !has(token, Role.CloseBrace) &&
      token.text !== ";"
    )
      brace.kind = has(token, Role.Calibration) ? "calibration" : "literal";
    if (after === "opener" && brace?.kind === "literal" && onNewLine) brace.kind = "expanded";

    let placement: Placement;
    if (node) placement = this.openStatement(node, start);
    else if (brace && has(token, Role.CloseBrace)) placement = this.closeBrace();
    else placement = this.inStatement(token, after, onNewLine);

    if (has(token, Role.OpenBrace)) this.openBrace(start);
    else if (has(token, Role.MayBePrefix) && (node || !has(this.previous!, Role.EndsOperand)))
      this.after = "prefix";
    this.previous = token;
    return placement;
  }

  private lineAt(start: number): Node | undefined {
    while (this.lineStart < start) this.moveToLine(this.line + 1);
    return this.lineStart === start ? this.landmarks.lines[this.line] : undefined;
  }

  private moveToLine(line: number): void {
    const { lines } = this.landmarks;
    this.line = line;
    this.lineStart = line < lines.length ? spanOf(lines[line]).start : Infinity;
  }

  /** The innermost brace, if it was opened by the innermost statement. */
  private ownBrace(): OpenBrace | undefined {
    return this.brace === this.statement?.brace ? undefined : this.brace;
  }

  private openStatement(node: Node, start: number): Placement {
    const placement = this.placeStatement(node, start);
    const level = this.ownBrace()?.kind === "inline" ? placement.level - 1 : placement.level;
    this.statement = { node, end: spanOf(node).end, level, brace: this.brace, outer: this.statement };
    return placement;
  }

  private placeStatement(node: Node, start: number): Placement {
    const parent = this.statement;
    if (!parent) return at("line", 0);
    const brace = this.ownBrace();
    if (brace) {
      brace.kind = this.landmarks.inline?.has(start) ? "inline" : "block";
      return at(brace.kind === "inline" ? "none" : "line", brace.level + 1);
    }
    if (parent.node[0] === "annotated") return at("line", parent.level);

    // A body without braces. After a number it takes a new line, or `1 s q;` would hold a duration.
    const { kind, text } = this.previous!;
    if (node[0] === "if" && text === "else") return at("space", parent.level);
    return at(isSimple(node) && kind !== "integer" && kind !== "float" ? "space" : "line", parent.level + 1);
  }

  private openBrace(start: number): void {
    const outer = this.ownBrace();
    const level = outer ? outer.level + (outer.kind === "expanded" ? 1 : 0) : this.statement?.level;
    this.brace = { kind: this.landmarks.braces?.get(start) ?? "empty", level: level ?? 0, outer: this.brace };
    this.after = "opener";
  }

  private closeBrace(): Placement {
    const { kind, level, outer } = this.brace!;
    this.brace = outer;
    if (kind === "empty" || kind === "block" || kind === "calibration") this.after = "block";
    const gap = kind === "block" || kind === "expanded" ? "line" : kind === "empty" ? "space" : "none";
    return at(gap, level, level + 1);
  }

  private inStatement(token: Word, after: Layout["after"], onNewLine: boolean): Placement {
    const { previous } = this;
    const statement = this.statement;
    const brace = this.ownBrace();
    // Only version 2's empty statement lies outside all others.
    if (!previous || !statement) return at("none", 0);
    if (has(token, Role.Calibration)) return at("none", 0);
    if (has(token, Role.Else) && statement.node[0] === "if") {
      return at(after === "block" ? "space" : "line", statement.level);
    }
    if (brace?.kind === "expanded" && onNewLine) return at("line", brace.level + 1);

    const opensBody = has(token, Role.OpenBrace) && this.landmarks.braces?.get(token.start) !== "literal";
    const level = (brace?.level ?? statement.level) + (opensBody ? 0 : 1);
    // A dialect may read `<-` as one token, so its own tokens stay together or apart as they were.
    if (!opensBody && this.isInDialect(previous.end)) {
      const isByInfix = this.landmarks.infixes.some((text) => text === token.text || text === previous.text);
      const isAfterComma = previous.text === "," && !has(token, Role.HugsPrevious);
      return at(isByInfix || isAfterComma || previous.end < token.start ? "space" : "none", level);
    }
    if (after === "prefix")
      return at(token.text === previous.text && "-+".includes(token.text) ? "space" : "none", level);
    return at(after !== "opener" && isSpaced(previous, token) ? "space" : "none", level);
  }

  private isInDialect(offset: number): boolean {
    const edges = this.landmarks.dialect;
    if (edges.length === 0) return false;
    while (this.dialectEdge < edges.length && edges[this.dialectEdge][0] <= offset) this.dialectEdge++;
    return edges[this.dialectEdge - 1]?.[1] ?? false;
  }
}
