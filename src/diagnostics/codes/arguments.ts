import { defineCodes } from "../problem";

export const argumentProblems = /* @__PURE__ */ defineCodes({
  ignored_argument: (message: string, hint: string) => ({ message, hint, severity: "warning" }),
});
