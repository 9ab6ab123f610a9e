// The two formats of the published instances. Both are directed, with vertices numbered from 1.
import { Graph } from "../../graph/graph.js";
import { checkSize, LIMITS } from "../../graph/limits.js";
import { Names } from "../../graph/names.js";
import { Scanner } from "./scanner.js";
import type { Reader } from "./types.js";

/** Replaces colour numbers by indices, in place. Numbers that nearly fill a range need no table of names. */
function nameColours(colour: Int32Array): Names {
  const least = colour.reduce((a, b) => Math.min(a, b), colour[0] ?? 0);
  const span = colour.reduce((a, b) => Math.max(a, b), least - 1) - least + 1;
  const used = new Uint8Array(span <= Math.min(2 * colour.length, LIMITS.colours) ? span : 0);
  for (let e = 0; e < colour.length && used.length > 0; e++) used[colour[e] - least] = 1;
  const filled = used.reduce((sum, flag) => sum + flag, 0) >= 0.9 * span;
  const names = filled ? Names.numbered(span, least) : Names.from();
  for (let e = 0; e < colour.length; e++) {
    colour[e] = filled ? colour[e] - least : names.add(colour[e]);
    checkSize("colours", names.size);
  }
  return names;
}

/** The arcs that follow a header. */
class ArcList {
  private size = 0;
  private readonly from: Int32Array;
  private readonly to: Int32Array;
  private readonly cost: Float64Array;
  private readonly colour: Int32Array;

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
    const { scanner } = this;
    const first = scanner.count - 3;
    this.from[this.size] = tail;
    this.to[this.size] = scanner.whole(first, "the head", 1, this.vertexCount) - 1;
    this.cost[this.size] = scanner.cost(first + 1);
    this.colour[this.size++] = scanner.whole(first + 2, "the colour", 0, mostColour);
  }

  finish(directed = true): Graph {
    if (this.scanner.next()) this.scanner.fail(`the file goes on after the ${this.promised} arcs that it announces`);
    const { from, to, cost, colour } = this;
    const names = { vertices: Names.numbered(this.vertexCount), colours: nameColours(colour) };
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
      arcs.add(tail, 2 ** 31 - 1);
    }
  });
  return { graph: arcs.finish(directed), ...query };
};
