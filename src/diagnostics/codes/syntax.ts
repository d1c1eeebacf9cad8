import { defineCodes } from "../problem";

export const syntaxProblems = /* @__PURE__ */ defineCodes({});
