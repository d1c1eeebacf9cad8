// What a hole takes, and the node or name that it becomes.
import type { Tagged } from "../../../grammar/ast";
import type { Language } from "../../../grammar/create-grammar";
import { isName } from "../../../grammar/words";
import type { HoleFault } from "../../diagnostics/codes/print";
import type { Role } from "../../diagnostics/codes/roles";
import { isTagged, spanOf } from "../../tree/children";
import { fieldsOf } from "../../tree/fields";
import { isNode } from "../../tree/guards";
import { fits, unsoundField } from "../../tree/roles";
import { NOWHERE } from "../../tree/unplaced";

type Item = Tagged | string | number | bigint | boolean;

/** What can be put into a template: a node, a number, a Boolean, one name, or a list of these. */
export type Hole = Item | readonly Item[];

/** Thrown inside a template. The tag gives it a place. */
export class WrongHole {
  constructor(
    readonly hole: number,
    readonly fault: HoleFault,
  ) {}
}

/** Keywords that name a gate or a function all the same. */
const CALLABLE_KEYWORDS: Readonly<Record<string, RegExp>> = {
  gate_call: /^(U|CX|gphase)$/,
  call: /^(sin|cos|tan|exp|ln|sqrt)$/,
  defcal: /^(measure|reset|delay)$/,
};

/** Tells a list from a node. Both may begin with a string, as `["a", "b"]` and `["id", "b"]` do. */
export function isList(value: unknown, hasDialect: boolean): value is readonly unknown[] {
  if (!isTagged(value)) return Array.isArray(value);
  const holdsOnlyNames = value.every((item) => typeof item === "string");
  if (holdsOnlyNames) return !isNode(value) || unsoundField(value) !== undefined;
  if (hasDialect || spanOf(value) || fieldsOf(value[0])) return false;
  return value.every((item) => typeof item !== "object" || isNode(item));
}

function numberNode(value: number | bigint): Tagged {
  if (value < 0) return ["unary", "-", numberNode(-value), NOWHERE];
  if (Number.isSafeInteger(Number(value))) return ["int", Math.abs(Number(value)), NOWHERE];
  return typeof value === "bigint" ? ["bigint", `${value}`, NOWHERE] : ["float", value, NOWHERE];
}

/** Where in a template's tree one hole stands. */
export interface Socket {
  readonly hole: number;
  /** Unknown inside a dialect's node. */
  readonly role: Role | undefined;
  /** The tag of the node whose own name it is. */
  readonly names?: string | undefined;
  readonly language: Language;
}

function nameFor(name: string, { hole, role, names = "", language }: Socket): string {
  const isKeyword = language.keywords.has(name);
  const isConstant = name === "pi" && role !== "name" && fits(["int", 0], role ?? "expression");
  const isAllowed =
    isConstant || (isKeyword ? CALLABLE_KEYWORDS[names]?.test(name) : isName(name, language.version));
  if (!isAllowed) throw new WrongHole(hole, { name, isKeyword });
  return name;
}

function nodeFor(value: unknown, socket: Socket): unknown {
  if (typeof value === "string") return ["id", nameFor(value, socket), NOWHERE];
  if (typeof value === "boolean" && socket.language.version === 3) return ["bool", value, NOWHERE];
  return typeof value === "bigint" || Number.isFinite(value) ? numberNode(value as number) : value;
}

/** What stands in the tree for one value. */
export function plug(value: unknown, socket: Socket): unknown {
  const { hole, role } = socket;
  const misfit = (): never => {
    throw new WrongHole(hole, { found: value, role: role ?? "expression" });
  };
  if (role === "name") {
    const name = isTagged(value) && value[0] === "id" ? value[1] : value;
    return typeof name === "string" ? nameFor(name, socket) : misfit();
  }
  // The digits of `$1`, `1ns` or `1im`.
  if (role === "count" || role === "number") {
    const digits = isTagged(value) && /^(int|float)$/.test(value[0]) ? value[1] : value;
    return fits(digits, role) ? digits : misfit();
  }
  if (typeof value === "string" && role && !fits(["id", value], role)) misfit();
  const node = nodeFor(value, socket);
  if (!isTagged(node)) return misfit();
  const at = unsoundField(node);
  if (at !== undefined) throw new WrongHole(hole, { tag: node[0], field: fieldsOf(node[0])![at - 1] });
  const { version } = socket.language;
  if (node[0] === "version" && parseInt(node[1] as string) !== version)
    throw new WrongHole(hole, { header: node[1] as string, version });
  return !role || fits(node, role) ? node : misfit();
}
