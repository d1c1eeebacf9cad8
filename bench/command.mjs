// The command as a shell meets it: a new process each time.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { compare, median } from "./measure.mjs";
import { gateList } from "./programs.mjs";
import { figure, size, table, times } from "./report.mjs";

const QASM = join(import.meta.dirname, "../dist/qasm.cjs");
const PEAK = `data:text/javascript,process.on("exit", () => console.log(process.resourceUsage().maxRSS * 1024))`;

function node(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  if (status !== 0) throw new Error(stderr);
  return stdout;
}

export function measureCommand() {
  const bell = join(import.meta.dirname, "../examples/bell.qasm");
  const { first, second, ratio } = compare(
    () => node(QASM, "parse", bell),
    () => node("-e", "0"),
    { pairs: 41 },
  );
  table("Start-up", "qasm parse, ms", "node -e 0, ms", "Ratio")(figure(first), figure(second), times(ratio));

  const row = table("qasm check", "Gate list", "Time, s", "Peak resident memory");
  const folder = mkdtempSync(join(tmpdir(), "bench-"));
  const file = join(folder, "gates.qasm");
  try {
    for (const bytes of [5e6, 5e7]) {
      writeFileSync(file, gateList(bytes));
      const runs = Array.from({ length: 5 }, () => {
        const start = performance.now();
        const peak = Number(node("--import", PEAK, QASM, "check", file));
        return { peak, seconds: (performance.now() - start) / 1e3 };
      });
      row(
        size(bytes),
        figure(median(runs.map(({ seconds }) => seconds))),
        size(median(runs.map(({ peak }) => peak))),
      );
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
