import { Command, CommanderError } from "commander";
import { version } from "../../package.json";
import { addCheck } from "./commands/check";
import { addConvert } from "./commands/convert";
import { addDraw } from "./commands/draw";
import { addFmt } from "./commands/fmt";
import { addLex } from "./commands/lex";
import { addLsp } from "./commands/lsp";
import { addParse } from "./commands/parse";
import { addRepl } from "./commands/repl";
import { addStats } from "./commands/stats";
import { Exit, Io, type Streams } from "./io";

const EPILOGUE: string = `
Results go to standard output and errors to standard error.
Exit status: 0 if all is well, 1 for a faulty program, 2 for a wrong call or an unreadable file.`;

/** Runs the command, and gives its exit status. */
export async function main(args: readonly string[], streams: Streams): Promise<number> {
  const io = new Io(streams);
  const program = new Command("qasm")
    .description("Read, check, format, convert and draw OpenQASM 2 and 3.")
    .version(version)
    .addHelpText("after", EPILOGUE)
    .configureOutput({
      writeOut: (text) => streams.stdout.write(text),
      writeErr: (text) => streams.stderr.write(text),
    })
    .showHelpAfterError("(add --help for usage)")
    .enablePositionalOptions()
    .exitOverride();
  for (const add of [addParse, addLex, addCheck, addFmt, addConvert, addStats, addDraw, addRepl, addLsp])
    add(program, io);
  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? Exit.Ok : Exit.WrongCall;
  }
  return io.status;
}
