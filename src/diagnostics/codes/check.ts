import { defineCodes } from "../problem";

export const checkProblems = /* @__PURE__ */ defineCodes({});
