import { refusing } from "../../diagnostics/arguments/refusing";
import * as serving from "./server";

export type { EditorSettings } from "./editor-settings";
export type { Client, ServerHost } from "./server";

export const serve = /* @__PURE__ */ refusing(serving.serve, "serve(connection, hostFor?)");
