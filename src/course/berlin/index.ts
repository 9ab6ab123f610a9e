// "kcsp/berlin": a real network.
import type { Graph } from "../../graph/graph.js";
import { digraph } from "../../graph/literal.js";
import { data } from "./data.js";

/** The attribution that the data's licence asks for. Show it wherever the network is shown. */
export const BERLIN_CREDIT =
  "Data: VBB Verkehrsverbund Berlin-Brandenburg GmbH, CC BY, by way of Jannis R's packages vbb-lines and vbb-stations; filtered and simplified. Line colours: vbb-line-colors, ISC.";

/**
 * Berlin's U-Bahn and S-Bahn, as a directed graph. An arc's colour is its line, and its cost the straight distance in
 * kilometres. A walk between the two stations of an interchange has no colour.
 * @example berlinNetwork().arcsFrom("Spandau")
 */
export function berlinNetwork(): Graph {
  const names = data.stations.map(([name]) => name);
  const edges = data.links.map(([from, to, kilometres, line]) => [names[from], names[to], kilometres, line ?? []]);
  return digraph(edges, {
    vertices: names,
    positions: Object.fromEntries(data.stations.map(([name, x, y]) => [name, [x, y]])),
  });
}
