/**
 * Costs as the methods add them. Decimal costs are scaled to whole numbers, so that 0.1 + 0.2 equals 0.3
 * and every comparison is exact. Costs with too many digits for that stay as they are.
 */
export interface Weights {
  /** Per edge: its cost times `scale`. */
  readonly values: Float64Array;
  readonly scale: number;
  /** Whether the values are whole and every simple path sums them without rounding. */
  readonly exact: boolean;
}

export function weigh(cost: Float64Array, vertexCount: number): Weights {
  const unscaled = { values: cost, scale: 1, exact: false };
  let scale = 1;
  let total = 0;
  let most = 0;
  for (let e = 0; e < cost.length; e++) {
    const value = cost[e];
    while (Math.round(value * scale) / scale !== value) {
      scale *= 10;
      if (scale > 1e22) return unscaled;
    }
    total += value;
    if (value > most) most = value;
  }
  // Bounds add a path out to a path back, hence the factor of two.
  if (2 * Math.min(total, most * vertexCount) * scale > Number.MAX_SAFE_INTEGER) return unscaled;
  return { values: scale === 1 ? cost : cost.map((value) => Math.round(value * scale)), scale, exact: true };
}
