import { existsSync, writeFileSync } from "node:fs";
import type { Parser } from "parsimmon";
import type { Circuit } from "../../circuit/circuit";
import type { Diagnostic } from "../../diagnostics/diagnostic";
import { suggest } from "../../diagnostics/suggest";
import { counted, escapeText, quote } from "../../diagnostics/text";
import { loads } from "../../interpret/loads";
import { programShot } from "../../interpret/sample/program-shot";
import { readBytes } from "../../node/read";
import { parseExpression, parsePrefix } from "../../parse/fragments";
import { runOnSource } from "../../parse/job";
import { lex } from "../../parse/lex";
import { parse } from "../../parse/parse";
import { readSource } from "../../parse/source";
import { loadDialects } from "../dialects";
import { histogram } from "../histogram";
import type { Io } from "../io";
import { toJson } from "../json";
import { replaceFile } from "../replace-file";
import { readShots, sampleWithProgress, SHOTS_WANTED } from "../running";
import { statsOf, statsTable } from "../stats";
import type { Session } from "./session";
import { showProgram, showState, showTokens, showTree } from "./views";

export interface Context {
  readonly io: Io;
  readonly session: Session;
  /** The next line of input, as the answer to a question. */
  ask(question: string): Promise<string | undefined>;
}

/** What a command prints; nothing if it has reported a fault. */
type Output = string | undefined | void;

interface ReplCommand {
  /** Its argument as the help shows it. One without brackets is required. */
  readonly argument?: string;
  readonly help: string;
  run(context: Context, argument: string): Output | Promise<Output>;
}

function ofCircuit(view: (circuit: Circuit, io: Io) => string): ReplCommand["run"] {
  return ({ io, session }) => {
    const loaded = loads(session.current.text, session.options);
    return loaded.ok ? view(loaded.value, io) : io.report(loaded.error.diagnostics);
  };
}

function runRule({ io, session }: Context, argument: string): Output {
  const [, name, text] = /^(\S+)\s*(.*)$/s.exec(argument)!;
  const productions = new Map<string, Parser<unknown>>(Object.entries(session.grammar));
  const production = productions.get(name);
  if (!production) {
    const similar = suggest(name, [...productions.keys()]);
    return io.complain(
      `there is no production ${quote(name)}; ${similar ? `did you mean '${similar}'?` : ":rules lists them"}`,
    );
  }
  const prefix = io.accept(parsePrefix(production, text, session.options));
  return prefix && `node: ${showTree(prefix.node)}\nrest: ${toJson(prefix.rest)}`;
}

function runProgram({ io, session }: Context, argument: string): Output {
  const shots = readShots(argument);
  if (argument && !shots) return io.complain(`the number of shots is ${SHOTS_WANTED}`);
  const options = { ...session.options, shots };
  const result = sampleWithProgress(
    io,
    runOnSource(session.current.text, options, programShot(options)),
    options,
  );
  // The checker's warnings were shown when their lines were typed.
  const isNew = ({ code, start }: Diagnostic): boolean =>
    !session.current.warnings.some((seen) => seen.code === code && seen.start === start);
  io.report((result.ok ? result.warnings : result.error.diagnostics).filter(isNew));
  return result.ok ? histogram(result.value.outcomes, io.streams.stdout) : undefined;
}

async function load({ io, session }: Context, path: string): Promise<Output> {
  let bytes: Uint8Array;
  try {
    bytes = readBytes(path, session.options);
  } catch (error) {
    return io.complainOfFile("read", path, error);
  }
  const source = io.accept(readSource(bytes, { ...session.options, file: path }));
  const loaded = source && (await session.open(io, source));
  return loaded && `loaded ${counted(loaded.program[1].length, "statement")} of OpenQASM ${session.version}`;
}

async function save(context: Context, path: string): Promise<Output> {
  const { io, session } = context;
  const exists = existsSync(path);
  if (
    exists &&
    !/^y(es)?$/i.test((await context.ask(`${quote(path)} exists. Overwrite it? [y/N] `))?.trim() ?? "")
  )
    return "not saved";
  try {
    if (exists) await replaceFile(path, [Buffer.from(session.current.text)]);
    else writeFileSync(path, session.current.text, { flag: "wx" });
  } catch (error) {
    return io.complainOfFile("write", path, error);
  }
  return `saved ${escapeText(path)}`;
}

function setVersion({ io, session }: Context, argument: string): Output {
  if (!/^[23]?$/.test(argument)) return io.complain("the versions are 2 and 3");
  if (argument === "" || Number(argument) === session.version) return `OpenQASM ${session.version}`;
  session.start(argument === "2" ? 2 : 3);
  return `a new program in OpenQASM ${argument}; :undo brings the last one back`;
}

async function setDialects({ io, session }: Context, argument: string): Promise<Output> {
  if (argument) {
    const dialects = argument === "none" ? [] : await loadDialects(argument.split(/\s+/));
    if (typeof dialects === "string") return io.complain(dialects);
    const changed = session.replace(session.current.text, session.current.file, dialects);
    if (!changed.ok) return io.report(changed.error.diagnostics);
  }
  return escapeText(session.current.dialects?.map(({ name }) => name).join(" ") || "no dialect");
}

function help(): string {
  const rows = [...COMMANDS].map(
    ([name, { argument = "", help }]) => `  ${`:${name} ${argument}`.padEnd(17)} ${help}`,
  );
  return [
    "Type statements to build a program, or an expression to see its value.",
    ...rows,
    "Tab completes, Ctrl-C drops the unfinished input, and Ctrl-D leaves.",
  ].join("\n");
}

export const COMMANDS: ReadonlyMap<string, ReplCommand> = new Map(
  Object.entries<ReplCommand>({
    show: { help: "the program so far", run: ({ session }) => showProgram(session.current.text) },
    draw: {
      help: "its circuit",
      run: ofCircuit((circuit, io) => circuit.draw({ width: io.streams.stdout.columns || undefined })),
    },
    stats: { help: "its figures", run: ofCircuit((circuit) => statsTable(statsOf(circuit))) },
    state: { help: "its amplitudes, before the final measurements", run: ofCircuit(showState) },
    run: { argument: "[SHOTS]", help: "run it, and count its outcomes", run: runProgram },
    ast: {
      argument: "[TEXT]",
      help: "the tree of the program, or of TEXT",
      run({ io, session: { current, options } }, text) {
        const expression = parseExpression(text, options);
        const tree = expression.ok
          ? expression.value
          : text
            ? io.accept(parse(text, options))
            : current.program;
        return tree && showTree(tree);
      },
    },
    tokens: {
      argument: "[TEXT]",
      help: "the tokens of the program, or of TEXT",
      run({ io, session }, text) {
        const tokens = io.accept(lex(text || session.current.text, session.options));
        return tokens && showTokens(tokens);
      },
    },
    rule: {
      argument: "NAME TEXT",
      help: "run one production on TEXT, and show its node and the rest",
      run: runRule,
    },
    rules: {
      help: "the names of the productions",
      run: ({ session }) =>
        Object.keys(session.grammar)
          .sort()
          .join(" ")
          .replace(/(.{1,78})( |$)/g, "$1\n")
          .trimEnd(),
    },
    version: { argument: "[2|3]", help: "tell the version, or begin a program in another", run: setVersion },
    dialect: {
      argument: "[NAMES]",
      help: "tell the dialects, or read the program in these, or in none",
      run: setDialects,
    },
    load: { argument: "FILE", help: "make FILE the program", run: load },
    save: { argument: "FILE", help: "write the program to FILE", run: save },
    undo: {
      help: "take back the last change",
      run: ({ session }) => (session.undo() ? "undone" : "there is nothing to undo"),
    },
    reset: {
      help: "begin an empty program",
      run({ session }) {
        session.start(session.version);
        return "the program is empty";
      },
    },
    help: { help: "this list", run: help },
  }),
);

/** Runs a line that begins with a colon. */
export function runCommand(context: Context, name: string, argument: string): Output | Promise<Output> {
  const command = COMMANDS.get(name);
  if (!command) {
    const similar = suggest(name, [...COMMANDS.keys()]);
    return context.io.complain(
      `there is no command ${quote(`:${name}`)}; ${similar ? `did you mean ':${similar}'?` : ":help lists them"}`,
    );
  }
  const fits = argument ? command.argument !== undefined : !/^[A-Z]/.test(command.argument ?? "");
  return fits
    ? command.run(context, argument)
    : context.io.complain(`write it as :${name} ${command.argument ?? ""}`.trim());
}
