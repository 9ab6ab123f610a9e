// What can be undone and redone. It is stored, so it outlives a reload and is the same in every tab.
import { isChanges, type Changes } from "./changes.ts";
import { Slot } from "./slot.ts";

export interface Step {
  /** Completes "Undo …", such as "delete". */
  action: string;
  before: Changes;
  after: Changes;
}

export type Direction = "undo" | "redo";
type Stacks = Record<Direction, Step[]>;

const MOST_STEPS = 50;
/** The latest step is kept whatever its size. */
const MOST_CHARACTERS = 120_000;

const isStack = (steps: unknown): boolean =>
  Array.isArray(steps) && steps.every((step?: Step) => isChanges(step?.before) && isChanges(step.after));

/** The oldest steps go first, but a reset outlasts the others, because it may hold a great deal of work. */
function trimmed(steps: Step[]): Step[] {
  if (steps.length <= 1 || (steps.length <= MOST_STEPS && JSON.stringify(steps).length <= MOST_CHARACTERS))
    return steps;
  const oldest = steps.slice(0, -1).findIndex(({ action }) => action !== "reset");
  return trimmed(steps.toSpliced(Math.max(oldest, 0), 1));
}

export const historyKey = (name: string): string => `kcsp:history:${name}`;

export class History {
  private readonly slot: Slot<Stacks>;

  constructor(name: string) {
    this.slot = new Slot(historyKey(name), 1, ({ undo, redo }) => isStack(undo) && isStack(redo));
  }

  next(direction: Direction): Step | undefined {
    return this.stacks()[direction].at(-1);
  }

  record(step: Step): void {
    this.slot.write({ undo: trimmed([...this.stacks().undo, step]), redo: [] });
  }

  /** Takes the next step off one stack, and puts the way back on the other. */
  turn(direction: Direction, wayBack: Step): void {
    const stacks = this.stacks();
    const other = direction === "undo" ? "redo" : "undo";
    this.slot.write({ ...stacks, [direction]: stacks[direction].slice(0, -1), [other]: [...stacks[other], wayBack] });
  }

  private stacks(): Stacks {
    return this.slot.read() ?? { undo: [], redo: [] };
  }
}
