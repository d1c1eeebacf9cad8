// Points Node's `import` at the CommonJS build, so that a process which both imports and requires the
// package holds one copy of it, and `instanceof` holds across the two.
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const root = new URL("..", import.meta.url);

for (const { import: wrapper, require: build } of Object.values(require("../package.json").exports)) {
  if (!wrapper) continue;
  const names = Object.keys(require(`../${build.default}`)).join(", ");
  const target = JSON.stringify(build.default.replace("./dist", "."));
  const code = `import $ from ${target};\nexport const { ${names} } = $;\n`;
  writeFileSync(new URL(wrapper.node, root), code);
  writeFileSync(new URL(wrapper.types, root), `export * from ${target};\n`);
}
