import { refusing } from "../diagnostics/arguments/refusing";
import { warning } from "../diagnostics/arguments/warning";
import * as checking from "./check";
import * as includes from "./includes";
import * as loading from "./load";
import * as parsing from "./parse";

export type { FileOptions } from "./includes";

export const parseFile = /* @__PURE__ */ warning(parsing.parseFile, "parseFile(path, options)");
export const checkFile = /* @__PURE__ */ warning(checking.checkFile, "checkFile(path, options)");
export const load = /* @__PURE__ */ warning(loading.load, "load(path, options)");
export const streamFile = /* @__PURE__ */ refusing(parsing.streamFile, "streamFile(path, options)");
export const fileResolver = /* @__PURE__ */ refusing(includes.fileResolver, "fileResolver(options)");
