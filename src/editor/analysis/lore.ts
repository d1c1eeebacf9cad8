/** What a program's dialects add, as far as an editor speaks of it. */
import type { Extras, Version } from "../../../grammar/ast";
import { grammarFor } from "../../parse/version";
import type { Gates } from "../../dialects/define";
import { type Layer, layersOf } from "../../parse/dialects";
import type { ParseOptions } from "../../parse/options";

/** A layer keeps the fields of the definition that made it. */
interface Definition extends Layer {
  readonly gates?: Gates;
  readonly includes?: Readonly<Record<string, Gates>>;
  readonly externText?: string | undefined;
  readonly opaqueTypes?: readonly string[];
  readonly pragmas?: (grammar: never) => object;
}

export class Lore {
  private readonly layers: readonly Definition[];
  private pragmaWords: ReadonlySet<string> | undefined;

  constructor(private readonly options: ParseOptions<Extras> & { readonly version: Version }) {
    this.layers = layersOf<Definition>(options, options.version);
  }

  /** The types whose names are no keywords. */
  get types(): string[] {
    return this.layers.flatMap(({ opaqueTypes = [] }) => opaqueTypes);
  }

  /** The include files that are built in. */
  get includes(): string[] {
    return this.layers.flatMap(({ includes = {} }) => Object.keys(includes));
  }

  /** The latest dialect's first. */
  get gateSets(): Gates[] {
    return this.layers
      .toReversed()
      .flatMap(({ gates = {}, includes = {} }) => [gates, ...Object.values(includes)]);
  }

  /** The text that declares the functions, with its comments. */
  get externs(): string {
    return this.layers.map(({ externText = "" }) => externText).join("\n");
  }

  /** Whether a dialect reads a pragma with this text. */
  readsPragma(text: string): boolean {
    this.pragmaWords ??= new Set(
      this.layers.flatMap(({ pragmas }) => Object.keys(pragmas?.(grammarFor(this.options) as never) ?? {})),
    );
    return this.pragmaWords.has(/^\w*/.exec(text)![0]);
  }
}
