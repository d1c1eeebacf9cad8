import { defineCodes } from "../problem";
import { counted, escapeText, quote } from "../text";

const MUST_BE_CONSTANT = {
  size: "a size",
  rank: "the number of dimensions",
  controls: "the number of controls",
  initialiser: "the value of a const",
  label: "a case label",
  evaluate: "an expression that is evaluated",
} as const;

const WHY_NO_INDEX = {
  width: (type: string): string => `only a type with a width has bits to index: declare it ${type}[32]`,
  single: (type: string): string =>
    `a single ${type} is no register: leave out the index, or declare ${type}[1]`,
  empty: (): string => "an array with a dimension of zero has no elements",
} as const;

function overloadHint(name: string, [first]: readonly string[]): string | undefined {
  if (name === "sizeof") return "it takes an array; the size of a register is the constant that declared it";
  if (!/^(popcount|rot[lr])$/.test(name) || !/^u?int$/.test(first)) return undefined;
  return "only a type with a width has bits: cast it, as in uint[32](…)";
}

function operatorHint(operator: string, types: readonly string[]): string | undefined {
  if (operator === "++" && types.length === 1)
    return "only arrays are joined by copying; 'let' joins registers";
  if (!types.some((type) => type.startsWith("float"))) return undefined;
  if (operator === "^") return "OpenQASM 3 writes a power with **";
  return operator === "%" ? "the remainder of floats is mod(a, b)" : undefined;
}

/** Faults of types and of constant values. */
export const typeProblems = /* @__PURE__ */ defineCodes({
  type_mismatch: (wanted: string, found: string, castable: boolean) => ({
    message: `expected ${wanted}, but this is ${found}`,
    hint: castable
      ? `convert it with a cast: ${wanted === "an integer" ? "int" : wanted}(…)`
      : wanted === "duration"
        ? "a duration has a unit, as in 100ns or 20dt"
        : undefined,
  }),
  invalid_cast: (from: string, to: string, widthsDiffer: boolean) => ({
    message: `${from} cannot be cast to ${to}`,
    hint: widthsDiffer
      ? "a cast to or from bits keeps the width: slice, or cast to that width first"
      : from === "duration"
        ? "divide by a unit to get a number, as in d / 1ns"
        : undefined,
  }),
  invalid_operands: (operator: string, ...types: string[]) => ({
    message: `'${operator}' cannot be applied to ${types.join(" and ")}`,
    hint: operatorHint(operator, types),
  }),
  wrong_argument_count: (name: string, wanted: readonly number[], found: number) => ({
    message: `${quote(name)} takes ${wanted.length > 1 ? `${wanted[0]} or ` : ""}${counted(wanted.at(-1)!, "argument")}, but is given ${found}`,
  }),
  no_overload: (name: string, types: readonly string[]) => ({
    message: `${quote(name)} cannot be applied to ${types.join(" and ")}`,
    hint: overloadHint(name, types),
  }),
  not_constant: (what: keyof typeof MUST_BE_CONSTANT) => ({
    message: `${MUST_BE_CONSTANT[what]} must be known before the program runs`,
    hint:
      what === "evaluate"
        ? "only a backend knows qubits, durationof, and how long dt is"
        : "it can hold literals, const names and built-in functions",
  }),
  invalid_size: (what: keyof typeof MUST_BE_CONSTANT, size: string, least: number) => ({
    message: `${MUST_BE_CONSTANT[what]} must be at least ${least} here, but this is ${quote(size)}`,
  }),
  invalid_element_type: (type: string, container: "array" | "complex") => ({
    message:
      container === "array"
        ? `an array cannot hold ${type}`
        : `the parts of a complex are floats, not ${type}`,
    hint:
      container === "array" && type.startsWith("bit")
        ? "use a bit register, or an array of bool or uint"
        : undefined,
  }),
  too_many_dimensions: (found: number, most: number) => ({
    message: `an array has at most ${most} dimensions, but this has ${found}`,
  }),
  wrong_array_shape: (type: string, found: number, wanted: number | string | undefined) => ({
    message: `${type} needs ${typeof wanted === "number" ? counted(wanted, "item") : "a single value"}, but this list has ${counted(found, "item")}`,
  }),
  no_such_dimension: (type: string, axis: string) => ({
    message: `${type} has no dimension ${quote(axis)}`,
    hint: "dimensions count from 0",
  }),

  not_indexable: (type: string, reason?: keyof typeof WHY_NO_INDEX) => ({
    message: `${type} cannot be indexed`,
    hint: reason && WHY_NO_INDEX[reason](type),
  }),
  too_many_indices: (type: string, most: number, found: number) => ({
    message: `${type} has ${counted(most, "dimension")}, but is given ${found} indices`,
    hint: type.includes("array") ? undefined : "several members of a register go in braces, as in q[{0, 2}]",
  }),
  index_out_of_range: (index: string, length: number, endsRange: boolean = false) => ({
    message: `index ${index.length > 20 ? quote(index) : index} is out of range for a size of ${length}`,
    hint:
      length > 0
        ? `${endsRange ? "a range includes its end, and " : ""}the last index is ${length - 1}`
        : undefined,
  }),
  range_past_end: (length: number) => ({
    severity: "warning",
    message: `index ${length} lies past the end, and is left out`,
    hint: `a range includes its end: write ${length - 1}`,
  }),
  empty_slice: () => ({
    message: "this slice of a register is empty",
    hint: "a range is start:step:end, and counts down only with a negative step",
  }),
  zero_step: () => ({ message: "the step of a range cannot be zero" }),
  array_index_set: () => ({
    message: "an array cannot be indexed by a set",
    hint: "use an index or a range",
  }),
  invalid_alias: (type: string | undefined) => ({
    message: type
      ? `'let' names qubits, bits or an array, but this is a value of type ${type}`
      : "a physical qubit cannot be aliased",
    hint: type && "to name a value, declare a variable or a const",
  }),
  overlapping_alias: () => ({ message: "a register cannot be joined to any part of itself" }),

  shifted_out: (type: string) => ({
    severity: "warning",
    message: `a shift keeps the width of ${type}, so this gives 0`,
    hint: type === "bit" ? "cast the bit first, as in int(b) << 1" : "cast to a wider type first",
  }),
  wide_rotation: (name: string) => ({
    severity: "warning",
    message: `arithmetic promotes its operands, so ${quote(name)} goes round 64 bits here`,
    hint: "cast the result to the width that you mean, as in uint[8](a + b)",
  }),
  division_by_zero: () => ({ message: "division by zero" }),
  domain_error: (operation: string, operands: string) => ({
    message: `${quote(operation)} has no value for ${operands}`,
  }),
  float_overflow: () => ({ message: "this value is too large for a float" }),
  function_failed: (name: string, reason: string) => ({
    message: `the custom function ${quote(name)} failed: ${escapeText(reason)}`,
  }),
  invalid_input: (name: string, type: string, value: string) => ({
    message: `the input ${quote(name)} is of type ${type}, which cannot hold ${quote(value)}`,
  }),
  invalid_binding: (name: string) => ({
    message: `the value given for ${quote(name)} is none that OpenQASM has`,
    hint: "give a finite number, a bigint, a boolean, a string of bits, { re, im }, { value, unit }, or an array",
  }),
});
