// The reader's version of one notebook. Every change is merged with what other tabs have saved, and saved at once.
import { Stored } from "../../shared/storage.ts";
import { changesOf, fromVersion1, isChanges, withChanges, type Changes, type ReleasedCells } from "./changes.ts";
import { areSame, byId, idsOf, keptCopy, merge, onlyAddsTo, withCellAfter } from "./drafts.ts";
import type { CellType, Draft } from "./drafts.ts";
import { fingerprint, randomId } from "./fingerprint.ts";
import { History, type Direction } from "./history.ts";
import { Slot } from "./slot.ts";
import { reportSaving } from "./trouble.ts";

interface Saved extends Changes {
  /** The fingerprints of the version 1 edits that have been taken in. */
  migrated?: string[];
}

export const workKey = (name: string): string => `kcsp:work:${name}`;

function version1Edits(name: string): [id: string, source: string][] {
  const stored = new Stored(`kcsp:edits:${name}`, ({ version, cells }) =>
    version === 1 ? Object.entries(cells as object).filter(([, source]) => typeof source === "string") : undefined,
  );
  return stored.read() ?? [];
}

export class SavedCells {
  cells: readonly Draft[];
  readonly history: History;
  private readonly slot: Slot<Saved>;
  private readonly migrated: string[];
  /** The stored cells, as this tab last saw them. */
  private seen: readonly Draft[];
  /** The cells whose latest text was typed in this tab. */
  private readonly typedHere = new Set<string>();

  /** `name` is such as "lessons/the-problem". */
  constructor(
    name: string,
    readonly originals: readonly Draft[],
    released: ReleasedCells = {},
  ) {
    this.slot = new Slot(workKey(name), 2, isChanges);
    this.history = new History(name);
    if (this.slot.isLater) reportSaving(this.slot.key, "later");
    const saved = this.slot.read();
    const edits = version1Edits(name);
    const markOf = (edit: string[]): string => fingerprint(edit.join("\n"));
    const pending = edits.filter((edit) => !saved?.migrated?.includes(markOf(edit)));
    this.migrated = edits.map(markOf);
    this.seen = this.cellsIn(this.slot.readStored());
    this.cells = this.cellsIn(saved);
    if (pending.length > 0)
      this.cells = merge(originals, this.cells, this.cellsIn(fromVersion1(new Map(pending), released)));
  }

  get isChanged(): boolean {
    return !areSame(this.originals, this.cells);
  }

  edit(id: string, source: string): void {
    if (byId(this.cells).get(id)?.source === source) return;
    this.typedHere.add(id);
    this.save(this.cells.map((cell) => (cell.id === id ? { id, type: cell.type, source } : cell)));
  }

  /** Without `after`, the cell goes first. Returns its id. */
  add(type: CellType, after: string | undefined): string {
    const id = `cell-${randomId()}`;
    this.act("add", withCellAfter(this.cells, after, { id, type, source: "" }));
    return id;
  }

  delete(id: string): void {
    this.act("delete", this.cells.toSpliced(idsOf(this.cells).indexOf(id), 1));
  }

  move(id: string, by: -1 | 1): void {
    const from = idsOf(this.cells).indexOf(id);
    if (this.cells[from + by])
      this.act("move", this.cells.toSpliced(from, 1).toSpliced(from + by, 0, this.cells[from]));
  }

  /** Puts back one cell's original text or, without an id, the whole original notebook. */
  reset(id?: string): void {
    const original = byId(this.originals).get(id ?? "");
    this.act("reset", original ? this.cells.map((cell) => (cell.id === id ? original : cell)) : this.originals);
  }

  /** Undoes or redoes one step, and keeps whatever has been typed since. Returns the step's action. */
  travel(direction: Direction): string | undefined {
    const step = this.history.next(direction);
    if (!step) return undefined;
    const [from, to] = [this.cellsIn(step.after), this.cellsIn(step.before)];
    const [had, wanted] = [byId(from), byId(to)];
    // A cell that the step takes away goes with its latest text, which the way back holds.
    const cells = merge(from, this.cells, to).filter(({ id }) => wanted.has(id) || !had.has(id));
    this.history.turn(direction, { action: step.action, ...this.stepTo(cells) });
    this.save(cells);
    return step.action;
  }

  /** Takes in what another tab has saved. Text typed in this tab that it would replace is kept beside it. */
  catchUp(): void {
    const stored = this.slot.readStored();
    if (!stored) return;
    const theirs = this.cellsIn(stored);
    const merged = merge(this.seen, this.cells, theirs);
    const [ours, originals] = [byId(this.cells), byId(this.originals)];
    let cells = merged;
    for (const { id, source } of merged) {
      const our = ours.get(id);
      if (!our || our.source === source || !this.typedHere.delete(id)) continue;
      const wasReset = source === originals.get(id)?.source;
      if (!wasReset && !onlyAddsTo(our.source, source)) cells = withCellAfter(cells, id, keptCopy(our, "version"));
    }
    this.seen = theirs;
    this.cells = cells;
    if (cells !== merged) this.write();
  }

  private cellsIn(changes: Changes | undefined): readonly Draft[] {
    return changes ? withChanges(this.originals, changes) : this.originals;
  }

  private stepTo(cells: readonly Draft[]): { before: Changes; after: Changes } {
    return { before: changesOf(this.originals, this.cells), after: changesOf(this.originals, cells) };
  }

  private act(action: string, cells: readonly Draft[]): void {
    this.history.record({ action, ...this.stepTo(cells) });
    this.save(cells);
  }

  private save(cells: readonly Draft[]): void {
    this.cells = cells;
    this.catchUp();
    this.write();
  }

  private write(): void {
    if (this.slot.write({ ...changesOf(this.originals, this.cells), migrated: this.migrated })) this.seen = this.cells;
  }
}
