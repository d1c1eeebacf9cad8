// Microsoft's QDK as the rival for `check` and `sample`. It is compiled to WebAssembly, which it gets as bytes.
import { check, unwrap } from "qasm-combinators";
import { loads, sample } from "qasm-combinators/circuit";
import * as qdk from "qsharp-lang";
import { compare, flat, median, medianTime } from "./measure.mjs";
import { dense, gateList, REPEAT_UNTIL_SUCCESS, structured, TELEPORTATION } from "./programs.mjs";
import { figure, size, table, times } from "./report.mjs";
import { qdkWasm } from "./rival.mjs";

await qdk.loadWasmModule(new Uint8Array(qdkWasm()).buffer);

/** The median of five calls, after one to warm up. */
async function rivalTime(work) {
  const samples = [];
  for (let turn = 0; turn <= 5; turn++) {
    const start = performance.now();
    await work();
    samples.push(performance.now() - start);
  }
  return median(samples.slice(1));
}

export async function measureChecking() {
  const row = table(
    "check against the QDK's language service",
    "Program",
    "QDK, ms",
    "check, ms",
    "Faster by",
  );
  const service = await qdk.getLanguageService();
  let [version, onDiagnostics] = [0, undefined];
  service.addEventListener("diagnostics", ({ detail }) => onDiagnostics(detail.diagnostics));
  const diagnosticsOf = (text) =>
    new Promise((resolve) => {
      onDiagnostics = resolve;
      void service.updateDocument("bench.qasm", ++version, text, "openqasm");
    });
  for (const [name, make] of Object.entries({ "Gate list": gateList, Structured: structured })) {
    for (const bytes of [1500, 1e5]) {
      // The service tells only of a change, so each text ends in a fault.
      const text = flat(`${make(bytes)}nothing q;\n`);
      const theirs = await rivalTime(() => diagnosticsOf(text));
      const ours = medianTime(() => check(text));
      row(`${name}, ${size(bytes)}`, figure(theirs), figure(ours), times(theirs / ours));
    }
  }
  onDiagnostics = () => {};
  await service.dispose();
}

export async function measureSampling() {
  const compiler = await qdk.getCompiler();
  const row = table("sample against the QDK", "Program", "Shots", "QDK, ms", "sample, ms", "Faster by");
  for (const [name, source, shots] of [
    ["Teleportation", TELEPORTATION, 1000],
    ["Repeat until success", REPEAT_UNTIL_SUCCESS, 1000],
    ["Dense, 16 qubits", dense(16, 4), 1],
  ]) {
    const program = {
      sources: [["bench.qasm", source]],
      languageFeatures: [],
      profile: "unrestricted",
      projectType: "openqasm",
    };
    const theirs = await rivalTime(async () => {
      const events = new qdk.QscEventTarget(true);
      await compiler.run(program, "", shots, events);
      if (events.getResults().filter(({ success }) => success).length !== shots)
        throw new Error(`the QDK did not run ${name}`);
    });
    const ours = medianTime(() => unwrap(sample(source, { shots })).counts);
    row(name, shots, figure(theirs), figure(ours), times(theirs / ours));
  }

  const drawn = table(
    "A million shots against one state vector, at 20 qubits",
    "Circuit",
    "Distinct outcomes",
    "statevector, ms",
    "sample",
    "With counts read",
  );
  const entangled = `include "stdgates.inc"; qubit[20] q; h q[0]; for int i in [1:19] cx q[0], q[i]; bit[20] c = measure q;`;
  for (const [name, source] of [
    ["GHZ", entangled],
    ["Dense", dense(20, 4)],
  ]) {
    const unitary = unwrap(loads(source)).removeFinalMeasurements();
    const run = () => unwrap(sample(source, { shots: 1e6, seed: 1 }));
    const [alone, counted] = [run, () => run().counts].map((work) =>
      compare(work, () => unitary.statevector(), { pairs: 5 }),
    );
    drawn(name, run().outcomes.length, figure(alone.second), times(alone.ratio), times(counted.ratio));
  }
}
