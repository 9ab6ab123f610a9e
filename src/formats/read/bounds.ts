// Limits on the shape of a file. They keep whatever a reader holds at one time small, and its recursion shallow.

export const MOST_DEPTH = 200;
/** Of a table's columns, or of the names of attributes. */
export const MOST_COLUMNS = 20_000;
/** Of one vertex, edge or cell, with all its attributes. */
export const MOST_ITEM_CHARACTERS = 10_000_000;

export const tooDeep = (format: string): string =>
  `the ${format} is nested too deeply to be a graph: the limit is ${MOST_DEPTH} levels`;

export const TOO_WIDE = `there are more than ${MOST_COLUMNS.toLocaleString("en")} columns or attributes, which is the limit`;
export const TOO_LONG = `one item takes more than ${MOST_ITEM_CHARACTERS / 1e6} MB, which is the limit`;
