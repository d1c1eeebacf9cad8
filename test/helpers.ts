/** The warnings of a result, or the diagnostics of its error. */
export const saidBy = (result) => (result.ok ? result.warnings : result.error.diagnostics);

/** Settings for fast-check. The seed is fixed, so that a failure comes again; `PROPERTY_EFFORT` multiplies the runs. */
export const seededRuns = (seed, numRuns) => ({
  seed,
  numRuns: numRuns * Number(process.env.PROPERTY_EFFORT ?? 1),
});
