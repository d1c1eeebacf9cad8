import { defineCodes } from "../problem";

export const configProblems = /* @__PURE__ */ defineCodes({
  invalid_config: (message: string, hint?: string) => ({ message, hint }),
});
