export type { EditorSettings } from "./editor-settings";
export { type Client, serve, type ServerHost } from "./server";
