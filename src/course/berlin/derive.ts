// Berlin's U-Bahn and S-Bahn from the timetable data of the packages vbb-lines and vbb-stations. Runs at build time.
// docs/berlin.md explains the rules.
import { ridesOf, type VbbLine } from "./lines.js";
import { place, plainName, type VbbStation } from "./stations.js";
import { interchangesOf } from "./walks.js";

export interface BerlinData {
  /** Name, and kilometres east and north of the centre. */
  stations: [name: string, x: number, y: number][];
  /** Arcs: two stations by index, the kilometres between them, and the line. A walk has no line. */
  links: [from: number, to: number, kilometres: number, line?: string][];
}

const round = (value: number): number => Math.round(100 * value) / 100;

export function deriveBerlin(lines: VbbLine[], allStations: VbbStation[]): BerlinData {
  const rides = ridesOf(lines, allStations);
  const places = new Map(rides.flatMap(({ from, to }) => [from, to]).map((stop) => [plainName(stop), place(stop)]));
  const stations = [...places]
    .map(([name, [x, y]]): BerlinData["stations"][number] => [name, round(x), round(y)])
    .sort(([a], [b]) => a.localeCompare(b, "de"));
  function link(...ends: [VbbStation, VbbStation]): [from: number, to: number, kilometres: number] {
    const [from, to] = ends.map((end) => stations.findIndex(([name]) => name === plainName(end)));
    const [[, x1, y1], [, x2, y2]] = [stations[from], stations[to]];
    return [from, to, round(Math.hypot(x1 - x2, y1 - y2))];
  }
  const links: BerlinData["links"] = rides.map(({ from, to, line }) => [...link(from, to), line]);
  for (const [a, b] of interchangesOf(rides)) links.push(link(a, b), link(b, a));
  return { stations, links };
}
