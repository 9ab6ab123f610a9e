// Turns the edges that a reader finds into a graph, with one kind of message for every format.
import { GraphBuilder } from "../../graph/builder.js";
import { intColumn } from "../../graph/column.js";
import { Graph } from "../../graph/graph.js";
import { checkSize, costFault } from "../../graph/limits.js";
import { InputError, quote } from "../../support/errors.js";
import { pickFloats, pickInts } from "../../support/groups.js";
import { MOST_ITEM_CHARACTERS, TOO_LONG } from "./bounds.js";
import type { Direction } from "./direction.js";
import { firstName } from "./doubts.js";
import { plainNumber } from "./numbers.js";
import { pythonList } from "./python.js";
import type { ReaderOptions } from "./types.js";

const SEPARATOR_OPTION = "colourSeparator (--colour-separator)";

/** The same graph, directed, with a reversed copy after each of the listed edges. */
function withReversedCopies(graph: Graph, twoWay: Int32Array): Graph {
  const count = graph.edgeCount + twoWay.length;
  checkSize("edges", count, "With each undirected edge as two arcs");
  const origin = new Int32Array(count);
  for (let edge = 0, copies = 0; edge < graph.edgeCount; edge++) {
    origin[edge + copies] = edge;
    if (twoWay[copies] === edge) origin[edge + ++copies] = edge;
  }
  const [from, to, colour] = [graph.from, graph.to, graph.colour].map((column) => pickInts(column, origin));
  const [start, items] = [intColumn(), intColumn()];
  start.push(0);
  origin.forEach((edge, arc) => {
    if (arc > 0 && origin[arc - 1] === edge) [from[arc], to[arc]] = [to[arc], from[arc]];
    if (!graph.colourSets) return;
    for (const item of graph.colourIndices(edge)) items.push(item);
    start.push(items.length);
  });
  const colourSets = graph.colourSets && { start: start.toArray(), items: items.toArray() };
  return new Graph({ ...graph, directed: true, from, to, colour, colourSets, cost: pickFloats(graph.cost, origin) });
}

export class EdgeCollector {
  readonly builder = new GraphBuilder();
  /** Says where the reader is in the file. Called only for a message. */
  place: () => string = () => "";
  private count = 0;
  private readonly twoWay = intColumn();
  /** Whether any colour was a plain text, which might have been meant as several. */
  private unsplit = false;
  private firstList?: string;

  constructor(
    private readonly options: ReaderOptions,
    private readonly notes: string[],
  ) {}

  /** The colour, or the colours, that a cell or an attribute spells. */
  coloursIn(text: string): string | string[] {
    const list = pythonList(text);
    if (list) {
      this.firstList ??= text;
      return list;
    }
    const separator = this.options.colourSeparator;
    if (separator === undefined) {
      this.unsplit = true;
      return text;
    }
    if (text.length > MOST_ITEM_CHARACTERS) throw new InputError(`${this.place()}: ${TOO_LONG}.`);
    return text
      .split(separator)
      .map((part) => part.trim())
      .filter(Boolean);
  }

  /** `written` is the cost as the file has it. `cost` is its value, if the reader has its own way to find that. */
  add(
    from: string,
    to: string,
    written: unknown,
    colour: string | string[],
    direction: Direction,
    cost?: number,
  ): void {
    const value = cost ?? (typeof written === "string" ? plainNumber(written.trim()) : written);
    if ((colour === "" || costFault(value)) && from && to) this.refuse(from, to, written, costFault(value));
    if (direction === "backward") this.builder.addEdge(to, from, value as number, colour, this.place);
    else this.builder.addEdge(from, to, value as number, colour, this.place);
    if (direction === "both") this.twoWay.push(this.count);
    this.count++;
  }

  /** The options overrule the edges. `usual` is the direction of a graph that has no edges. */
  finish(usual = false): Graph {
    const { notes, count, twoWay } = this;
    const { directed } = this.options;
    const graph = this.builder.build(directed ?? (count === 0 ? usual : twoWay.length < count));
    if (this.firstList) notes.push(`A colour such as ${quote(this.firstList)} is read as a list of colours.`);
    const joined = this.unsplit && firstName(graph.colours, /[;|,]|\S ?[+/] ?\S/);
    if (joined) notes.push(`${quote(joined)} is taken as one colour. If it is several, give ${SEPARATOR_OPTION}.`);
    if (directed !== undefined || twoWay.length === 0 || twoWay.length === count) return graph;
    notes.push("Some edges are directed and some are not, so each undirected edge is read as two arcs.");
    return withReversedCopies(graph, twoWay.toArray());
  }

  private refuse(from: string, to: string, written: unknown, fault: string | undefined): never {
    const edge = `the edge from ${quote(from)} to ${quote(to)}`;
    let message = `${edge} has no colour. To read a blank as an edge with no colour, give ${SEPARATOR_OPTION}`;
    if (fault) {
      const shown = quote(typeof written === "object" ? JSON.stringify(written) : written);
      message = (written ?? "") === "" ? `${edge} has no cost` : `the cost ${shown} of ${edge} ${fault}`;
    }
    throw new InputError(`${this.place()}: ${message}.`);
  }
}
