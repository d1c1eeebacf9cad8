import type { OperatorLevel } from "../operators";
import { expressions } from "./expressions";
import type { Qasm2Productions } from "./productions";
import { quantum } from "./quantum";
import { statements } from "./statements";

/** Version 2's rules, written in terms of the finished grammar `g`. */
export const qasm2Rules = (
  g: Qasm2Productions,
  reserved: ReadonlySet<string>,
  operators: readonly OperatorLevel[],
): Qasm2Productions => ({
  ...statements(g),
  ...quantum(g),
  ...expressions(g, reserved, operators),
});
