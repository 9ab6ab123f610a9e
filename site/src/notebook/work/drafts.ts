// A notebook as the reader has it: a list of cells, and the way that two such lists merge.
import { fingerprint } from "./fingerprint.ts";

export type CellType = "code" | "markdown" | "raw";

/** A cell without its outputs. */
export interface Draft {
  id: string;
  type: CellType;
  source: string;
  /** Why the page made this cell: its lesson changed under an edit, or one cell had two versions. */
  kept?: "lesson" | "version";
}

export const byId = <T extends { id: string }>(cells: readonly T[]): Map<string, T> =>
  new Map(cells.map((cell) => [cell.id, cell]));

export const idsOf = (cells: readonly { id: string }[]): string[] => cells.map(({ id }) => id);

/** A copy that is the reader's. Its id follows from its text, so two tabs that each make it make one cell. */
export const keptCopy = ({ id, type, source }: Draft, kept: Draft["kept"]): Draft => ({
  id: `kept-${fingerprint(`${id}\n${source}`)}`,
  type,
  source,
  kept,
});

/** The first order, with each id that only the second has placed after the one that it follows there. */
export function weave(first: string[], second: string[]): string[] {
  const woven = [...first];
  second.forEach((id, i) => {
    if (!woven.includes(id)) woven.splice(woven.indexOf(second[i - 1]) + 1, 0, id);
  });
  return woven;
}

/** Whether the cells that both lists have stand in different orders. */
export function isReordered(before: readonly Draft[], after: readonly Draft[]): boolean {
  const shared = (cells: readonly Draft[], others: Map<string, Draft>): string =>
    idsOf(cells.filter(({ id }) => others.has(id))).join();
  return shared(before, byId(after)) !== shared(after, byId(before));
}

export const areSame = (a: readonly Draft[], b: readonly Draft[]): boolean =>
  a.length === b.length && a.every(({ id, source }, i) => id === b[i].id && source === b[i].source);

/** Whether `longer` is `text` with one stretch put in. */
export function onlyAddsTo(text: string, longer: string): boolean {
  let start = 0;
  while (start < text.length && text[start] === longer[start]) start++;
  return longer.length >= text.length && longer.endsWith(text.slice(start));
}

export function withCellAfter(cells: readonly Draft[], id: string | undefined, added: Draft): Draft[] {
  if (byId(cells).has(added.id)) return [...cells];
  return cells.toSpliced(idsOf(cells).indexOf(id ?? "") + 1, 0, added);
}

/**
 * Both sets of changes to a common start. Where both changed one cell, ours stays and theirs follows it as a copy.
 * A change outweighs a deletion.
 */
export function merge(start: readonly Draft[], ours: readonly Draft[], theirs: readonly Draft[]): Draft[] {
  const [startById, oursById, theirsById] = [start, ours, theirs].map(byId);
  const order = isReordered(start, ours) ? weave(idsOf(ours), idsOf(theirs)) : weave(idsOf(theirs), idsOf(ours));
  return order.flatMap((id) => {
    const [was, our, their] = [startById.get(id), oursById.get(id), theirsById.get(id)];
    if (our?.source === was?.source) return their ?? [];
    if (their?.source === was?.source || their?.source === our?.source) return our ?? [];
    if (!our || !their) return our ?? their ?? [];
    const copy = keptCopy(their, "version");
    return order.includes(copy.id) ? our : [our, copy];
  });
}
