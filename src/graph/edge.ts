/** One edge of a graph, in the user's names. An edge with `from` and `to` in the direction of travel is an arc. */
export interface Edge {
  /** Its place in the graph's edge list, which tells parallel edges apart. */
  index: number;
  from: string;
  to: string;
  cost: number;
  /** Its colour. For several, their names joined by " + "; for none, the empty string. */
  colour: string;
  /** All its colours: usually one, but it may have several, or none. */
  colours: readonly string[];
}

/** What `Edge.colour` says for a list of colours. */
export const colourLabel = (colours: readonly (string | number)[]): string => colours.join(" + ");
