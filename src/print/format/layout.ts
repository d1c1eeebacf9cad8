import type { Node } from "../../../grammar/ast";
import type { Token } from "../../parse/lex";
import { spanOf } from "../../tree/children";
import { isSimple, type Landmarks, NO_LANDMARKS } from "./landmarks";
import { endsOperand, isSpaced, isSymbol } from "./spacing";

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
  /** How many braces were open at its start. */
  readonly braces: number;
}

interface OpenBrace {
  /**
   * A block is `empty` until its first statement. A literal is `expanded` if its writer broke the line
   * after the brace, and then keeps its line breaks.
   */
  kind: "empty" | "block" | "inline" | "literal" | "expanded" | "calibration";
  readonly level: number;
}

const at = (gap: Placement["gap"], level: number, commentLevel: number = level): Placement => ({
  gap,
  level,
  commentLevel,
});

/** Decides the place of each token that is not trivia. It must be shown them all, in order. */
export class Layout {
  private readonly statements: OpenStatement[] = [];
  private readonly braces: OpenBrace[] = [];
  private previous: Token | undefined;
  /** What the previous token was, where that decides the gap after it. */
  private after: "opener" | "block" | "prefix" | undefined;
  private dialectEdge: number = 0;

  private landmarks: Landmarks = NO_LANDMARKS;
  private statementStart: number = -1;

  /** Comes before the tokens of each top-level statement. */
  enter(landmarks: Landmarks): void {
    this.landmarks = landmarks;
    this.statementStart = spanOf(landmarks.statement!).start;
    this.dialectEdge = 0;
  }

  /** `onNewLine`: in the source, a line ends between this token and the one before. */
  place(token: Token, onNewLine: boolean): Placement {
    const { start } = token[2];
    while ((this.statements.at(-1)?.end ?? Infinity) <= start) this.statements.pop();
    const { after } = this;
    this.after = undefined;
    const brace = this.braces.at(-1);
    const node = token[0] === "calibration" ? undefined : this.lineAt(start);
    // What a dialect's braces hold shows only by their first token.
    if (after === "opener" && brace?.kind === "empty" && !node && !isSymbol(token, "}", ";"))
      brace.kind = token[0] === "calibration" ? "calibration" : "literal";
    if (after === "opener" && brace?.kind === "literal" && onNewLine) brace.kind = "expanded";

    let placement: Placement;
    if (node) placement = this.openStatement(node, start);
    else if (brace && isSymbol(token, "}")) placement = this.closeBrace();
    else placement = this.inStatement(token, after, onNewLine);

    if (isSymbol(token, "{")) this.openBrace(start);
    else if (isSymbol(token, "-", "+", "!", "~") && (node || !endsOperand(this.previous!)))
      this.after = "prefix";
    this.previous = token;
    return placement;
  }

  private lineAt(start: number): Node | undefined {
    const { statement, lines } = this.landmarks;
    return lines.size > 0 ? lines.get(start) : start === this.statementStart ? statement : undefined;
  }

  /** The innermost brace, if it was opened by the innermost statement. */
  private ownBrace(): OpenBrace | undefined {
    return this.braces.length > (this.statements.at(-1)?.braces ?? 0) ? this.braces.at(-1) : undefined;
  }

  private openStatement(node: Node, start: number): Placement {
    const placement = this.placeStatement(node, start);
    const level = this.ownBrace()?.kind === "inline" ? placement.level - 1 : placement.level;
    this.statements.push({ node, end: spanOf(node).end, level, braces: this.braces.length });
    return placement;
  }

  private placeStatement(node: Node, start: number): Placement {
    const parent = this.statements.at(-1);
    if (!parent) return at("line", 0);
    const brace = this.ownBrace();
    if (brace) {
      brace.kind = this.landmarks.inline.has(start) ? "inline" : "block";
      return at(brace.kind === "inline" ? "none" : "line", brace.level + 1);
    }
    if (parent.node[0] === "annotated") return at("line", parent.level);

    // A body without braces. After a number it takes a new line, or `1 s q;` would hold a duration.
    const [kind, text] = this.previous!;
    if (node[0] === "if" && text === "else") return at("space", parent.level);
    return at(isSimple(node) && kind !== "integer" && kind !== "float" ? "space" : "line", parent.level + 1);
  }

  private openBrace(start: number): void {
    const outer = this.ownBrace();
    const level = outer ? outer.level + (outer.kind === "expanded" ? 1 : 0) : this.statements.at(-1)?.level;
    this.braces.push({ kind: this.landmarks.braces.get(start) ?? "empty", level: level ?? 0 });
    this.after = "opener";
  }

  private closeBrace(): Placement {
    const { kind, level } = this.braces.pop()!;
    if (kind === "empty" || kind === "block" || kind === "calibration") this.after = "block";
    const gap = kind === "block" || kind === "expanded" ? "line" : kind === "empty" ? "space" : "none";
    return at(gap, level, level + 1);
  }

  private inStatement(token: Token, after: Layout["after"], onNewLine: boolean): Placement {
    const { previous } = this;
    const statement = this.statements.at(-1);
    const brace = this.ownBrace();
    // Only version 2's empty statement lies outside all others.
    if (!previous || !statement) return at("none", 0);
    if (token[0] === "calibration") return at("none", 0);
    if (token[1] === "else" && statement.node[0] === "if") {
      return at(after === "block" ? "space" : "line", statement.level);
    }
    if (brace?.kind === "expanded" && onNewLine) return at("line", brace.level + 1);

    const opensBody = isSymbol(token, "{") && this.landmarks.braces.get(token[2].start) !== "literal";
    const level = (brace?.level ?? statement.level) + (opensBody ? 0 : 1);
    // A dialect may read `<-` as one token, so its own tokens stay together or apart as they were.
    if (!opensBody && this.isInDialect(previous[2].end)) {
      const isByInfix = this.landmarks.infixes.some((text) => text === token[1] || text === previous[1]);
      return at(isByInfix || previous[2].end < token[2].start ? "space" : "none", level);
    }
    if (after === "prefix")
      return at(isSymbol(token, "-", "+") && token[1] === previous[1] ? "space" : "none", level);
    return at(after !== "opener" && isSpaced(previous, token) ? "space" : "none", level);
  }

  private isInDialect(offset: number): boolean {
    const edges = this.landmarks.dialect;
    if (edges.length === 0) return false;
    while (this.dialectEdge < edges.length && edges[this.dialectEdge][0] <= offset) this.dialectEdge++;
    return edges[this.dialectEdge - 1]?.[1] ?? false;
  }
}
