const kept: Map<() => object, object> = new Map();

/**
 * Makes a specimen of a run's state, once, and keeps it for good. A forced collection that finds no instance of a
 * class makes V8 forget its shape and discard all code compiled for it, so the runs that follow are several times slower.
 */
export function keepShapeOf(specimen: () => object): void {
  if (!kept.has(specimen)) kept.set(specimen, specimen());
}
