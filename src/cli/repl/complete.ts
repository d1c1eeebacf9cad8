import { builtInConstants } from "../../evaluate/evaluator";
import type { CheckLayer } from "../../check/dialect/interface";
import { builtInGates, libraryGates, libraryOf } from "../../check/library";
import { DIALECT_NAMES } from "../../dialects/signs";
import { layersOf } from "../../parse/dialects";
import { COMMANDS } from "./commands";
import type { Session } from "./session";

function candidates(line: string, session: Session): string[] {
  if (/^\s*:\w*$/.test(line)) return [...COMMANDS.keys()].map((name) => `:${name}`);
  if (/^\s*:rule\s+\w*$/.test(line)) return Object.keys(session.grammar);
  if (/^\s*:(load|save|version)\b/.test(line)) return [];
  if (/^\s*:dialect\s/.test(line)) return [...DIALECT_NAMES, "none"];
  const { version, grammar, current, options } = session;
  const gates = [...builtInGates(version), ...libraryGates(libraryOf(version), options.strict === true)];
  const added = layersOf<CheckLayer>(options, version).flatMap(({ gatesOf }) => gatesOf() ?? []);
  const declared = current.symbols.filter(({ scope }) => scope.kind === "global");
  return [
    ...grammar.keywords,
    ...builtInConstants(version).keys(),
    ...[...gates, ...added, ...declared].map(({ name }) => name),
  ];
}

/** What the last word of a line could become, and that word: the answer that readline wants for Tab. */
export function complete(line: string, session: Session): [string[], string] {
  const word = /^\s*(:\w*)$/.exec(line)?.[1] ?? /[\p{L}\w]*$/u.exec(line)![0];
  return [[...new Set(candidates(line, session))].filter((name) => name.startsWith(word)).sort(), word];
}
