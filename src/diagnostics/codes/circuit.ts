import { defineCodes } from "../problem";

export const circuitProblems = /* @__PURE__ */ defineCodes({});
