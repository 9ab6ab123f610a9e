// A layout in which distances on the page follow distances in hops, so that long chains stay straight, as on a metro
// map. Pivot MDS (Brandes and Pich) gives the overall shape, and stress is then reduced one pair of vertices at a time.
import type { Point } from "../graph/graph.js";
import { seeded } from "../support/seeded.js";
import { hopsFrom, piecesOf } from "./hops.js";

const PIVOTS = 24;
const POWER_ROUNDS = 40;
const STRESS_ROUNDS = 30;
/** Stress needs the distance between every pair. */
const MOST_STRESSED = 1200;

type Place = [x: number, y: number];

const dot = (a: number[], b: number[]): number => a.reduce((sum, value, i) => sum + value * b[i], 0);
const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

/** Squared hops from a few vertices far apart, with each row and each column centred on zero. */
function pivotRows(neighbours: number[][]): number[][] {
  let nearest = neighbours.map(() => Infinity);
  const rows: number[][] = [];
  while (rows.length < Math.min(PIVOTS, neighbours.length)) {
    const pivot = nearest.reduce((best, hops, v) => (hops > nearest[best] ? v : best), 0);
    const hops = hopsFrom(neighbours, pivot);
    nearest = nearest.map((least, v) => Math.min(least, hops[v]));
    const squares = hops.map((hop) => hop * hop);
    const middle = mean(squares);
    rows.push(squares.map((square) => square - middle));
  }
  const middles = neighbours.map((_, v) => mean(rows.map((row) => row[v])));
  return rows.map((row) => row.map((value, v) => middles[v] - value));
}

/** The two directions in which the rows vary most, by power iteration, scaled so that an edge is about 1 long. */
function roughPlaces(neighbours: number[][]): Place[] {
  const rows = pivotRows(neighbours);
  const products = rows.map((a) => rows.map((b) => dot(a, b)));
  const axes: number[][] = [];
  const [xs, ys] = [1, 2].map((frequency) => {
    let axis = rows.map((_, i) => Math.sin(frequency * (i + 1)));
    for (let round = 0; round < POWER_ROUNDS; round++) {
      const next = products.map((row) => dot(row, axis));
      const overlap = axes.length > 0 ? dot(next, axes[0]) : 0;
      const apart = next.map((value, i) => value - overlap * (axes[0]?.[i] ?? 0));
      const length = Math.hypot(...apart) || 1;
      axis = apart.map((value) => value / length);
    }
    axes.push(axis);
    const along = neighbours.map((_, v) => rows.reduce((sum, row, i) => sum + row[v] * axis[i], 0));
    const spread = dot(along, along) ** 0.25 || 1;
    return along.map((value) => value / spread);
  });
  const unit = mean(neighbours.flatMap((near, u) => near.map((v) => Math.hypot(xs[u] - xs[v], ys[u] - ys[v])))) || 1;
  // Vertices with the same distances to every pivot would otherwise coincide.
  const random = seeded(1);
  const nudge = (): number => random.between(-100, 100) / 600;
  return xs.map((x, v) => [x / unit + nudge(), ys[v] / unit + nudge()]);
}

/** Moves each pair towards its distance in hops, by ever smaller steps. Near pairs count for most. */
function reduceStress(places: Place[], neighbours: number[][]): void {
  const hops = neighbours.map((_, v) => hopsFrom(neighbours, v));
  for (let round = 0; round < STRESS_ROUNDS; round++) {
    const step = 20 * 0.8 ** round;
    for (let u = 0; u < places.length; u++) {
      for (let v = 0; v < u; v++) {
        const dx = places[u][0] - places[v][0];
        const dy = places[u][1] - places[v][1];
        const apart = Math.sqrt(dx * dx + dy * dy) || 1;
        const share = (Math.min(1, step / hops[u][v] ** 2) * (apart - hops[u][v])) / (2 * apart);
        places[u][0] -= share * dx;
        places[u][1] -= share * dy;
        places[v][0] += share * dx;
        places[v][1] += share * dy;
      }
    }
  }
}

function placesOfPiece(piece: number[], neighbours: number[][]): Place[] {
  if (piece.length <= 2) return piece.map((_, i) => [i, 0]);
  const indices = new Map(piece.map((v, i) => [v, i]));
  const inner = piece.map((u) => neighbours[u].map((v) => indices.get(v) ?? 0));
  const places = roughPlaces(inner);
  if (piece.length <= MOST_STRESSED) reduceStress(places, inner);
  return places;
}

function rangeOf(places: Place[], axis: 0 | 1): [least: number, size: number] {
  const least = places.reduce((low, place) => Math.min(low, place[axis]), Infinity);
  return [least, places.reduce((high, place) => Math.max(high, place[axis]), -Infinity) - least];
}

/** The pieces of the graph stand in rows, largest first, and the root is in the left half of its piece. */
export function stressLayout(neighbours: number[][], root: number): Point[] {
  const points = new Array<Point>(neighbours.length);
  const rounded = (value: number): number => Math.round(100 * value) / 100;
  let rowWidth = 2 * Math.sqrt(neighbours.length);
  let [left, top, rowHeight] = [0, 0, 0];
  for (const piece of piecesOf(neighbours)) {
    const places = placesOfPiece(piece, neighbours);
    const [[leastX, width], [leastY, height]] = [rangeOf(places, 0), rangeOf(places, 1)];
    rowWidth = Math.max(rowWidth, width);
    if (left + width > rowWidth) [left, top, rowHeight] = [0, top - rowHeight - 1.5, 0];
    const isMirrored = places[piece.indexOf(root)]?.[0] > leastX + width / 2;
    places.forEach(([x, y], i) => {
      const across = isMirrored ? width - (x - leastX) : x - leastX;
      points[piece[i]] = [rounded(left + across), rounded(top - (y - leastY))];
    });
    [left, rowHeight] = [left + width + 1.5, Math.max(rowHeight, height)];
  }
  return points;
}
