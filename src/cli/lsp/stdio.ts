import type { Readable, Writable } from "node:stream";
import {
  createConnection,
  ErrorCodes,
  Message,
  type ResponseMessage,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node";
import { serve } from "../../editor/lsp";
import { diskHost } from "./disk";

/** After the end of the input, the time in which what was already asked is still answered. */
const LAST_MILLISECONDS: number = 2000;

/** Serves until the client says `exit`, which ends the process, or until its input ends. */
export async function serveStreams(input: Readable, output: Writable): Promise<void> {
  const writer = new StreamMessageWriter(output);
  const refuse = (code: number, message: string, id?: unknown): never => {
    const answerTo = typeof id === "string" || typeof id === "number" ? id : null;
    void writer.write({ jsonrpc: "2.0", id: answerTo, error: { code, message } } as ResponseMessage);
    throw new Error(message);
  };
  // The connection would only log such a message, and its sender would wait for ever.
  const decode = async (bytes: Uint8Array): Promise<Message> => {
    let message: (Message & { id?: unknown }) | undefined;
    try {
      message = JSON.parse(new TextDecoder().decode(bytes));
    } catch {
      refuse(ErrorCodes.ParseError, "the message is not JSON");
    }
    if ([Message.isRequest, Message.isNotification, Message.isResponse].some((is) => is(message)))
      return message!;
    return refuse(
      ErrorCodes.InvalidRequest,
      "the message is no request, notification or response",
      message?.id,
    );
  };
  const reader = new StreamMessageReader(input, { contentTypeDecoder: { name: "application/json", decode } });
  // The other commands import this late, and Rolldown cannot build a module that is also imported at once.
  const { findConfig } = await import("../../node/config");
  serve(createConnection(reader, writer), (client) => diskHost(client, findConfig));
  await new Promise((resolve) => input.once("end", resolve).once("close", resolve));
  // The connection's watch on the client's process would keep ours alive.
  setTimeout(() => process.exit(), LAST_MILLISECONDS).unref();
}
