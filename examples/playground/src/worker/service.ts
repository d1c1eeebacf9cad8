/** The language server has a worker to itself, so that no long job holds up a keystroke. */
import { serve } from "qasm-combinators/lsp";
import { BrowserMessageReader, BrowserMessageWriter, createConnection } from "vscode-languageserver/browser";

serve(createConnection(new BrowserMessageReader(self), new BrowserMessageWriter(self)));
