// The nodes of node-link JSON, and what a number in a link means: a node's id, or its position in the list.
import { intColumn } from "../../graph/column.js";
import { checkSize } from "../../graph/limits.js";
import { Names } from "../../graph/names.js";
import type { Attributes } from "./attributed.js";
import { describe, isObject, nameOf, refuse } from "./json-values.js";

/** d3 replaces a link's ends by the nodes themselves. */
const referenceIn = (end: unknown): unknown => (isObject(end) ? (end.id ?? end.name ?? end.index ?? end) : end);

export class NodeList {
  /** Whether the nodes have a `key` for an id, as in graphology. */
  keyed = false;
  private readonly ids = Names.from();
  /** The index in `ids` of each listed node. */
  private readonly listed = intColumn();
  /** For each id, 1 if it was written as a number. */
  private readonly numeric = intColumn();
  private hasIds = false;
  private byPosition = false;
  /** What holds of the numbers that the links use. */
  private readonly numbers = { any: false, areIds: true, areNumericIds: true, arePositions: true, agree: true };
  private quotedNumber?: string;

  add(node: unknown, fields: Attributes, place: () => string): void {
    const key = isObject(node) && !fields.has("name") ? node.key : undefined;
    const id = isObject(node) ? ((isObject(node.attributes) ? node.key : undefined) ?? fields.get("id") ?? key) : node;
    this.keyed ||= isObject(node) && id !== undefined && id === node.key && node.id === undefined;
    this.hasIds ||= id !== undefined;
    const written = id ?? fields.get("name") ?? this.listed.length;
    const name = nameOf(written, place) || refuse(place, "the vertex has no name");
    const index = this.ids.add(name);
    const numeric = typeof written === "number" ? 1 : 0;
    if (index === this.numeric.length) this.numeric.push(numeric);
    else if (this.numeric.at(index) !== numeric)
      refuse(place, `${name} and ${describe(name)} are two nodes here, but would be one vertex; rename one of them`);
    // Links would refer to such nodes by their positions, so merging them would invent paths.
    else if (id === undefined)
      refuse(place, `a second node is called ${describe(name)}; give each node an id of its own`);
    this.listed.push(index);
    checkSize("vertices", this.ids.size);
  }

  seeEnd(end: unknown): void {
    const value = referenceIn(end);
    if (typeof value === "string" && /^(0|[1-9]\d*)$/.test(value)) this.quotedNumber ??= value;
    if (typeof value !== "number") return;
    const { numbers } = this;
    const index = this.ids.indexOf(value);
    numbers.any = true;
    numbers.areIds &&= index >= 0;
    numbers.areNumericIds &&= index >= 0 && this.numeric.at(index) === 1;
    numbers.arePositions &&= Number.isInteger(value) && value >= 0 && value < this.listed.length;
    numbers.agree &&= numbers.arePositions && this.listed.at(value) === index;
  }

  /** Decides, once for the whole file, after every node and every end has been seen. */
  settle(notes: string[]): void {
    const { any, areIds, areNumericIds, arePositions, agree } = this.numbers;
    if (!any) return;
    const positional = "as positions in the list of nodes, counting from 0";
    // Nodes with only a name are referred to by position, as in d3, unless that name is itself a number.
    this.byPosition = this.hasIds
      ? arePositions && !areIds
      : !areNumericIds && (arePositions || (!areIds && this.namedByText()));
    if (this.byPosition && (this.hasIds || areIds) && !agree)
      notes.push(`The numbers in the links are read ${positional}.`);
    if (this.byPosition) return;
    if (arePositions && !agree && !(this.hasIds && areNumericIds))
      notes.push(
        `The numbers in the links are read as the nodes' ${this.hasIds ? "ids" : "names"}, not ${positional}.`,
      );
    if (this.quotedNumber)
      notes.push(
        `Links have numbers with and without quotes: ${this.quotedNumber} and "${this.quotedNumber}" are taken as one vertex.`,
      );
  }

  idAt(position: number): string {
    return this.ids.name(this.listed.at(position));
  }

  idOf(end: unknown, place: () => string): string {
    const value = referenceIn(end);
    if (!this.byPosition || typeof value !== "number") return nameOf(value, place);
    if (Number.isInteger(value) && value >= 0 && value < this.listed.length) return this.idAt(value);
    return refuse(place, `there is no node at position ${value}: the ${this.listed.length} nodes count from 0`);
  }

  private namedByText(): boolean {
    return this.numeric.length > 0 && this.numeric.at(0) === 0;
  }
}
