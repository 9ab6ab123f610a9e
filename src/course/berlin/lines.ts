// From the many variants of each line in the package vbb-lines to one route, and the directions in which it runs.
import { listsBy } from "../../support/groups.js";
import { place, plainName, type VbbStation } from "./stations.js";

export interface VbbLine {
  name: string;
  product: string;
  variants: { stops: string[]; trips: number }[];
}

interface Variant {
  line: string;
  stations: VbbStation[];
  trips: number;
}

/** A ride from one station to the next. */
export interface Ride {
  line: string;
  from: VbbStation;
  to: VbbStation;
}

/** Leipzig has an S2 and an S4 as well. No Berlin line reaches this far from the centre. */
const CITY_RADIUS = 60;
/** A route with a smaller share of the trips of its line's commonest route is a diversion or a depot run. */
const REGULAR_SHARE = 0.2;

function variantsOf(lines: VbbLine[], allStations: VbbStation[]): Variant[] {
  const stationOf = new Map(
    allStations.flatMap((station) => [station, ...station.stops].map(({ id }) => [id, station] as const)),
  );
  const inBerlin = (station?: VbbStation): station is VbbStation =>
    station !== undefined && Math.hypot(...place(station)) < CITY_RADIUS;
  return lines
    .filter(({ product }) => product === "subway" || product === "suburban")
    .flatMap(({ name, variants }) =>
      variants.flatMap(({ stops, trips }) => {
        const stations = stops.map((stop) => stationOf.get(stop));
        return stations.every(inBerlin) ? [{ line: name, stations, trips }] : [];
      }),
    );
}

/** The longest regular route. Variants that differ only in direction or platform count as one route. */
function mainRoute(variants: Variant[]): VbbStation[] {
  const alike = listsBy(variants, ({ stations }) => stations.map(plainName).sort().join());
  const routes = [...alike.values()].map((same) => ({
    stations: same[same.length - 1].stations,
    trips: same.reduce((sum, { trips }) => sum + trips, 0),
  }));
  const least = REGULAR_SHARE * Math.max(...routes.map(({ trips }) => trips));
  const regular = routes.filter(({ trips }) => trips >= least);
  return regular.sort((a, b) => b.stations.length - a.stations.length || b.trips - a.trips)[0].stations;
}

/** The route, with the stations at which any of the line's trains call between two of its consecutive stops. */
function withSkippedStations(route: VbbStation[], variants: Variant[]): VbbStation[] {
  const eitherWay = variants.flatMap(({ stations }) => [stations, [...stations].reverse()]);
  return route.flatMap((station, i) => {
    const calls = eitherWay.map((stations) => {
      const [here, next] = [stations.indexOf(station), stations.indexOf(route[i + 1])];
      return here >= 0 && next > here ? stations.slice(here + 1, next) : [];
    });
    const skipped = calls.filter((between) => !between.some((other) => route.includes(other)));
    return [station, ...(skipped.sort((a, b) => b.length - a.length)[0] ?? [])];
  });
}

/** Whether any train runs from stop i + 1 of the route to stop i, even if it passes one of them without stopping. */
function runsBack(route: VbbStation[], i: number, variants: Variant[]): boolean {
  const [before, after] = [route.slice(Math.max(0, i - 1), i + 1), route.slice(i + 1, i + 3)];
  return variants.some(({ stations }) =>
    stations.some((station, j) => after.includes(station) && before.includes(stations[j + 1])),
  );
}

/** Every ride of every U-Bahn and S-Bahn line, in each direction in which its trains run. */
export function ridesOf(lines: VbbLine[], allStations: VbbStation[]): Ride[] {
  const byLine = [...listsBy(variantsOf(lines, allStations), ({ line }) => line)];
  byLine.sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true }));
  return byLine.flatMap(([line, variants]) => {
    const route = withSkippedStations(mainRoute(variants), variants);
    return route.slice(1).flatMap((to, i) => {
      const ride = { line, from: route[i], to };
      return runsBack(route, i, variants) ? [ride, { line, from: to, to: route[i] }] : [ride];
    });
  });
}
