// Each figure comes from a process of its own, since what a process has done changes how V8 allocates.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { check, convert, format, parse, unwrap } from "qasm-combinators";
import { loads } from "qasm-combinators/circuit";
import { compare, each, flat } from "./measure.mjs";
import { gateList, snippets, structured } from "./programs.mjs";
import { table, times } from "./report.mjs";

const KEPT_BYTES = 50e6;
const toVersion3 = (source) => convert(source, { to: 3 });

const MEASURES = [
  ["`parse`, gate list of 1.5 KB", parse, () => [gateList(1500)]],
  ["`parse`, gate list of 90 KB", parse, () => [gateList(9e4)]],
  ["`parse`, 200 version 3 programs of 250 bytes", parse, () => snippets(200)],
  ["`parse`, structured, 90 KB", parse, () => [structured(9e4)]],
  ["`parse`, gate list of 2 MB", parse, () => [gateList(2e6)]],
  ["`parse`, structured, 2 MB", parse, () => [structured(2e6)]],
  ["`check`, gate list of 2 MB", check, () => [gateList(2e6)]],
  ["`format`, gate list of 90 KB", format, () => [gateList(9e4)]],
  ["`format`, structured, 90 KB", format, () => [structured(9e4)]],
  ["`convert`, gate list of 90 KB", toVersion3, () => [gateList(9e4)]],
  ["`loads`, gate list of 2 MB", loads, () => [gateList(2e6)]],
];

/** Parses programs of both versions, small and large, until their trees fill this much of the heap. */
function keepTrees() {
  const sources = [...snippets(100), gateList(2e4), structured(2e4), gateList(3e5)].map(flat);
  const kept = [];
  globalThis.gc();
  for (const before = process.memoryUsage().heapUsed; process.memoryUsage().heapUsed - before < KEPT_BYTES;) {
    kept.push(sources.map((source) => parse(source)));
    globalThis.gc({ type: "minor" });
  }
  globalThis.keptTrees = kept;
}

function measureHere([, work, makeSources], state) {
  if (state === "kept") keepTrees();
  const sources = makeSources().map(flat);
  for (const source of sources) unwrap(work(source));
  const trees = sources.map((source) => flat(JSON.stringify(unwrap(parse(source)))));
  return compare(each(sources, work), each(trees, JSON.parse)).ratio;
}

export function measureSpeed() {
  const row = table("Against JSON.parse of the tree", "Measure", "Fresh process", "With 50 MB of trees kept");
  const apart = (at, state) =>
    Number(
      execFileSync(process.execPath, ["--expose-gc", fileURLToPath(import.meta.url), String(at), state]),
    );
  MEASURES.forEach(([name], at) => row(name, times(apart(at, "fresh")), times(apart(at, "kept"))));
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  process.stdout.write(String(measureHere(MEASURES[process.argv[2]], process.argv[3])));
