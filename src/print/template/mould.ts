// Turns the tree of a draft into a function from the values of its holes to a fresh tree.
import type { Span, Tagged } from "../../../grammar/ast";
import type { Language } from "../../../grammar/create-grammar";
import type { Role } from "../../diagnostics/codes/roles";
import { childrenOf, isTagged, spanOf } from "../../tree/children";
import { fits, slotOf } from "../../tree/roles";
import { NOWHERE } from "../../tree/unplaced";
import { isList, plug, type Socket, WrongHole } from "./holes";
import type { Kind } from "./stand-ins";

export type Mould = (values: readonly unknown[]) => unknown;

/** What stood in the holes when the tree was parsed. */
export interface StandIns {
  readonly spans: readonly Span[];
  readonly names: readonly string[];
  readonly kinds: readonly Kind[];
  readonly language: Language;
  readonly hasDialect: boolean;
}

/** The role of each kind of stand-in that is narrower than its place. */
const NARROWED: Partial<Record<Kind, Role>> = { integer: "integer_literal", range: "range" };

/** What a dialect's node can take in a stand-in's place, since no table has its fields. */
const ASSUMED: Partial<Record<Kind, Role>> = {
  term: "expression",
  statement: "statement",
  type: "type",
  modifier: "modifier",
  param: "param",
  arm: "arm",
  annotation: "annotation",
};

/** `tree` is a node, or a list of nodes, in `role`. Throws a `WrongHole` for a hole that left no mark in it. */
export function mouldOf(tree: unknown, role: Role, standIns: StandIns): Mould {
  const { spans, names, kinds, language, hasDialect } = standIns;
  const unseen = new Set(names.keys());
  const holeAt = new Map(spans.map(({ start }, hole) => [start, hole]));

  /** The hole that a node or a name is the whole of. */
  const socketOf = (value: unknown, role: Role | undefined, owner?: string): Socket | undefined => {
    const span = isTagged(value) ? spanOf(value) : undefined;
    const hole = span ? (holeAt.get(span.start) ?? -1) : names.indexOf(value as string);
    if (hole < 0 || (span && (span.end !== spans[hole].end || (value as Tagged)[0] === "program")))
      return undefined;
    // A name is a hole only where it is a name: not as the text of a pragma or a path.
    if (!span && role !== undefined && role !== "name") return undefined;
    unseen.delete(hole);
    const kind = kinds[hole];
    return { hole, role: span ? (NARROWED[kind] ?? role ?? ASSUMED[kind]) : "name", names: owner, language };
  };

  const plugAll = (items: readonly unknown[], socket: Socket): unknown[] =>
    Array.from(items, (item) => {
      if (!isList(item, hasDialect)) return plug(item, socket);
      throw new WrongHole(socket.hole, { listFor: socket.role ?? "expression" });
    });

  const single = (value: unknown, role: Role | undefined, owner?: string): Mould => {
    const socket = socketOf(value, role, owner);
    if (!socket) return isTagged(value) ? node(value, role) : () => value;
    return (values) => {
      const given = values[socket.hole];
      if (!isList(given, hasDialect)) return plug(given, socket);
      if (socket.role !== "subscript" || given.length === 0) {
        throw new WrongHole(socket.hole, { listFor: socket.role ?? "expression" });
      }
      const items = plugAll(given, { ...socket, role: "index_item" });
      return items.length === 1 ? items[0] : ["indices", items, NOWHERE];
    };
  };

  const list = (items: readonly unknown[], role: Role | undefined, mayBeEmpty: boolean): Mould => {
    const sockets = items.map((item) => socketOf(item, role));
    const moulds = items.map((item, at) => {
      if (sockets[at]) return undefined;
      return Array.isArray(item) && !isTagged(item) ? list(item, role, true) : single(item, role);
    });
    return (values) => {
      const filled = sockets.flatMap((socket, at) => {
        if (!socket) return [moulds[at]!(values)];
        const given = values[socket.hole];
        return plugAll(isList(given, hasDialect) ? given : [given], socket);
      });
      if (filled.length === 0 && !mayBeEmpty)
        throw new WrongHole(sockets[0]!.hole, { found: [], role: role! });
      return filled;
    };
  };

  /** The number of `$${n}`, `${t}ns` or `${y}im`. */
  const digits = (parsed: Tagged): Mould | undefined => {
    if (!/^(hardware_qubit|duration|imaginary)$/.test(parsed[0])) return undefined;
    const hole = holeAt.get(spanOf(parsed)!.start + (parsed[0] === "hardware_qubit" ? 1 : 0));
    if (hole === undefined) return undefined;
    unseen.delete(hole);
    const socket: Socket = { hole, role: slotOf(parsed, 1)!.role, language };
    return (values) => {
      const value = plug(values[hole], socket) as number;
      const literal = [parsed[0], Math.abs(value), ...parsed.slice(2, -1), NOWHERE];
      return value < 0 ? ["unary", "-", literal, NOWHERE] : literal;
    };
  };

  const node = (parsed: Tagged, role: Role | undefined): Mould => {
    const literal = digits(parsed);
    if (literal) return literal;
    const children: ReadonlySet<unknown> = new Set(childrenOf(parsed));
    const fields = parsed.slice(1, spanOf(parsed) && -1).map((field, index) => {
      const slot = slotOf(parsed, index + 1);
      if (Array.isArray(field) && !children.has(field)) {
        return list(field, slot?.role, field.length === 0 || (slot?.mayBeEmpty ?? true));
      }
      // What has subscripts on it is bound by the place of the whole.
      const isNarrow = parsed[0] === "index" && index === 0 && role && !fits(["int", 0], role);
      const mayBeQubits = parsed[0] === "var_decl" && index === 1 && parsed[3] === null;
      return single(field, isNarrow ? "reference" : mayBeQubits ? "declared_type" : slot?.role, parsed[0]);
    });
    return (values) => asParsed([parsed[0], ...fields.map((field) => field(values)), NOWHERE]);
  };

  const mould = isTagged(tree) ? single(tree, role) : list(tree as unknown[], role, true);
  const [missed] = unseen;
  if (missed !== undefined) throw new WrongHole(missed, "inside");
  return mould;
}

/** The parser makes a `measure` of `c = measure q;`, and a `qubit_decl` of `qubit q;`. */
function asParsed(node: Tagged): Tagged {
  const [tag, first, second, third] = node as readonly [string, unknown, Tagged, Tagged];
  if (tag === "var_decl" && second[0] === "qubit_type") return ["qubit_decl", first, second[1], NOWHERE];
  const isMeasure = tag === "assign" && first === "=" && third[0] === "measure_expr";
  return isMeasure ? ["measure", third[1], second, NOWHERE] : node;
}
