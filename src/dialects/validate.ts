import { suggest } from "../diagnostics/suggest";

/** Names, with spaces between, by the kind of their values. One that ends in `!` must be given. */
type Fields = Readonly<Record<string, string>>;

const DEFINITION: Fields = {
  string: "name externs",
  number: "version",
  function: "statements primaries types replace pragmas calibration",
  list: "extends keywords symbols opaqueTypes functions measurements",
  object: "operators gates includes print precedence lower check run",
};
const OPERATOR: Fields = { string: "symbol fixity like tighterThan looserThan" };
const GATES: Fields = { list: "standard instructions", object: "aliases", string: "definitions" };
const INSTRUCTION: Fields = {
  string: "name!",
  number: "numParams! numQubits!",
  function: "build",
  boolean: "builtin",
};
const FUNCTION: Fields = { string: "name!", number: "arity!", function: "implementation!" };
const MEASUREMENT: Fields = { string: "name! result!", number: "numParams! numQubits!" };

/** What only version 3 has a place for. */
const QASM3_ONLY: readonly string[] = ["types", "opaqueTypes", "pragmas", "calibration"];

type Given = Readonly<Record<string, unknown>>;

const kindOf = (value: unknown): string =>
  Array.isArray(value) ? "list" : value === null ? "null" : typeof value;

/** What is wrong with the fields of an object, if anything is. */
function faultOf(given: unknown, fields: Fields): string | undefined {
  if (kindOf(given) !== "object") return "there must be an object";
  const listed = Object.entries(fields).flatMap(([kind, names]) =>
    names.split(" ").map((name) => [name, kind]),
  );
  const kinds = new Map(listed.map(([name, kind]) => [name.replace("!", ""), kind]));
  for (const [field, value] of Object.entries(given as Given)) {
    const kind = kinds.get(field);
    if (value === undefined || kindOf(value) === kind) continue;
    if (kind) return `'${field}' must be ${kind === "object" ? "an" : "a"} ${kind}`;
    const similar = suggest(field, [...kinds.keys()]);
    return `there is no field '${field}'${similar ? `: did you mean '${similar}'?` : ""}`;
  }
  const required = listed.flatMap(([name]) => (name.endsWith("!") ? name.slice(0, -1) : []));
  const missing = required.find((name) => (given as Given)[name] === undefined);
  return missing && `'${missing}' is missing`;
}

/** Points out the slips that no type checker has caught, since a field that is passed over would go unnoticed. */
export function validate(definition: { readonly name: string; readonly version?: number | undefined }): void {
  if (typeof definition?.name !== "string") throw new TypeError("a dialect needs a name");
  const given = definition as Given;
  const refuse = (why: string | undefined, path?: string): void => {
    if (why) throw new TypeError(`in ${path ? `${path} of ` : ""}the dialect '${definition.name}', ${why}`);
  };
  const inside = (value: unknown, path: string): [unknown, string][] =>
    Object.entries(value ?? {}).map(([key, item]) => [item, `${path}.${key}`]);
  const each = (items: [unknown, string][], fields: Fields): void =>
    items.forEach(([item, path]) => refuse(faultOf(item, fields), path));

  refuse(faultOf(definition, DEFINITION));
  if (![2, 3, undefined].includes(definition.version)) refuse("the version must be 2 or 3");
  for (const field of definition.version === 2 ? QASM3_ONLY : [])
    if (given[field] !== undefined) refuse(`'${field}' needs version 3`);

  const gateSets: [unknown, string][] = [[given.gates ?? {}, "gates"], ...inside(given.includes, "includes")];
  each(gateSets, GATES);
  for (const [set, path] of gateSets)
    each(inside((set as Given).instructions, `${path}.instructions`), INSTRUCTION);
  each(inside(given.operators, "operators"), OPERATOR);
  each(inside(given.functions, "functions"), FUNCTION);
  each(inside(given.measurements, "measurements"), MEASUREMENT);
  for (const [rule, path] of ["print", "lower", "check", "run"].flatMap((field) =>
    inside(given[field], field),
  ))
    if (rule !== undefined && typeof rule !== "function") refuse(`${path} must be a function`);
  for (const [base, path] of inside(given.extends, "extends"))
    if (!Array.isArray((base as Given | undefined)?.layers))
      refuse(`${path} must be a value of defineDialect`);
  for (const [operator, path] of inside(given.operators, "operators"))
    if (!["left", "right", "prefix", undefined].includes((operator as Given).fixity as string))
      refuse(`the fixity is "left", "right" or "prefix"`, path);
}
