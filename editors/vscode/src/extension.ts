import type { ExtensionContext } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";

let client: LanguageClient | undefined;

/** The server is the extension's own, never one that a workspace has installed. */
export async function activate(context: ExtensionContext): Promise<void> {
  const server = { module: context.asAbsolutePath("server.js"), transport: TransportKind.stdio };
  client = new LanguageClient("openqasm", "OpenQASM", server, {
    documentSelector: [{ language: "openqasm" }],
  });
  await client.start();
}

export function deactivate(): Promise<void> | undefined {
  return client?.stop();
}
