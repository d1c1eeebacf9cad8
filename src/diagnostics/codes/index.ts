import { argumentProblems } from "./arguments";
import { checkProblems } from "./check";
import { circuitProblems } from "./circuit";
import { configProblems } from "./config";
import { dialectProblems } from "./dialect";
import { importProblems } from "./import";
import { limitProblems } from "./limits";
import { printProblems } from "./print";
import { runProblems } from "./run";
import { syntaxProblems, tokenProblems } from "./syntax";
import { typeProblems } from "./types";

/** The table of all codes. It has a file for each phase, so that a bundle holds only the wording it uses. */
export const PROBLEMS = {
  ...syntaxProblems,
  ...tokenProblems,
  ...limitProblems,
  ...checkProblems,
  ...typeProblems,
  ...printProblems,
  ...circuitProblems,
  ...importProblems,
  ...runProblems,
  ...dialectProblems,
  ...configProblems,
  ...argumentProblems,
};

/** The stable name of a kind of fault. */
export type Code = keyof typeof PROBLEMS;
