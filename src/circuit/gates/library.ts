import type { Version } from "../../../grammar/ast";
import { cached } from "../lists";
import type { GateFamily } from "./family";
import { hasStandardFamily, standardFamily } from "./standard";

/** The names that programs have for standard gates, where they are not Qiskit's. */
const ALIASES: Readonly<Record<string, string>> = {
  U: "u",
  CX: "cx",
  phase: "p",
  cphase: "cp",
  c3sqrtx: "c3sx",
  rc3x: "rcccx",
};

const aliases: Map<string, GateFamily> = /* @__PURE__ */ new Map();

/**
 * What a built-in or library gate's name means in a version: it keeps that name, and in version 3 `U`, `u2`
 * and `u3` have the specification's phases. Whether a program may use the name is the checker's affair.
 */
export function libraryFamily(name: string, version: Version): GateFamily {
  if (hasStandardFamily(`${name}:${version}`)) return standardFamily(`${name}:${version}`);
  if (!Object.hasOwn(ALIASES, name)) return standardFamily(name);
  const aliasOf = standardFamily(ALIASES[name]);
  return cached(aliases, name, () => ({ ...aliasOf, name, aliasOf }));
}
