import { refusing } from "../diagnostics/arguments/refusing";
import * as settings from "./settings";

export { type SemanticToken, TOKEN_MODIFIERS, TOKEN_TYPES } from "./features/colours";
export type { Completion, Completions } from "./features/completion";
export type { Description, Hover } from "./features/describe";
export type { Finding, QuickFix } from "./features/diagnostics";
export type { Location, Reference } from "./features/references";
export type { Outcome } from "./features/rename";
export type { Signature } from "./features/signature";
export type { Fold, OutlineItem } from "./features/structure";
export { LanguageService } from "./service";
export type { Host, Settings } from "./settings";

export const dialectsFor = /* @__PURE__ */ refusing(settings.dialectsFor, "dialectsFor(text, dialects?)");
