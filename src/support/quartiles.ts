/** The lower quartile, median and upper quartile, interpolated between neighbours. Infinity is a value like any other. */
export function quartiles(values: readonly number[]): [lower: number, median: number, upper: number] | undefined {
  if (values.length === 0) return undefined;
  const sorted = Float64Array.from(values).sort();
  const at = (share: number): number => {
    const place = share * (sorted.length - 1);
    const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
    return above === Infinity ? above : below + (above - below) * (place % 1);
  };
  return [at(0.25), at(0.5), at(0.75)];
}
