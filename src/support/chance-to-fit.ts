/** The chance that so many arcs, each given one of the colours at random, have at most k colours between them. */
export function chanceToFit(arcs: number, colourCount: number, k: number): number {
  const most = Math.min(k, arcs);
  const ofCount = new Float64Array(most + 1);
  ofCount[0] = 1;
  for (let arc = 0; arc < arcs; arc++) {
    for (let count = most; count > 0; count--)
      ofCount[count] = (ofCount[count] * count + ofCount[count - 1] * (colourCount - count + 1)) / colourCount;
    ofCount[0] = 0;
  }
  return ofCount.reduce((sum, chance) => sum + chance);
}
