/** The sketch lives after the `#` of the address, which a browser sends to no server. */
import { type DialectName, PROGRAM, type Sketch } from "./protocol";

/** Some browsers refuse an address much longer than this. */
const LONGEST_LINK: number = 500_000;

export function readLink(): Sketch | undefined {
  const fields = new URLSearchParams(location.hash.slice(1));
  const source = fields.get("source");
  if (source === null) return undefined;
  const version = ([2, 3] as const).find((known) => String(known) === fields.get("version"));
  // The page takes only the names that it has a box for.
  const dialects = fields.getAll("dialect") as DialectName[];
  return { source, version, dialects, production: fields.get("production") ?? PROGRAM };
}

/** Says whether the sketch fits. If not, the link is emptied, so that it never shows an older program. */
export function writeLink({ source, version, production, dialects = [] }: Sketch): boolean {
  const fields = new URLSearchParams([
    ...(version ? [["version", String(version)]] : []),
    ...(production === PROGRAM ? [] : [["production", production]]),
    ...dialects.map((name) => ["dialect", name]),
    ["source", source.slice(0, LONGEST_LINK)],
  ]).toString();
  const fits = fields.length <= LONGEST_LINK;
  history.replaceState(null, "", fits ? `#${fields}` : "#");
  return fits;
}
