// The two formats of the published instances. Both are directed, with vertices numbered from 1.
import { Graph } from "../../graph/graph.js";
import { checkSize } from "../../graph/limits.js";
import { Names } from "../../graph/names.js";
import { Scanner } from "./scanner.js";
import type { Reader } from "./types.js";

/** The arcs that follow a header. */
class ArcList {
  private size = 0;
  private readonly from: Int32Array;
  private readonly to: Int32Array;
  private readonly cost: Float64Array;
  private readonly colour: Int32Array;
  private readonly colourIndex = new Map<number, number>();

  constructor(
    private readonly scanner: Scanner,
    private readonly vertexCount: number,
    private readonly promised: number,
    textLength: number,
  ) {
    checkSize("edges", promised, `Line ${scanner.line}`);
    // An arc takes at least six characters, so a short file cannot make us allocate what it claims.
    const room = Math.min(promised, Math.ceil(textLength / 6));
    this.from = new Int32Array(room);
    this.to = new Int32Array(room);
    this.cost = new Float64Array(room);
    this.colour = new Int32Array(room);
  }

  nextLine(fields: readonly string[]): void {
    const { scanner } = this;
    if (!scanner.next())
      scanner.fail(`the file ends after ${this.size} of the ${this.promised} arcs that it announces`);
    scanner.expect(fields);
  }

  /** Reads `head cost colour`, the last three fields of the line. */
  add(tail: number, mostColour: number): void {
    const { scanner, colourIndex } = this;
    const first = scanner.count - 3;
    this.from[this.size] = tail;
    this.to[this.size] = scanner.whole(first, "the head", 1, this.vertexCount) - 1;
    this.cost[this.size] = scanner.cost(first + 1);
    const colour = scanner.whole(first + 2, "the colour", 0, mostColour);
    let index = colourIndex.get(colour);
    if (index === undefined) {
      checkSize("colours", colourIndex.size + 1);
      colourIndex.set(colour, (index = colourIndex.size));
    }
    this.colour[this.size++] = index;
  }

  finish(directed = true): Graph {
    if (this.scanner.next()) this.scanner.fail(`the file goes on after the ${this.promised} arcs that it announces`);
    const { from, to, cost, colour } = this;
    const names = { vertices: Names.numbered(this.vertexCount), colours: Names.from(this.colourIndex.keys()) };
    return new Graph({ directed, ...names, from, to, cost, colour });
  }
}

function readHeader(
  text: string,
  fields: string[],
): { scanner: Scanner; n: number; source: string; target: string; k: number } {
  const scanner = new Scanner(text);
  scanner.next();
  scanner.expect(fields);
  const n = scanner.whole(0, "the number of vertices", 1);
  checkSize("vertices", n, `Line ${scanner.line}`);
  const source = String(scanner.whole(fields.indexOf("s"), "the source", 1, n));
  const target = String(scanner.whole(fields.indexOf("t"), "the target", 1, n));
  return { scanner, n, source, target, k: scanner.whole(fields.indexOf("k"), "k", 0) };
}

/** `n m s t k colours`, then `tail head cost colour` for each arc. */
export const readLayered: Reader = (text, { directed }) => {
  const { scanner, n, ...query } = readHeader(text, ["n", "m", "s", "t", "k", "colours"]);
  const m = scanner.whole(1, "the number of arcs", 0);
  const colours = scanner.whole(5, "the number of colours", 0);
  checkSize("colours", colours, `Line ${scanner.line}`);
  const arcs = new ArcList(scanner, n, m, text.length);
  const fields = ["tail", "head", "cost", "colour"];
  for (let i = 0; i < m; i++) {
    arcs.nextLine(fields);
    arcs.add(scanner.whole(0, "the tail", 1, n) - 1, colours);
  }
  return { graph: arcs.finish(directed), ...query };
};

/** `n k s t`, then each vertex's out-degree, then `head cost colour` for each arc, grouped by tail. */
export const readGrid: Reader = (text, { directed }) => {
  const { scanner, n, ...query } = readHeader(text, ["n", "k", "s", "t"]);
  const degrees: number[] = [];
  const degreeField = ["out-degree"];
  while (degrees.length < n) {
    if (!scanner.next())
      scanner.fail(`the file ends after ${degrees.length} of the ${n} out-degrees that it announces`);
    scanner.expect(degreeField);
    degrees.push(scanner.whole(0, "the out-degree", 0));
  }
  const m = degrees.reduce((sum, degree) => sum + degree, 0);
  const arcs = new ArcList(scanner, n, m, text.length);
  const fields = ["head", "cost", "colour"];
  degrees.forEach((degree, tail) => {
    for (let i = 0; i < degree; i++) {
      arcs.nextLine(fields);
      arcs.add(tail, Infinity);
    }
  });
  return { graph: arcs.finish(directed), ...query };
};
