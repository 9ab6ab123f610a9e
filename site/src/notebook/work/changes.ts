// Saved edits: how the reader's cells differ from the originals. docs/page-notebook.md gives both versions' forms.
import { byId, idsOf, isReordered, keptCopy, weave, type CellType, type Draft } from "./drafts.ts";
import { fingerprint } from "./fingerprint.ts";

/** An untouched cell has only its id. */
interface SavedCell extends Partial<Draft> {
  id: string;
  /** The fingerprint of the original that was edited or deleted. The reader's own cells have none. */
  basis?: string;
  deleted?: true;
}

export interface Changes {
  cells: SavedCell[];
  /** Whether the reader has moved any of the originals. */
  reordered: boolean;
}

/** A lesson's cells as release 0.1 had them, in order: the fingerprint of each code cell, and "" for the others. */
export type ReleasedCells = Record<string, string>;

const TYPES: (CellType | undefined)[] = ["code", "markdown", "raw"];

export function isChanges(value: unknown): value is Changes {
  const cells = (value as Changes | undefined)?.cells;
  const isCell = (cell?: SavedCell): boolean =>
    typeof cell?.id === "string" &&
    (cell.source === undefined || (typeof cell.source === "string" && TYPES.includes(cell.type)));
  return Array.isArray(cells) && cells.every(isCell);
}

export function changesOf(originals: readonly Draft[], drafts: readonly Draft[]): Changes {
  const [originalsById, draftsById] = [byId(originals), byId(drafts)];
  // Woven backwards, so that a deleted cell does not come between an added one and the cell that it follows.
  const order = weave(idsOf(drafts).reverse(), idsOf(originals).reverse()).reverse();
  const cells = order.map((id): SavedCell => {
    const [original, draft] = [originalsById.get(id), draftsById.get(id)];
    if (!original) return { ...draft, id };
    if (original.source === draft?.source) return { id };
    return { ...(draft ?? { deleted: true }), id, basis: fingerprint(original.source) };
  });
  return { cells, reordered: isReordered(originals, drafts) };
}

/**
 * The originals with the changes made. An edit whose original has changed or gone becomes a cell of the reader's.
 * It goes above the changed original, so that the cells below still get the lesson's variables.
 */
export function withChanges(originals: readonly Draft[], { cells, reordered }: Changes): Draft[] {
  const drafts = byId(originals);
  const savedOrder: string[] = [];
  const copiesAbove = new Map<string, Draft>();
  for (const { id, type = "code", source, kept, basis, deleted } of cells) {
    const original = drafts.get(id);
    const fits = original ? basis !== undefined && basis === fingerprint(original.source) : basis === undefined;
    savedOrder.push(id);
    if (deleted && fits) drafts.delete(id);
    if (source === undefined || source === original?.source) continue;
    if (fits) drafts.set(id, { id, type, source, kept });
    else copiesAbove.set(id, keptCopy({ id, type, source }, "lesson"));
  }
  const order = reordered ? weave(savedOrder, idsOf(originals)) : weave(idsOf(originals), savedOrder);
  const placed = order.flatMap((id) => [copiesAbove.get(id) ?? [], drafts.get(id) ?? []].flat());
  return [...byId(placed).values()];
}

/** Version 1 held only the edited sources, by id. What they were based on is what 0.1 had. */
export function fromVersion1(sources: Map<string, string>, released: ReleasedCells): Changes {
  const bases = new Map(Object.entries(released));
  const cells = [...new Set([...bases.keys(), ...sources.keys()])].map((id): SavedCell => {
    const source = sources.get(id);
    return source === undefined ? { id } : { id, type: "code", source, basis: bases.get(id) ?? "" };
  });
  return { cells, reordered: false };
}
