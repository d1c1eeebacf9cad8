import { defineCodes } from "../problem";

export const configProblems = /* @__PURE__ */ defineCodes({
  invalid_config: (message: string, hint?: string) => ({ message, hint }),
  assumed_dialect: (name: string) => ({
    severity: "warning",
    message: `this is taken as a sign of the dialect '${name}'`,
    hint: `to say so, pass --dialect ${name}, or list it in .qasmrc.json`,
  }),
});
