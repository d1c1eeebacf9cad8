import { suggest } from "../diagnostics/suggest";

const FIELDS: Readonly<Record<string, string>> = {
  string: "name externs",
  number: "version",
  function: "statements primaries types replace pragmas calibration",
  list: "extends keywords symbols opaqueTypes functions measurements",
  object: "operators gates includes print precedence lower check run",
};

/** What only version 3 has a place for. */
const QASM3_ONLY: readonly string[] = ["types", "opaqueTypes", "pragmas", "calibration"];

/** Points out the slips that no type checker has caught, since a field that is passed over would go unnoticed. */
export function validate(definition: { readonly name: string; readonly version?: number | undefined }): void {
  if (typeof definition?.name !== "string") throw new TypeError("a dialect needs a name");
  const refuse = (why: string): never => {
    throw new TypeError(`in the dialect '${definition.name}', ${why}`);
  };
  const kinds = new Map(
    Object.entries(FIELDS).flatMap(([kind, names]) => names.split(" ").map((name) => [name, kind] as const)),
  );
  for (const [field, value] of Object.entries(definition)) {
    if (value === undefined) continue;
    const kind = kinds.get(field);
    const similar = kind ? undefined : suggest(field, [...kinds.keys()]);
    if (!kind) refuse(`there is no field '${field}'${similar ? `: did you mean '${similar}'?` : ""}`);
    if ((Array.isArray(value) ? "list" : typeof value) !== kind)
      refuse(`'${field}' must be ${kind === "object" ? "an" : "a"} ${kind}`);
    if (definition.version === 2 && QASM3_ONLY.includes(field)) refuse(`'${field}' needs version 3`);
  }
  if (![2, 3, undefined].includes(definition.version)) refuse("the version must be 2 or 3");
}
