import { serveStreams } from "../../../src/cli/lsp/stdio";

void serveStreams(process.stdin, process.stdout);
