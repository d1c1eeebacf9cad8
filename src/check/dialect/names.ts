import type { Call, Extern, Include, Span, Statement, Tagged } from "../../../grammar/ast";
import { checkProblems } from "../../diagnostics/codes/check";
import { convert } from "../../evaluate/conversions";
import { fail, spanOf } from "../../evaluate/fault";
import { resolveType } from "../../evaluate/type-nodes";
import { VOID } from "../../evaluate/values/types";
import type { Checker } from "../checker";
import { builtInGates } from "../library";
import { Entry, type Signature } from "../scopes";
import { movedTo, type TypeTexts } from "./calling";
import type { GateBinding } from "./handed";
import type { CheckLayer, DialectGate } from "./interface";

/**
 * The gates and functions that dialects provide. They stand apart from the scopes, so that a program's own names
 * win, and each is handed on before the statement that first calls it.
 */
export class DialectNames {
  readonly gates: Map<string, Entry> = new Map();
  /** The forms of each function, the latest dialect's first. */
  readonly externs: Map<string, readonly Extern[]> = new Map();
  /** What was last handed on for each name. */
  private readonly handed: Map<string, object> = new Map();
  private readonly calibrated: Set<Entry> = new Set();

  constructor(
    private readonly checker: Checker,
    private readonly layers: readonly CheckLayer[],
    types: TypeTexts,
    /** What goes before the top-level statement in hand. */
    private readonly pending: Tagged[],
  ) {
    for (const layer of layers) {
      for (const gate of layer.gatesOf()!) this.add(gate);
      for (const { result, ...form } of layer.measurements ?? []) {
        const type = resolveType(checker, types.node(result, ["id"]));
        const entry = this.entryFor(form.name);
        entry.calibrations = new Map([["", { ...form, result: type }]]);
        this.gates.set(form.name, entry);
      }
      for (const form of layer.externs().toReversed())
        this.externs.set(form[1], [form, ...(this.externs.get(form[1]) ?? [])]);
    }
  }

  add(gate: DialectGate, include?: Include): void {
    const entry = this.entryFor(gate.name, include);
    entry.gate = gate;
    this.gates.set(gate.name, entry);
  }

  /** Takes an `include` of a file that a dialect has built in. */
  include(node: Include): boolean {
    const gates = this.layers.findLast((layer) => layer.gatesOf(node[1]))?.gatesOf(node[1]);
    if (!gates) return false;
    if (!this.checker.gates.addLibrary(node[1])) fail(checkProblems.included_twice(node[1]));
    for (const gate of gates) this.add(gate, node);
    return true;
  }

  /** The dialect's gate that a call would reach, given what the name stands for in the scopes. */
  gate(name: string, found: Entry | undefined = this.checker.scopes.find(name)): Entry | undefined {
    const isReplaced = (): boolean => builtInGates(this.checker.version).some((gate) => gate === found!.gate);
    return found?.kind !== "gate" || (found.origin === "builtin" && isReplaced())
      ? this.gates.get(name)
      : undefined;
  }

  /** Notes a gate whose calibration a dialect has read. */
  calibrate(name: string, span: Span): void {
    const entry = this.gate(name) ?? this.checker.scopes.find(name);
    if (entry?.gate) this.call(entry, entry.gate, span);
    else if (entry) this.calibrated.add(entry);
  }

  /** Hands on what a call of a gate in a form stands for, unless the program itself says so. */
  call(entry: Entry, form: DialectGate, span: Span): void {
    const { name } = entry;
    const isOurs = entry.gate
      ? this.gates.get(name) === entry && form === entry.gate
      : this.calibrated.has(entry);
    if (!isOurs || this.handed.get(name) === form) return;
    const isAmbiguous = this.pending.some((node) => node[0] === "gate_binding" && node[1] === name);
    const gate = entry.gate ?? {
      name,
      numParams: form.numParams,
      numQubits: form.numQubits,
      isCalibrated: true,
    };
    this.pending.push(["gate_binding", name, isAmbiguous ? null : gate, span] satisfies GateBinding);
    this.handed.set(name, isAmbiguous ? entry : form);
  }

  /** The form of a dialect's function that suits a call; if none does, the nearest. */
  signature([, name, args, span]: Call, isHandedOn: boolean): Signature | undefined {
    const { checker } = this;
    const forms = this.externs.get(name)?.map((node) => {
      const parameters = node[2].map((type) => resolveType(checker, type));
      return { node, parameters, result: node[3] ? resolveType(checker, node[3]) : VOID };
    });
    if (!forms) return undefined;
    const counted = forms.filter(({ parameters }) => parameters.length === args.length);
    const values =
      counted.length > 1 ? args.map((node) => checker.quietly(() => checker.evaluate(node))) : [];
    const suits = ({ parameters }: Signature): boolean =>
      values.every(
        (value, at) => value && checker.quietly(() => convert(value, parameters[at], "assignment")),
      );
    const form = counted.find(suits) ?? counted[0] ?? forms[0];
    if (isHandedOn && this.handed.get(name) !== form.node) {
      this.handed.set(name, form.node);
      this.pending.push(movedTo<Statement>(form.node, span));
    }
    return form;
  }

  private entryFor(name: string, include?: Include): Entry {
    const { scopes, source } = this.checker;
    const entry = new Entry(
      name,
      "gate",
      include ? "library" : "builtin",
      source,
      include ? spanOf(include).start : 0,
    );
    scopes.list(entry);
    return entry;
  }
}
