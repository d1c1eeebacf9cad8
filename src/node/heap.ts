// V8 aborts the process when its heap is full, so work under this gauge stops while there is still room to say why.
import {
  GCProfiler,
  type GCProfilerResult,
  getHeapSpaceStatistics,
  getHeapStatistics,
  type HeapInfo,
} from "node:v8";
import { OutOfRoom, useGauge } from "../diagnostics/memory";
import { type Failure, failure } from "../diagnostics/result";
import { diagnoseWithoutText, type Provenance } from "../diagnostics/source-text";

/**
 * The share of the heap that live data may take. V8 collects, at the latest, halfway between what was live and
 * its limit, so a collection that leaves more than this always comes before the end.
 */
const SHARE: number = 0.7;
/** The heap's limit includes the young generation, in which nothing stays. This is its usual size. */
const YOUNG: number = 48 * 2 ** 20;

/** The bytes that live data may take. */
export function heapRoom({ heap_size_limit: limit }: HeapInfo = getHeapStatistics()): number {
  return SHARE * Math.max(limit - YOUNG, limit / 4);
}

/** Whether most of the young generation outlived a collection. */
function keptMost({ beforeGC, afterGC }: GCProfilerResult["statistics"][number]): boolean {
  const young = beforeGC.heapSpaceStatistics.find(({ spaceName }) => spaceName === "new_space")!;
  return beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize < young.spaceUsedSize / 2;
}

function lasting(): number {
  const old = getHeapSpaceStatistics().filter(({ space_name: name }) => name !== "new_space");
  return old.reduce((sum, { space_used_size: size }) => sum + size, 0);
}

/** Garbage counts as used until it is collected, so only a full collection tells what is live. */
class HeapGauge {
  private profiler: GCProfiler | undefined;
  private live: number = 0;
  private isPilingUp: boolean = false;

  isFull(reserve: number): boolean {
    const statistics = getHeapStatistics();
    const used = statistics.used_heap_size;
    const room = heapRoom(statistics);
    if (used + reserve + YOUNG <= room && !this.profiler) return false;
    for (const collection of this.profiler?.stop().statistics ?? []) {
      if (collection.gcType === "MarkSweepCompact")
        this.live = collection.afterGC.heapStatistics.usedHeapSize;
      else if (collection.gcType === "Scavenge") this.isPilingUp = keptMost(collection);
    }
    this.profiler = new GCProfiler();
    this.profiler.start();
    // In a small heap, the young objects can overrun the limit in the one step that makes them old.
    if (this.isPilingUp && used > room / SHARE) return true;
    // Before a large step there may be no further collection, so all that has lasted a while is taken to be live.
    return (reserve > room / 8 ? lasting() : Math.min(used, this.live)) + reserve > room;
  }

  stop(): void {
    this.profiler?.stop();
  }
}

/** Watches the heap until the function that it gives is called. */
export function watchHeap(): () => void {
  const gauge = new HeapGauge();
  const outer = useGauge((reserve) => {
    if (gauge.isFull(reserve)) throw new OutOfRoom();
  });
  return () => {
    gauge.stop();
    useGauge(outer);
  };
}

/** The failure for memory that ran short where no statement was in hand. Anything else is thrown on. */
export function outOfRoom(thrown: unknown, provenance: Provenance): Failure {
  if (!(thrown instanceof OutOfRoom)) throw thrown;
  // A copy has no text to quote.
  return failure([{ ...diagnoseWithoutText(thrown.problem, provenance) }]);
}

/** Runs work on a file, which ends with `limit_exceeded` if it would fill the heap. `extra` joins that failure. */
export function withinHeap<T, E extends object>(
  provenance: Provenance,
  work: () => T,
  extra: E,
): T | (Failure & E) {
  const stop = watchHeap();
  try {
    return work();
  } catch (thrown) {
    return Object.assign(outOfRoom(thrown, provenance), extra);
  } finally {
    stop();
  }
}
