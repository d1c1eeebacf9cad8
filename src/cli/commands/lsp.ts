import { type Command, Option } from "commander";
import { Exit, type Io } from "../io";

export function addLsp(program: Command, io: Io): void {
  program
    .command("lsp")
    .description("run the language server, for an editor")
    .requiredOption("--stdio", "speak the protocol on standard input and output")
    // Some clients add this, and vscode-languageserver reads it for itself.
    .addOption(new Option("--clientProcessId <pid>").hideHelp())
    .action(async () => {
      const { serveStreams } = await import("../lsp/stdio");
      await serveStreams(io.streams.stdin, io.streams.stdout);
      // The protocol's status for an end without `shutdown` and `exit`.
      io.status = Exit.FaultyProgram;
    });
}
