// Which cells must run before a given one, so that it sees what it would see in a run from top to bottom.
import type { Linked } from "./dependencies.ts";

/** For each variable: the stamps of the cell that declared it and of those that have changed it since, in order. */
type Past = Map<string, string[]>;

function record(past: Past, cell: Linked, cells: Linked[]): void {
  // What was computed from this cell's last run is no longer tied to its variables.
  const affected = new Set([cell]);
  for (const other of cells) {
    if (![...other.needs.values()].flat().some((writer) => affected.has(writer))) continue;
    affected.add(other);
    for (const name of other.declares) if (past.get(name)?.[0] === other.stamp) past.delete(name);
  }
  for (const name of cell.declares) past.set(name, [cell.stamp]);
  for (const name of cell.changes) past.set(name, [...(past.get(name) ?? []), cell.stamp]);
}

/** The cells that must run to give a variable the past that these writers would give it. */
function missing(past: string[] | undefined, writers: Linked[]): Linked[] {
  const isOnTheWay = past?.every((stamp, i) => stamp === writers[i]?.stamp);
  return past && isOnTheWay ? writers.slice(past.length) : writers;
}

export class Planner {
  private readonly past: Past = new Map();

  /** `unset` names the variables that the cell did not get as far as. It runs again when one of them is needed. */
  ran(cell: Linked, cells: Linked[], unset: Iterable<string>): void {
    record(this.past, cell, cells);
    for (const name of unset) this.past.delete(name);
  }

  /** The target, after the cells above it that must run first. */
  plan(target: Linked, cells: Linked[]): Linked[] {
    const due = new Set([target]);
    // Rehearse the run, and add whatever a cell would lack, until nothing is added.
    for (let size = 0; size < due.size;) {
      size = due.size;
      const past = new Map(this.past);
      for (const cell of cells.filter((each) => due.has(each))) {
        for (const [name, writers] of cell.needs) missing(past.get(name), writers).forEach((each) => due.add(each));
        if (due.size > size) break;
        record(past, cell, cells);
      }
    }
    return cells.filter((cell) => due.has(cell));
  }
}
