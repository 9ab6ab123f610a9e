// What the editor and the language service say to each other. Positions count characters of the cell's source.

/** The text of each file, by its path. */
export type Files = Record<string, string>;

export interface Surroundings {
  /** The sources of the other code cells, in order. */
  others: string[];
  /** How many of them are above the cell. */
  above: number;
}

export interface CellInNotebook extends Surroundings {
  source: string;
}

export interface Place extends CellInNotebook {
  position: number;
}

export interface Span {
  from: number;
  to: number;
}

export interface Mistake extends Span {
  message: string;
}

export interface Suggestion {
  name: string;
  /** Whether it belongs to JavaScript itself rather than to the notebook or the value at hand. */
  global: boolean;
}

export interface Suggestions {
  from: number;
  options: Suggestion[];
}

/** A piece of a declaration. Its kind is TypeScript's, or "active" for the parameter being typed. */
export interface Part {
  text: string;
  kind: string;
}

export interface Help {
  declaration: Part[];
  /** Paragraphs, with `code` between backticks. */
  paragraphs: string[];
  examples: string[];
}
