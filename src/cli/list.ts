import type { Sink } from "../parse/sink";

/** Writes the items of a JSON list, one to a line. Its brackets are the caller's. */
export class JsonList {
  private isEmpty: boolean = true;

  constructor(private readonly sink: Sink) {
    sink.clear();
  }

  add(json: string): void {
    this.sink.write(this.isEmpty ? "\n  " : ",\n  ");
    this.sink.write(json);
    this.isEmpty = false;
  }

  /** `closing` begins with the list's bracket. */
  end(closing: string = "]"): void {
    this.sink.write(`${this.isEmpty ? "" : "\n"}${closing}\n`);
  }
}
