// The label search and the colour search are each far better than the other on some instances. They take turns
// in every window, and whichever finishes gets a larger share of the next.
import type { Run } from "../run.js";
import { ColourSearch } from "./colour-search.js";
import { ColourTree, estimatedWork } from "./colour-tree.js";
import { LabelSearch } from "./label-search.js";
import type { Search, Window } from "./window.js";

/** The work of setting a window up, per arc. */
export const SETUP_WORK = 40;
/** The favourite gets at most 2 to this power times the work of the other. */
const MOST_FAVOUR = 6;
/** If the colour search could finish its whole tree within this work, the label search is never favoured by much. */
export const WORK_IN_REACH = 1e10;
const MOST_FAVOUR_IN_REACH = 1;
const TURN_WORK = 20_000;

export class Race {
  /** The work of searching, and of setting windows up. */
  work = 0;
  setupWork = 0;
  /** Positive favours the label search, negative the colour search. */
  private favour = 1;
  /** The label search of the last window, unless it outgrew the memory. */
  private last?: { window: Window; labels?: LabelSearch };

  /**
   * `afterTurn` runs between turns, and may look for paths of its own. A `resumable` race can take its last window up
   * again for a smaller k.
   */
  constructor(
    private readonly resumable: boolean,
    private readonly afterTurn: () => Promise<void> | undefined,
  ) {}

  backColourSearch(): void {
    this.favour = -MOST_FAVOUR;
  }

  /** Returns when the window holds no path lighter than both its limit and the best so far. */
  search(window: Window, run: Run, tree?: ColourTree): Promise<void> {
    const sharp = this.last?.labels?.sharpened && this.favour > 0;
    this.last = { window };
    this.setupWork += SETUP_WORK * window.problem.network.arcCount;
    return this.takeTurns(this.last, run, sharp, tree);
  }

  /** Searches the last window for a smaller k, with the labels that it has already. */
  async resume(k: number, run: Run): Promise<void> {
    const { window, labels } = this.last ?? {};
    if (!window || !labels || this.favour < 0 || window.limit <= run.lower) return;
    labels.resume(run, k);
    this.last = { window: { ...window, problem: { ...window.problem, k } }, labels };
    await this.takeTurns(this.last, run);
  }

  private async takeTurns(
    current: NonNullable<Race["last"]>,
    run: Run,
    sharp = false,
    tree?: ColourTree,
  ): Promise<void> {
    const { window } = current;
    const { network } = window.problem;
    if (run.tracing) run.step(network, [], { kind: "start", message: describe(window, run) });
    // Each search is built on its first turn, which the favourite's head start may spare it.
    let colours: Search | undefined;
    let labelsFit = true;
    const spent = {
      labels: SETUP_WORK * network.arcCount + TURN_WORK,
      colours: SETUP_WORK * network.arcCount + TURN_WORK,
    };
    while (!run.settled) {
      const turn: keyof typeof spent =
        labelsFit && spent.labels <= spent.colours * 2 ** this.favour ? "labels" : "colours";
      const search: Search =
        turn === "labels"
          ? (current.labels ??= new LabelSearch(window, run, { sharp, resumable: this.resumable }))
          : (colours ??= new ColourSearch(tree ?? new ColourTree(window, run), run));
      const before = search.work;
      const done = search.advance(TURN_WORK);
      spent[turn] += search.work - before;
      run.details.work = this.work += search.work - before;
      if (done) {
        // A win within the first turn or two shows little.
        const shift = search.work < 2 * TURN_WORK ? 0 : turn === "labels" ? 1 : -2;
        const most = estimatedWork(window.problem) < WORK_IN_REACH ? MOST_FAVOUR_IN_REACH : MOST_FAVOUR;
        this.favour = Math.max(-MOST_FAVOUR, Math.min(most, this.favour + shift));
        run.details.search = turn;
        break;
      }
      if (current.labels && current.labels.bytes + (colours?.bytes ?? 0) > run.memoryBytes) {
        current.labels = undefined;
        labelsFit = false;
      }
      run.needs(colours?.bytes ?? 0);
      if (run.tick(TURN_WORK)) await run.breathe();
      await this.afterTurn();
    }
    run.raiseBound(window.limit);
  }
}

function describe({ problem, limit }: Window, run: Run): string {
  if (limit === Infinity) return "Search the whole graph.";
  return `Search the ${problem.network.arcCount} arcs that can lie on a path cheaper than ${run.cost(limit)}.`;
}
