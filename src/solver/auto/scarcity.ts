// How scarce colours are. Where each colour has many arcs, a few colours already join up much of the graph, and a rule
// that looks for what they fail to reach has little to find.
import type { Network } from "../../graph/network.js";

/** How many arcs out of a vertex have one of k colours, if colours are met in proportion to their arcs. */
export function takenArcsPerVertex({ colour, colourCount, arcCount, vertexCount }: Network, k: number): number {
  const arcsSeen = new Int32Array(colourCount);
  let pairs = 0;
  for (let arc = 0; arc < arcCount; arc++) pairs += 2 * arcsSeen[colour[arc]]++;
  return (k * pairs) / arcCount / vertexCount;
}
