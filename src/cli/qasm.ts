#!/usr/bin/env node
import { main } from "./main";

// A reader that has had enough, as in `qasm parse big.qasm | head`, is no fault of ours.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE" && stream === process.stdout)
      console.error(`qasm: cannot write the output: ${error.message}`);
    process.exit(error.code === "EPIPE" ? 0 : 2);
  });
}

void main(process.argv.slice(2), process).then((status) => {
  process.exitCode = status;
});
