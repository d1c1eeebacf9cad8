import { displayWidth } from "../../../diagnostics/width";

/** Each row has three lines: above its wire, the wire, and below it. */
export const above = (row: number): number => 3 * row;
export const wire = (row: number): number => 3 * row + 1;
export const below = (row: number): number => 3 * row + 2;

const LETTER_OR_DIGIT: RegExp = /[\p{L}\p{N}]/u;

/** A grid of terminal cells. The cell after a wide character is empty. */
export class Canvas {
  private readonly lines: string[][] = [];

  constructor(
    numRows: number,
    readonly firstClassical: number,
    width: number,
  ) {
    for (let row = 0; row < numRows; row++)
      for (const fill of [" ", this.isClassical(row) ? "═" : "─", " "])
        this.lines.push(new Array<string>(width).fill(fill));
  }

  isClassical(row: number): boolean {
    return row >= this.firstClassical;
  }

  write(line: number, x: number, text: string): void {
    const cells = this.lines[line];
    let last = x - 1;
    for (const character of text) {
      const width =
        character < "\u0300" || (character >= "─" && character <= "■") ? 1 : displayWidth(character);
      if (width === 0) cells[last] += character;
      else cells[(last = x++)] = character;
      if (width === 2) cells[x++] = "";
    }
  }

  /** The lines as text. Neighbouring rows share a line wherever nothing would be lost by it. */
  toLines(): string[] {
    const result: string[] = [];
    for (let at = 0; at < this.lines.length; at++) {
      const upper = this.lines[at];
      const lower = this.lines[at + 1];
      const shares = at % 3 === 2 && lower && !upper.some((cell, x) => clash(cell, lower[x]));
      result.push((shares ? upper.map((cell, x) => overlay(cell, lower[x])) : upper).join(""));
      if (shares) at++;
    }
    return result;
  }
}

function clash(upper: string, lower: string): boolean {
  if (upper === " " || lower === " ") return false;
  return ("┬╥".includes(upper) && "┴╨".includes(lower)) || LETTER_OR_DIGIT.test(upper + lower);
}

function overlay(upper: string, lower: string): string {
  if (lower === " ") return upper;
  if (upper === " ") return lower;
  if (lower === "┌") return upper === "└" ? "├" : "┬";
  if (lower === "┐") return upper === "┘" ? "┤" : "┬";
  if (lower === "─" && (upper === "└" || upper === "┘")) return "┴";
  return upper === "┬" || upper === "╥" ? upper : lower;
}
