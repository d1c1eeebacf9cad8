import { byId, make, tell } from "../dom";
import type { Histogram, Sketch } from "../protocol";
import { Runner } from "../runner";

const INVITATION: string = "Run the program to see what it gives.";

const count = (number: number): string => number.toLocaleString("en");

/** Runs the program in a worker of its own, which can be stopped, and shows the histogram. */
export class Outcomes {
  private readonly runner: Runner = new Runner();
  private readonly table: HTMLElement = byId("histogram");
  private fields: Map<string, HTMLInputElement> = new Map();
  private isRunning: boolean = false;

  constructor(private readonly sketch: () => Sketch) {
    byId("run").onclick = () => (this.isRunning ? this.stop("Stopped.") : this.run());
    // A form with several fields and no button is not submitted by Enter.
    byId("inputs").onkeydown = (event) => {
      if (event.key !== "Enter") return;
      event.preventDefault();
      this.run();
    };
  }

  clear(): void {
    this.table.replaceChildren();
  }

  /** The program has changed. */
  outdate(): void {
    this.stop(INVITATION);
  }

  /** Gives each input a field. What was typed for a name stays. */
  askFor(names: readonly string[]): void {
    if (names.join() === [...this.fields.keys()].join()) return;
    const fieldFor = (name: string): HTMLInputElement =>
      this.fields.get(name) ??
      Object.assign(document.createElement("input"), { placeholder: "pi / 2", spellcheck: false });
    this.fields = new Map(names.map((name) => [name, fieldFor(name)]));
    byId("inputs").replaceChildren(
      ...[...this.fields].map(([name, field]) => make("label", "", name, field)),
    );
  }

  private run(): void {
    const shots = Number(byId<HTMLSelectElement>("shots").value);
    const given = [...this.fields].filter(([, { value }]) => value.trim());
    const inputs = new Map(given.map(([name, { value }]) => [name, value]));
    this.setState(true, "Running…");
    this.runner.submit({ kind: "run", sketch: this.sketch(), shots, inputs }, (report) => {
      if (report.kind === "progress")
        this.setState(
          true,
          `Running: ${count(report.shots)} of ${count(shots)} shots, ${count(report.gates)} gates`,
        );
      else if (report.kind === "failed") this.setState(false, report.message);
      else if (report.kind === "histogram") this.show(report);
    });
  }

  private stop(note: string): void {
    this.runner.cancel();
    this.setState(false, note);
  }

  private setState(isRunning: boolean, note: string): void {
    this.isRunning = isRunning;
    byId("run").textContent = isRunning ? "Stop" : "Run";
    this.table.classList.add("stale");
    tell(byId("run-note"), note);
  }

  private show({ outputs, rows, others, shots, warnings }: Histogram): void {
    const left = shots - rows.reduce((sum, row) => sum + row.count, 0);
    const notes = [
      ...(outputs.length === 0 ? ["The program has no outputs: measure into a bit."] : []),
      ...(others > 0 ? [`${count(others)} rarer outcomes have the other ${count(left)} shots.`] : []),
      ...warnings,
    ];
    this.setState(false, notes.join("\n"));
    const lines = rows.map((row) => {
      const bar = make("div", "bar");
      bar.style.width = `${(100 * row.count) / rows[0].count}%`;
      const figures = [count(row.count), `${((100 * row.count) / shots).toFixed(1)}%`];
      const values = row.values.map((value) => make("td", "", value));
      return make(
        "tr",
        "",
        ...values,
        make("td", "share", bar),
        ...figures.map((figure) => make("td", "count", figure)),
      );
    });
    const head = make("tr", "", ...outputs.map((name) => make("th", "", name)));
    this.table.replaceChildren(...(outputs.length > 0 ? [head, ...lines] : []));
    this.table.classList.remove("stale");
  }
}
