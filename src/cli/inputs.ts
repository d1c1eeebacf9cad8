/** The flag `--input NAME=VALUE`. */
import { InvalidArgumentError, Option } from "commander";
import type { WrittenInput } from "../interpret/ports";
import { parseInput } from "../interpret/written-input";

export type TypedInputs = ReadonlyMap<string, WrittenInput>;

export function inputOption(): Option {
  return new Option(
    "--input <name=value>",
    "give an input a value, such as pi/2, true, 0101, 10ns or {1, 2}; may be repeated",
  ).argParser(addInput);
}

function addInput(text: string, others: TypedInputs = new Map()): TypedInputs {
  const [, name, written] = /^\s*([^=\s]+)\s*=\s*(.*?)\s*$/s.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError("Write NAME=VALUE.");
  if (others.has(name)) throw new InvalidArgumentError("That input already has a value.");
  const input = parseInput(written);
  if (!input.ok) throw new InvalidArgumentError(`It is no constant: ${input.error.diagnostics[0].message}.`);
  return new Map(others).set(name, input.value);
}
