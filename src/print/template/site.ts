import type { Extras, Program } from "../../../grammar/ast";
import { isStandard, type Language } from "../../../grammar/create-grammar";
import { printProblems } from "../../diagnostics/codes/print";
import type { Role } from "../../diagnostics/codes/roles";
import { QasmError } from "../../diagnostics/diagnostic";
import type { Result } from "../../diagnostics/result";
import { SourceText } from "../../diagnostics/source-text";
import type { ParseOptions } from "../../parse/options";
import { grammarFor } from "../../parse/version";
import { isTagged } from "../../tree/children";
import { WrongHole } from "./holes";
import { type Mould, mouldOf } from "./mould";
import {
  type Draft,
  holeNames,
  isDigits,
  isGlued,
  type Kind,
  kindOf,
  kindsFor,
  KINDS,
  shown,
  withStandIns,
} from "./stand-ins";

/** One of the tags: how it reads its text, and the role of what it gives. */
export interface Form {
  readonly role: Role;
  readonly read: (text: string, options: ParseOptions<Extras>) => Result<unknown>;
}

/** A draft, and what became of it. */
interface Attempt {
  readonly kinds: readonly Kind[];
  readonly draft: Draft;
  readonly result: Result<unknown>;
  /** Where in the shown text the first error is. */
  readonly reached: number;
}

/** The stand-ins to try in a hole. */
type Candidates = (hole: number) => readonly Kind[];

interface Parsed {
  readonly asked: readonly (Kind | undefined)[];
  readonly kinds: readonly Kind[];
  readonly mould: Mould;
}

/** A wrong stand-in shows within a few tokens, so only this many holes before an error are suspected. */
const SUSPECTS: number = 3;

/**
 * One template in a user's code. `${a} q;` is a gate call if `a` is a name and a declaration if it is a type,
 * so it is parsed once for each mix of kinds that its holes are given.
 */
export class Site {
  private readonly parsed: Parsed[] = [];
  private readonly names: readonly string[];
  private readonly shown: Draft;
  private readonly hasDialect: boolean;

  constructor(
    private readonly parts: readonly string[],
    private readonly form: Form,
    private readonly options: ParseOptions<Extras>,
  ) {
    this.names = holeNames(parts);
    this.shown = shown(parts);
    const grammar = grammarFor(options);
    this.hasDialect = !isStandard(grammar);
  }

  fill(values: readonly unknown[]): unknown {
    const asked = values.map((value) => kindOf(value, this.hasDialect));
    const suits = (parsed: Parsed): boolean =>
      asked.every((kind, hole) => {
        const isEmpty = Array.isArray(values[hole]) && values[hole].length === 0;
        return isEmpty || kind === parsed.asked[hole] || kind === parsed.kinds[hole];
      });
    try {
      return (this.parsed.find(suits) ?? this.parse(asked)).mould(values);
    } catch (error) {
      if (!(error instanceof WrongHole)) throw error;
      const problem = printProblems.bad_hole(error.hole + 1, error.fault);
      throw new QasmError([new SourceText(this.shown.text).diagnose(problem, this.shown.holes[error.hole])]);
    }
  }

  private parse(asked: readonly (Kind | undefined)[]): Parsed {
    const { parts, names, options, hasDialect } = this;
    const glued = asked.findIndex((_, hole) => isGlued(parts, hole));
    if (glued >= 0) throw new WrongHole(glued, "inside");
    // Failing stand-ins that suit the values, any that parse will do: the mould then says which hole is wrong.
    const suited = this.search(asked, (hole) => kindsFor(asked[hole]));
    const { kinds, draft, result } = suited.result.ok ? suited : this.search(asked, () => KINDS);
    if (!result.ok) throw this.relocate((suited.result as typeof result).error, suited.draft);
    const tree = result.value;
    const language: Language = grammarFor(
      options,
      isTagged(tree) && tree[0] === "program" ? (tree as Program)[2] : 3,
    );
    const mould = mouldOf(tree, this.form.role, { spans: draft.holes, names, kinds, language, hasDialect });
    this.parsed.push({ asked, kinds, mould });
    return this.parsed.at(-1)!;
  }

  private search(asked: readonly (Kind | undefined)[], candidates: Candidates): Attempt {
    const guessing = (guess: Kind): Attempt => {
      let attempt = this.attempt(
        asked.map((kind, hole) => (isDigits(this.parts, hole) ? "integer" : (kind ?? guess))),
      );
      for (let better: Attempt | undefined; !attempt.result.ok && (better = this.mend(attempt, candidates));)
        attempt = better;
      return attempt;
    };
    // A statement in the place of an expression can be blamed on a bracket far before it.
    const first = guessing("statement");
    const second = first.result.ok || !asked.includes(undefined) ? first : guessing("term");
    return second.result.ok ? second : first;
  }

  private attempt(kinds: readonly Kind[]): Attempt {
    const draft = withStandIns(this.parts, this.names, kinds);
    const result = this.form.read(draft.text, this.options);
    const reached = result.ok ? Infinity : draft.offsetIn(this.shown, result.error.diagnostics[0].end, "end");
    return { kinds, draft, result, reached };
  }

  /** The attempt that gets furthest with another stand-in in one hole, if any gets further. */
  private mend(failed: Attempt, candidates: Candidates): Attempt | undefined {
    const before = [...this.shown.holes.keys()].filter(
      (hole) => this.shown.holes[hole].start <= failed.reached,
    );
    let best = failed;
    for (const hole of before.slice(-SUSPECTS).reverse()) {
      for (const kind of isDigits(this.parts, hole) ? [] : candidates(hole)) {
        if (kind === failed.kinds[hole]) continue;
        const attempt = this.attempt(failed.kinds.with(hole, kind));
        if (attempt.result.ok) return attempt;
        if (attempt.reached > best.reached) best = attempt;
      }
    }
    return best === failed ? undefined : best;
  }

  /** An error in a draft, as one in the template's own text. */
  private relocate({ diagnostics }: QasmError, draft: Draft): QasmError {
    const source = new SourceText(this.shown.text);
    const asShown = (text: string): string =>
      this.names.reduceRight((result, name, hole) => result.replaceAll(name, () => `\${${hole + 1}}`), text);
    return new QasmError(
      diagnostics.map(({ code, message, hint, start, end }) =>
        source.diagnose(
          { code, message: asShown(message), hint: hint && asShown(hint) },
          { start: draft.offsetIn(this.shown, start, "start"), end: draft.offsetIn(this.shown, end, "end") },
        ),
      ),
    );
  }
}
