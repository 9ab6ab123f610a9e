// The interchanges between stations of different names. The data lists none, so they are found by a rule.
import { listsBy } from "../../support/groups.js";
import type { Ride } from "./lines.js";
import { place, type VbbStation } from "./stations.js";

/** In kilometres, between the nearest platforms of two stations. */
const LONGEST_WALK = 0.3;

function platformGap(a: VbbStation, b: VbbStation): number {
  const [here, there] = [a, b].map((station) => (station.stops.length > 0 ? station.stops : [station]).map(place));
  return Math.min(...here.flatMap(([x1, y1]) => there.map(([x2, y2]) => Math.hypot(x1 - x2, y1 - y2))));
}

/**
 * Two stations are an interchange if their platforms are close, no train runs from one to the other, and the walk
 * joins two lines that do not meet at either station or one stop away.
 */
export function interchangesOf(rides: Ride[]): [VbbStation, VbbStation][] {
  const departures = listsBy(rides, ({ from }) => from);
  const linesAt = (station: VbbStation): string[] => (departures.get(station) ?? []).map(({ line }) => line);
  const nextStops = (station: VbbStation): VbbStation[] => (departures.get(station) ?? []).map(({ to }) => to);

  function isInterchange(a: VbbStation, b: VbbStation): boolean {
    if (platformGap(a, b) > LONGEST_WALK || nextStops(a).includes(b) || nextStops(b).includes(a)) return false;
    const nearby = [a, b, ...nextStops(a), ...nextStops(b)].map(linesAt);
    const meet = (one: string, other: string): boolean =>
      nearby.some((lines) => lines.includes(one) && lines.includes(other));
    return linesAt(a).some((one) => linesAt(b).some((other) => !meet(one, other)));
  }

  const stations = [...departures.keys()];
  return stations.flatMap((a, i) =>
    stations
      .slice(i + 1)
      .filter((b) => isInterchange(a, b))
      .map((b): [VbbStation, VbbStation] => [a, b]),
  );
}
