import { createInterface, type Interface } from "node:readline";
import { CircuitError } from "../../circuit/error";
import { parseExpression } from "../../parse/fragments";
import type { Io } from "../io";
import { COMMANDS, type Context, runCommand } from "./commands";
import { complete } from "./complete";
import { History } from "./history";
import type { Session } from "./session";
import { showTree } from "./views";

const HISTORY_SIZE: number = 1000;
const COLORS = { prompt: "1;36", value: "33" } as const;

/** Reads lines, and decides whether each is a command, an expression or more of the program. */
export class Repl implements Context {
  private readonly isTerminal: boolean;
  private readonly readline: Interface;
  private readonly lines: AsyncIterator<string>;
  private isClosed: boolean = false;
  /** The lines of a statement that is not yet finished. */
  private pending: string = "";

  constructor(
    readonly io: Io,
    readonly session: Session,
  ) {
    const { stdin, stdout } = io.streams;
    this.isTerminal = stdin.isTTY === true && stdout.isTTY === true;
    const history = new History(io);
    const editing = {
      output: stdout,
      history: this.isTerminal ? history.read() : [],
      historySize: HISTORY_SIZE,
      completer: (line: string) => complete(line, session),
    };
    this.readline = createInterface({
      input: stdin,
      terminal: this.isTerminal,
      crlfDelay: Infinity,
      ...(this.isTerminal && editing),
    });
    this.readline.on("history", (lines) => history.write(lines));
    this.readline.on("SIGINT", () => this.interrupt());
    this.readline.on("close", () => (this.isClosed = true));
    this.lines = this.readline[Symbol.asyncIterator]();
  }

  async run(): Promise<void> {
    if (this.isTerminal)
      await this.print(`OpenQASM ${this.session.version}, with the standard gates. Type :help for help.`);
    for (let line = await this.next(this.prompt); line !== undefined; line = await this.next(this.prompt)) {
      try {
        await this.print(await this.answer(line));
      } catch (error) {
        if (!(error instanceof CircuitError)) throw error;
        this.io.complain(error.hint ? `${error.message}; ${error.hint}` : error.message);
      }
    }
    if (this.isTerminal) await this.io.write("\n");
    if (this.pending) await this.session.enter(this.io, this.pending);
  }

  async ask(question: string): Promise<string | undefined> {
    if (!this.isTerminal) this.io.streams.stderr.write(`${question}\n`);
    return this.next(question);
  }

  private get prompt(): string {
    return `${this.paint("prompt", this.pending ? "  ...>" : `qasm${this.session.version}>`)} `;
  }

  private async next(prompt: string): Promise<string | undefined> {
    if (this.isTerminal && !this.isClosed) {
      this.readline.setPrompt(prompt);
      this.readline.prompt(true);
    }
    const { done, value } = await this.lines.next();
    return done ? undefined : value;
  }

  private async answer(line: string): Promise<string | undefined | void> {
    const { io, session } = this;
    const [, name, argument] = /^\s*:(\S*)\s*(.*?)\s*$/s.exec(line) ?? [];
    // Inside a statement a line may also begin with the colon of a range.
    if (name !== undefined && (!this.pending || COMMANDS.has(name))) return this.command(name, argument);

    const input = this.pending + line;
    this.pending = "";
    const expression = parseExpression(input, session.options);
    if (expression.ok) {
      const value = session.valueOf(input);
      const text = io.accept(value);
      return value.ok
        ? text === undefined
          ? showTree(expression.value)
          : this.paint("value", text)
        : undefined;
    }
    if (session.isUnfinished(input)) this.pending = `${input}\n`;
    else await session.enter(io, input);
  }

  /** A command drops an unfinished statement, which is then all that `:undo` takes back. */
  private async command(name: string, argument: string): Promise<string | undefined | void> {
    if (this.pending) {
      this.pending = "";
      await this.print("the unfinished input is dropped");
      if (name === "undo") return;
    }
    return runCommand(this, name, argument);
  }

  /** Ctrl-C: drops the line and the unfinished statement, or answers a question with no. */
  private interrupt(): void {
    this.pending = "";
    this.readline.write(null, { ctrl: true, name: "e" });
    this.readline.write(null, { ctrl: true, name: "u" });
    this.io.streams.stdout.write("^C");
    this.readline.write("\n");
  }

  private paint(style: keyof typeof COLORS, text: string): string {
    return this.io.colors(this.io.streams.stdout) ? `\x1b[${COLORS[style]}m${text}\x1b[0m` : text;
  }

  private async print(text: string | undefined | void): Promise<void> {
    if (text) await this.io.write(`${text}\n`);
  }
}
