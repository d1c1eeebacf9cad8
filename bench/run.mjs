// Usage: npm run bench [-- FOLDER] [--only=speed,command,qdk,sample,rival,scaling,memory,bundle,tools,editor]
// docs/performance.md tells what each table means.
import { readdirSync, readFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { check, parse, parseStream, print, unwrap } from "qasm-combinators";
import { dumps, loads } from "qasm-combinators/circuit";
import { measureEditor } from "./editor.mjs";
import { compare, each, flat, heapKept, liveHeap, medianTime } from "./measure.mjs";
import { gateList, structured } from "./programs.mjs";
import { qdkWasm, rivalParse, tryRival } from "./rival.mjs";
import { measureCommand } from "./command.mjs";
import { figure, size, table, times } from "./report.mjs";
import { measureSpeed } from "./speed.mjs";

const RIVAL_LIMIT_MS = 30_000;
const { values, positionals } = parseArgs({ options: { only: { type: "string" } }, allowPositionals: true });

const bytesOf = (sources) => sources.reduce((sum, source) => sum + Buffer.byteLength(source), 0);
/** The folder's valid programs, in groups by version and size. */
function groupsIn(folder) {
  const groups = new Map();
  for (const name of readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".qasm"))) {
    const source = readFileSync(join(folder, name), "utf8");
    const result = parse(source);
    if (!result.ok) continue;
    const band =
      source.length < 1e3
        ? "under 1 KB"
        : source.length < 2e3
          ? "1 to 2 KB"
          : source.length < 1e5
            ? "2 to 100 KB"
            : "from 100 KB";
    const group = `folder: version ${result.value[2]}, ${band}`;
    groups.set(group, [...(groups.get(group) ?? []), source]);
  }
  return [...groups].sort(
    ([a, [first]], [b, [second]]) =>
      a.slice(0, 17).localeCompare(b.slice(0, 17)) || first.length - second.length,
  );
}

const large = flat(gateList(2e6));
const groups = [
  ...[1500, 1e5].map((bytes) => ["gate list", [flat(gateList(bytes))]]),
  ["gate list", [large]],
  ...[300, 1500, 1e5, 2e6].map((bytes) => ["structured", [flat(structured(bytes))]]),
  ...positionals.flatMap(groupsIn),
];
const label = (name, sources) =>
  `${name} (${sources.length > 1 ? `${sources.length} files, ` : ""}${size(bytesOf(sources))})`;

const sections = {
  speed: measureSpeed,
  command: measureCommand,
  qdk: async () => (await import("./qdk.mjs")).measureChecking(),
  sample: async () => (await import("./qdk.mjs")).measureSampling(),

  rival() {
    const row = table("parse against qasm-ts", "Programs", "qasm-ts, ms", "parse, ms", "Faster by");
    for (const [name, sources] of groups) {
      const programs = sources.map((source) => ({ source, version: unwrap(parse(source))[2] }));
      const outcomes = programs.map((program) => tryRival(program, RIVAL_LIMIT_MS));
      const [taken, slow, refused] = ["taken", "slow", "refused"].map((outcome) =>
        programs.filter((_, at) => outcomes[at] === outcome),
      );
      const texts = (programs) => programs.map(({ source }) => source);
      if (taken.length > 0) {
        const { first, second, ratio } = compare(each(taken, rivalParse), each(texts(taken), parse), {
          pairs: 5,
        });
        row(label(name, texts(taken)), figure(first), figure(second), times(ratio));
      }
      if (slow.length > 0) {
        const [theirs, ours] = [slow.length * RIVAL_LIMIT_MS, medianTime(each(texts(slow), parse))];
        row(label(name, texts(slow)), `stopped at ${theirs}`, figure(ours), `over ${times(theirs / ours)}`);
      }
      if (refused.length > 0) row(label(name, texts(refused)), "refused", "", "");
    }
  },

  scaling() {
    const row = table(
      "Ten times the input",
      "Gate list",
      "Valid, ms",
      "Error at the end, ms",
      "Tree, MB",
      "Tree, MB, with the error",
    );
    for (const bytes of [2e5, 2e6, 2e7]) {
      const sources = [gateList(bytes), `${gateList(bytes)}h q[;\n`].map(flat);
      const milliseconds = sources.map((source) => figure(medianTime(() => parse(source))));
      row(
        size(bytes),
        ...milliseconds,
        ...sources.map((source) => figure(heapKept(() => parse(source)) / 1e6)),
      );
    }
  },

  async memory() {
    const row = table("Heap that a tree keeps", "Programs", "Bytes per source byte");
    for (const [name, sources] of groups.filter(([, sources]) => bytesOf(sources) >= 1e5)) {
      row(
        label(name, sources),
        figure(heapKept(() => sources.map((source) => parse(source))) / bytesOf(sources)),
      );
    }
    const body = Buffer.from(large.slice(large.indexOf("creg")));
    const before = liveHeap();
    let [count, most] = [0, 0];
    for await (const statement of parseStream(Array(50).fill(body), { version: 2 })) {
      if (statement && ++count % 200_000 === 0) most = Math.max(most, liveHeap() - before);
    }
    console.log(`\nA stream of ${size(50 * body.length)} held at most ${size(most)}.`);
  },

  bundle() {
    const row = table("What a browser loads", "Code", "Size", "Gzipped");
    const bundleOf = (name, from) => {
      const stdin = { contents: `export { ${name} } from "${from}";`, resolveDir: import.meta.dirname };
      const settings = { stdin, bundle: true, minify: true, write: false, format: "esm", external: ["fs"] };
      return buildSync(settings).outputFiles[0].contents;
    };
    for (const [name, bytes] of [
      ["parse", bundleOf("parse", "qasm-combinators")],
      ["check", bundleOf("check", "qasm-combinators")],
      ["sample", bundleOf("sample", "qasm-combinators/circuit")],
      ["qasm-ts's parseString", bundleOf("parseString", "qasm-ts")],
      ["The QDK's WebAssembly", qdkWasm()],
    ])
      row(name, size(bytes.length), size(gzipSync(bytes).length));
  },

  tools() {
    const row = table(
      "The other tools against parse",
      "Programs",
      "check",
      "print",
      "loads",
      "dumps",
      "depth and countOps",
    );
    for (const [name, all] of groups) {
      const sources = all.filter(
        (source) => check(source).ok && loads(source).ok && dumps(unwrap(loads(source))).ok,
      );
      if (sources.length === 0) continue;
      const against = (items, work) =>
        times(compare(each(items, work), each(sources, parse), { pairs: 7 }).ratio);
      const cells = [
        against(sources, check),
        against(
          sources.map((source) => unwrap(parse(source))),
          print,
        ),
        against(sources, loads),
      ];
      const circuits = sources.map((source) => unwrap(loads(source)));
      row(
        label(name, sources),
        ...cells,
        against(circuits, dumps),
        against(circuits, (circuit) => [circuit.depth(), circuit.countOps()]),
      );
    }
  },

  editor: measureEditor,
};

console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}`);
for (const name of values.only?.split(",") ?? Object.keys(sections)) {
  if (!Object.hasOwn(sections, name))
    throw new Error(`no table named '${name}'; there are: ${Object.keys(sections)}`);
  await sections[name]();
}
