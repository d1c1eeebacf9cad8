import { refusing } from "../diagnostics/arguments/refusing";
import * as defining from "./define";

export * from "./define";
export { braket } from "./braket";
export { openpulse } from "./openpulse";
export { qiskit } from "./qiskit";
export { quantinuum } from "./quantinuum";

export const defineDialect = /* @__PURE__ */ refusing(defining.defineDialect, "defineDialect(definition)");
