import { defineCodes } from "../problem";

export const printProblems = /* @__PURE__ */ defineCodes({});
