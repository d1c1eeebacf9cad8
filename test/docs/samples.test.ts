import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { transformSync } from "esbuild";
import { qasm2, qasm3 } from "../../grammar";
import { typeErrors } from "../package/compile";

const pages = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(page, "utf8");
const samples = pages.flatMap((page) =>
  [...read(page).matchAll(/^```ts\n([^]*?)^```/gm)].map(([, code], at) => [`${page}-${at + 1}`, code]),
);

// A sample says what it prints in comments: `// => line`.
test.each(samples)("%s prints what it says", (_, sample) => {
  const { code } = transformSync(sample, { loader: "ts" });
  const printed = execFileSync(process.execPath, ["--input-type=module", "-e", code], {
    encoding: "utf8",
    env: { ...process.env, FORCE_COLOR: "0" },
  });
  const promised = [...sample.matchAll(/\/\/ =>(?: (.*))?$/gm)].map(([, line = ""]) => line);
  expect(
    printed
      .trimEnd()
      .split("\n")
      .map((line) => line.trimEnd()),
  ).toEqual(promised);
});

test("the samples are sound TypeScript", () => {
  expect(
    typeErrors(Object.fromEntries(samples.map(([name, code]) => [`${name.replace(/\W/g, "-")}.mts`, code]))),
  ).toEqual([]);
});

test.each(pages)("the links of %s lead somewhere", (page) => {
  const anchorsOf = (path) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = [
    ...read(page)
      .replace(/```[^]*?```|`[^`]*`/g, "")
      .matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g),
  ].filter(([, file, anchor]) => {
    const path = file ? join(dirname(page), file) : page;
    return !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the README lists every page, and the grammar's page every production", () => {
  expect(pages.slice(1).filter((page) => !read("README.md").includes(`(${page})`))).toEqual([]);
  expect(
    Object.keys({ ...qasm2, ...qasm3 }).filter((name) => !read("docs/grammar.md").includes(`\`${name}\``)),
  ).toEqual([]);
});
