const kept: object[] = [];

/**
 * Keeps a specimen of a run's state alive for good. A forced collection that finds no instance of a class
 * makes V8 forget its shape and discard all code compiled for it, so the runs that follow are several times slower.
 */
export function keepShapeOf(specimen: object): void {
  kept.push(specimen);
}
