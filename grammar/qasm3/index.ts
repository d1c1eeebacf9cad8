import type { OperatorLevel } from "../operators";
import { calibration } from "./calibration";
import { controlFlow } from "./control-flow";
import { declarations } from "./declarations";
import { expressions } from "./expressions";
import { literals } from "./literals";
import type { Qasm3Productions } from "./productions";
import { quantum } from "./quantum";
import { statements } from "./statements";
import { subroutines } from "./subroutines";
import { types } from "./types";

/** Version 3's rules, written in terms of the finished grammar `g`. */
export const qasm3Rules = (
  g: Qasm3Productions,
  reserved: ReadonlySet<string>,
  operators: readonly OperatorLevel[],
): Qasm3Productions => ({
  ...statements(g),
  ...declarations(g),
  ...quantum(g),
  ...controlFlow(g),
  ...subroutines(g),
  ...calibration(g),
  ...expressions(g, operators),
  ...types(g),
  ...literals(g, reserved),
});
