import type { ParsedCal, ParsedDefcal, ParsedPragma } from "../../../grammar/added";
import type { Expression, Statement, Tagged } from "../../../grammar/ast";
import { isTooDeep } from "../../../grammar/combinators/failure";
import { dialectProblems } from "../../diagnostics/codes/dialect";
import { limitProblems } from "../../diagnostics/codes/limits";
import { giveUp, spanOf, textOf } from "../../evaluate/fault";
import { resolveType } from "../../evaluate/type-nodes";
import { isOpaque, type ResolvedType } from "../../evaluate/values/types";
import type { Value } from "../../evaluate/values/value";
import { layersOf, rulesByTag } from "../../parse/dialects";
import { grammarFor } from "../../parse/version";
import { childrenOf } from "../../tree/children";
import { fold } from "../../tree/fold";
import { isAdded } from "../../tree/roles";
import type { Checker } from "../checker";
import type { CheckOptions } from "../options";
import { checkStatement } from "../rules/statements";
import { isStandIn } from "../tolerance";
import { Calibrations } from "./calibration";
import { guarded, TypeTexts } from "./calling";
import { checkContext, lowerContext } from "./contexts";
import type { Claimed } from "./handed";
import type { CheckContext, CheckLayer, Verdict } from "./interface";
import { Lowering, replacing } from "./lowering";
import { DialectNames } from "./names";

type Rule = (node: Tagged, context: CheckContext) => Verdict;

/** Stands between the checker and its rules: it lowers each statement in its scope, and then has it checked. */
export class Dialects {
  readonly lowering: Lowering;
  readonly names: DialectNames;
  readonly calibrations: Calibrations;
  readonly types: TypeTexts;
  private readonly rules: ReadonlyMap<string, readonly (readonly [Rule, CheckLayer])[]>;
  /** What goes before the top-level statement in hand. */
  private readonly pending: Tagged[] = [];
  /** What the nodes inside the statement in hand have become, where they have changed. */
  private readonly outcomes: Map<Tagged, readonly Tagged[]> = new Map();
  private readonly answers: Map<Tagged, Value | undefined> = new Map();
  /** Whether any statement has been handed on as other than it was written. */
  hasLowered: boolean = false;
  private changes: number = 0;
  private freshNames: number = 0;
  private readonly sharedNames: Map<string, string> = new Map();
  /** The fresh names of the top-level statement in hand. */
  private readonly newNames: string[] = [];
  /** The fresh names that have come to be global. */
  readonly madeUp: Set<string> = new Set();
  private root!: Statement;

  constructor(
    readonly checker: Checker,
    options: CheckOptions,
  ) {
    const { version } = checker;
    const layers = layersOf<CheckLayer>(options, version);
    const { operators } = grammarFor({ ...options, version }).recipe;
    this.rules = rulesByTag(layers, (layer) => layer.check);
    this.types = new TypeTexts(options);
    this.calibrations = new Calibrations(checker);
    this.names = new DialectNames(checker, layers, this.types, this.pending);
    this.lowering = new Lowering(
      rulesByTag(layers, (layer) => layer.lower),
      new Set(operators.flatMap(({ tags = {} }) => Object.values(tags) as string[])),
      (layer, place) => lowerContext(this, layer, place),
    );
  }

  /** Checks a top-level statement, and gives what is to be handed on for it. */
  take(statement: Statement): readonly Statement[] {
    this.lowering.begin((this.root = statement));
    if (this.outcomes.size > 0) this.outcomes.clear();
    try {
      const lowered = this.check(statement);
      while (this.newNames.length > 0) {
        const name = this.newNames.pop()!;
        if (this.checker.scopes.find(name)) this.madeUp.add(name);
      }
      this.hasLowered ||= this.pending.length > 0 || lowered.length !== 1 || lowered[0] !== statement;
      return (this.pending.length === 0 ? lowered : [...this.pending.splice(0), ...lowered]) as Statement[];
    } catch (thrown) {
      if (!isTooDeep(thrown)) throw thrown;
      this.checker.warn(
        limitProblems.limit_exceeded("this statement nests too deeply once it is lowered"),
        spanOf(statement),
      );
      return [];
    }
  }

  /** Checks a statement inside another. */
  checkInner(statement: Statement): void {
    const lowered = this.check(statement);
    if (lowered.length === 1 && lowered[0] === statement) this.outcomes.delete(statement);
    else this.note(statement, lowered);
  }

  /** Lowers a part of a node that has its own rule for checking. */
  lowerPart(part: Tagged, node: Tagged): Tagged {
    const lowered = this.lowering.part(this.lowering.adopt(part, spanOf(node))[0], node);
    if (lowered !== part) this.note(part, [lowered]);
    return lowered;
  }

  /** What is known of an expression in `node`. A sum is asked about at each of its terms, so answers are built on. */
  ask(asked: Tagged, node: Tagged): Value | undefined {
    const { checker, lowering, answers } = this;
    if (answers.has(asked)) return answers.get(asked);
    const [placed] = lowering.adopt(asked, spanOf(node));
    const evaluate = (): Value | undefined => {
      const lowered = lowering.part(placed, node) as Expression;
      if (lowered[0] !== "binary" || !answers.has(lowered[2])) return checker.evaluate(lowered);
      const left = answers.get(lowered[2]);
      return left && checker.binary(lowered[1], left, checker.evaluate(lowered[3]));
    };
    const value = checker.quietly(() => lowering.trying(evaluate));
    answers.set(asked, value);
    return value;
  }

  /** The type of an added expression. */
  typeOf(node: Tagged): ResolvedType {
    const verdict = this.applyRules(node);
    if (verdict === false) this.passOver(node);
    if (verdict === undefined || verdict === true) giveUp();
    return resolveType(this.checker, this.lowerPart(this.types.node(verdict, node), node) as never);
  }

  /** Leaves a statement on account of a node that has no meaning. */
  passOver(node: Tagged): never {
    this.checker.warn(dialectProblems.unchecked_syntax(node[0]), spanOf(node));
    giveUp();
  }

  fresh(stem: string): string {
    const { scopes, source } = this.checker;
    const name = `${stem}__${++this.freshNames}`;
    if (scopes.find(name) || (source.text.includes("__") && textOf(source, this.root).includes(name)))
      return this.fresh(stem);
    scopes.hide(name);
    this.newNames.push(name);
    return name;
  }

  shared(stem: string): string {
    const known = this.sharedNames.get(stem);
    if (known === undefined) this.sharedNames.set(stem, this.fresh(stem));
    else this.newNames.push(known);
    return this.sharedNames.get(stem)!;
  }

  hoist(statements: readonly Tagged[]): void {
    this.checker.scopes.atTop(() => {
      for (const statement of statements) this.pending.push(...this.check(statement));
    });
  }

  private note(node: Tagged, outcome: readonly Tagged[]): void {
    this.outcomes.set(node, outcome);
    this.changes++;
  }

  /** A fault ends its own statement only. */
  private check(statement: Tagged): readonly Tagged[] {
    if (statement[0] === "annotated") {
      const [first, ...rest] = this.check(statement[2] as Tagged);
      return first ? [first === statement[2] ? statement : (statement.with(2, first) as never), ...rest] : [];
    }
    if (this.answers.size > 0) this.answers.clear();
    // A pragma means what its content does.
    const node = statement[0] === "parsed_pragma" ? (statement as ParsedPragma)[2] : statement;
    const made: Tagged[] = [];
    try {
      const kept = this.lowering.statement(node, (next) =>
        this.check(next).forEach((each) => made.push(each)),
      );
      if (!kept) return made;
      const changes = this.changes;
      const checked = this.checkKept(kept);
      const whole = this.changes === changes ? checked : this.assemble(checked);
      if (whole === node) return [statement];
      return [node === statement ? whole : (statement.with(2, whole) as never)];
    } catch (thrown) {
      this.checker.recover(thrown, node);
      return [statement];
    }
  }

  private checkKept(node: Tagged): Tagged {
    const claimed = (): Claimed => ["claimed", node as Statement, spanOf(node)];
    if (this.applyRules(node) !== false) return isAdded(node) ? node : claimed();
    if (node[0] === "parsed_cal") this.calibrations.checkCal(node as ParsedCal);
    else if (node[0] === "parsed_defcal") this.checkDefcal(node as ParsedDefcal);
    else if (isAdded(node) && !isStandIn(node)) this.passOver(node);
    else checkStatement(this.checker, node as Statement);
    const declared =
      node[0] === "var_decl" && !this.calibrations.isInside
        ? this.checker.scopes.find(node[1] as string)?.value
        : undefined;
    return declared && isOpaque(declared.type) ? claimed() : node;
  }

  private checkDefcal(node: ParsedDefcal): void {
    const [tag, name, args, operands, result, body, span] = node;
    const lower = <N extends Tagged>(part: N): N => this.lowerPart(part, node) as N;
    this.calibrations.checkDefcal([
      tag,
      name,
      args.map(lower),
      operands,
      result && lower(result),
      body,
      span,
    ]);
    this.names.calibrate(name, span);
  }

  /** The verdict of the first rule that takes the node; `false` if none does. */
  private applyRules(node: Tagged): Verdict {
    for (const [rule, layer] of this.rules.get(node[0]) ?? []) {
      const verdict = guarded(layer, node, () => rule(node, checkContext(this, layer, node)));
      if (verdict !== false) return verdict;
    }
    return false;
  }

  /** A statement, with what the nodes inside it have become. */
  private assemble(root: Tagged): Tagged {
    const outcomeOf = (node: Tagged): readonly Tagged[] | undefined =>
      node === root ? undefined : this.outcomes.get(node);
    const [whole] = fold<Tagged, readonly Tagged[]>(
      root,
      (node) => (outcomeOf(node) ? [] : childrenOf(node)),
      (node, outcomes) => outcomeOf(node) ?? [replacing(node, childrenOf(node), outcomes)],
    );
    return whole;
  }
}
