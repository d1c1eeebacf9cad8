import { loads } from "../../src/circuits";
import { unwrap } from "../../src/diagnostics";

export const program = (text) => unwrap(loads(`include "stdgates.inc"; ${text}`));

/** A drawing's lines without the spaces at their ends, to set beside a template. */
export const trimmed = (drawing) => `\n${drawing.replace(/ +$/gm, "").trimEnd()}`;
