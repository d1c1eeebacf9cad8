/** How the functions and classes of circuits refuse an argument that they cannot use. */
import { isGiven } from "../diagnostics/arguments/faults";
import type { AnyFunction, Usage } from "../diagnostics/arguments/known";
import {
  countGiven,
  isPlainObject,
  refusing,
  refusingMethods,
  requireUsage,
  type Usages,
} from "../diagnostics/arguments/refusing";
import type { Wording } from "../diagnostics/problem";
import { refuse, refuseArgument } from "./error";

function refuseCall(fault: Wording): never {
  refuse({ ...fault, code: "invalid_argument" });
}

export function guard<F extends AnyFunction>(work: F, usage: Usage<F>): F {
  return refusing(work, usage, refuseCall);
}

export function guardMethods<C extends object>(prototype: C, usages: NoInfer<Usages<C>>): void {
  refusingMethods(prototype, usages, refuseCall);
}

export function guardConstructor(usage: string, given: readonly unknown[]): void {
  requireUsage(usage, given, refuseCall);
}

type Prefixes<P extends unknown[]> = P extends [...infer Before, unknown] ? P | Prefixes<Before> : [];

/** Optional parameters, with a last options object after any number of them. */
export type Keywords<P extends unknown[], O> =
  P | [...Prefixes<{ [At in keyof P]-?: P[At] | undefined }>, options: O | undefined];

/** Arguments of the type `Keywords` as one object. `names` are those of the parameters, in order. */
export function keywords<O extends object>(given: readonly unknown[], ...names: (keyof O & string)[]): O {
  let count = countGiven(given);
  const named: Record<string, unknown> = {};
  if (isPlainObject(given[count - 1])) {
    for (const [name, value] of Object.entries(given[--count] as object))
      if (isGiven(value)) named[name] = value;
  }
  for (let at = 0; at < count; at++) {
    if (!isGiven(given[at])) continue;
    if (names[at] in named) refuseArgument(names[at], "given once", named[names[at]]);
    named[names[at]] = given[at];
  }
  return named as O;
}
