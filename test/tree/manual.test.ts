import { readFileSync } from "node:fs";
import { join } from "node:path";
import { FIELDS } from "../../src";

test("docs/tree.md lists every node with its fields", () => {
  const page = readFileSync(join(__dirname, "../../docs/tree.md"), "utf8");
  const rows = page.slice(0, page.indexOf("## Tools")).matchAll(/^\| `(\w+)` +\|([^|]*)\|/gm);
  expect(Object.fromEntries([...rows].map(([, tag, fields]) => [tag, fields.match(/\w+/g) ?? []]))).toEqual(
    FIELDS,
  );
});
