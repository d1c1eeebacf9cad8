/**
 * A regular expression that is made on its first use. The engine looks up each Unicode property of a literal as
 * it reads the file, and together those were a tenth of the command's start-up.
 */
export function lazyPattern(source: string, flags: string): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, flags));
}
