import { seeded } from "../../support/seeded.js";
import type { Front } from "./front.js";

const SAMPLES = 64;
/** A path that is extended costs as much as this many that are only tested. */
const EXTENSION_WORK = 3;

/**
 * Estimates the partial paths of up to `length` arcs that a front would admit. It extends a sample of the paths by every
 * arc, and samples those again. Independent random walks would mostly die early, and miss the few paths that branch on.
 */
export function estimatePaths(front: Front, length: number, limit: number): number {
  const { start, far, weight, held: ahead } = front;
  const random = seeded(1);
  let sample = [{ vertex: front.root, cost: 0 }];
  let paths = 1;
  let total = 0;
  for (let step = 0; step < length && sample.length > 0; step++) {
    const longer: typeof sample = [];
    let count = 0;
    for (const { vertex, cost } of sample) {
      for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) {
        if (cost + weight[arc] + ahead[far[arc]] >= limit) continue;
        // Reservoir sampling: every extension has the same chance of a place.
        const place = count++ < SAMPLES ? longer.length : Math.floor(random.next() * count);
        if (place < SAMPLES) longer[place] = { vertex: far[arc], cost: cost + weight[arc] };
      }
    }
    total += EXTENSION_WORK * paths;
    paths *= count / sample.length;
    total += paths;
    sample = longer;
  }
  return total;
}
