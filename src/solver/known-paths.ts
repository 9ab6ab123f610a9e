import type { Route } from "../graph/route.js";

interface Known {
  edges: number[];
  weight: number;
  route(): Route;
}

/** The lightest path seen with each number of colours, whatever k was at the time. Runs on one question share it. */
export class KnownPaths {
  private readonly byColourCount = new Map<number, Known>();

  record(colourCount: number, path: Known): void {
    if (path.weight < (this.byColourCount.get(colourCount)?.weight ?? Infinity))
      this.byColourCount.set(colourCount, path);
  }

  edgeLists(): number[][] {
    return Array.from(this.byColourCount.values(), ({ edges }) => edges);
  }

  routes(): Route[] {
    return Array.from(this.byColourCount.values(), ({ route }) => route());
  }
}
