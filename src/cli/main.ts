import { Command, CommanderError } from "commander";
import { version } from "../../package.json";
import { Exit, Io, type Streams } from "./io";

/** A run loads only the command that it names, so that it starts sooner. */
const COMMANDS: Readonly<Record<string, () => Promise<(program: Command, io: Io) => void>>> = {
  parse: async () => (await import("./commands/parse")).addParse,
  lex: async () => (await import("./commands/lex")).addLex,
  check: async () => (await import("./commands/check")).addCheck,
  fmt: async () => (await import("./commands/fmt")).addFmt,
  convert: async () => (await import("./commands/convert")).addConvert,
  run: async () => (await import("./commands/run")).addRun,
  stats: async () => (await import("./commands/stats")).addStats,
  draw: async () => (await import("./commands/draw")).addDraw,
  repl: async () => (await import("./commands/repl")).addRepl,
  lsp: async () => (await import("./commands/lsp")).addLsp,
};

const EPILOGUE: string = `
Results go to standard output and errors to standard error.
Exit status: 0 if all is well, 1 for a faulty program, 2 for a wrong call or an unreadable file.`;

/** Runs the command, and gives its exit status. */
export async function main(args: readonly string[], streams: Streams): Promise<number> {
  const io = new Io(streams);
  const program = new Command("qasm")
    .description("Read, check, format, convert, run and draw OpenQASM 2 and 3.")
    .version(version)
    .addHelpText("after", EPILOGUE)
    .configureOutput({
      writeOut: (text) => streams.stdout.write(text),
      writeErr: (text) => streams.stderr.write(text),
    })
    .showHelpAfterError("(add --help for usage)")
    .enablePositionalOptions()
    .exitOverride();
  for (const name of Object.hasOwn(COMMANDS, args[0]) ? [args[0]] : Object.keys(COMMANDS))
    (await COMMANDS[name]())(program, io);
  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? Exit.Ok : Exit.WrongCall;
  }
  return io.status;
}
