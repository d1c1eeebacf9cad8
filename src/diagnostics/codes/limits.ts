import { defineCodes, type Problem } from "../problem";

/** The one code that every phase shares. */
export const limitProblems = /* @__PURE__ */ defineCodes({
  /** `what` is a whole clause; `limit` is the key in `limits`, if the limit can be raised. */
  limit_exceeded: (what: string, limit?: string, advice?: string) => ({
    message: what,
    hint: [advice, limit && `raise limits.${limit}`].filter(Boolean).join(", or ") || undefined,
  }),
});

export function treeTooDeep(limit: number): Problem<"limit_exceeded"> {
  return limitProblems.limit_exceeded(`the tree is nested more than ${limit} levels deep`, "depth");
}
