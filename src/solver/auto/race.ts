// Each of the searches is far better than the others on some instances. In every window the label search takes turns
// with a challenger, which is the join or the colour search. Whichever finishes gets a larger share of the next window.
import { withK } from "../../graph/problem.js";
import type { Run } from "../run.js";
import { ColourSearch } from "./colour-search.js";
import { ColourTree } from "./colour-tree.js";
import { suitsJoin } from "./join-plan.js";
import { JoinSearch } from "./join-search.js";
import { LabelSearch } from "./label-search.js";
import { RisingJoin } from "./rising-join.js";
import { Tandem } from "./tandem.js";
import { estimatedWork } from "./tree-plan.js";
import type { Search, Window } from "./window.js";

/** The work of setting a window up, per arc. */
export const SETUP_WORK = 40;
/** The favourite gets at most 2 to this power times the work of the other. */
const MOST_FAVOUR = 6;
/** If the colour search could finish its whole tree within this work, the label search is never favoured by much. */
export const WORK_IN_REACH = 1e10;
const MOST_FAVOUR_IN_REACH = 1;
/** The join is held to less, since it may win a narrow window and still be hopeless on a wide one. */
const MOST_FAVOUR_FOR_JOIN = 4;
/** What a win adds to the favour. */
const SHIFT = { labels: 1, colours: -2, join: -3 };
const TURN_WORK = 20_000;

type Challenger = (window: Window, run: Run) => Search;

export class Race {
  /** The work of searching, and of setting windows up. */
  work = 0;
  setupWork = 0;
  /** The work of each window's winner, which does not depend on how the turns were shared, and the last winner. */
  winningWork = 0;
  winner?: keyof typeof SHIFT;
  /** Positive favours the label search, negative its challenger. */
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
  search(window: Window, run: Run, challengerFor: Challenger = usualChallenger): Promise<void> {
    const sharp = this.last?.labels?.sharpened && this.favour > 0;
    this.last = { window };
    this.setupWork += SETUP_WORK * window.problem.network.arcCount;
    return this.takeTurns(this.last, run, sharp, challengerFor);
  }

  /** Searches the last window for a smaller k, with the labels that it has already. */
  async resume(k: number, run: Run): Promise<void> {
    const { window, labels } = this.last ?? {};
    if (!window || !labels || this.favour < 0 || window.limit <= run.lower) return;
    labels.resume(run, k);
    const { problem, limit, toTarget, fromSource } = window;
    this.last = { window: { problem: withK(problem, k), limit, toTarget, fromSource }, labels };
    await this.takeTurns(this.last, run);
  }

  private async takeTurns(
    current: NonNullable<Race["last"]>,
    run: Run,
    sharp = false,
    challengerFor: Challenger = usualChallenger,
  ): Promise<void> {
    const { window } = current;
    const { network } = window.problem;
    if (run.tracing) run.step(network, [], { kind: "start", message: describe(window, run) });
    // Each search is built on its first turn, which the favourite's head start may spare it.
    let challenger: Search | undefined;
    let labelsFit = true;
    const building = SETUP_WORK * network.arcCount + TURN_WORK;
    const spent = { labels: building, challenger: building };
    while (!run.settled) {
      const turn: keyof typeof spent =
        labelsFit && spent.labels <= spent.challenger * 2 ** this.favour ? "labels" : "challenger";
      const search: Search =
        turn === "labels"
          ? (current.labels ??= new LabelSearch(window, run, { sharp, resumable: this.resumable }))
          : (challenger ??= challengerFor(window, run));
      const before = search.work;
      const done = search.advance(TURN_WORK);
      spent[turn] += search.work - before;
      run.details.work = this.work += search.work - before;
      if (done) {
        this.winningWork += spent[turn] - building;
        run.details.search = this.reward(search instanceof Tandem ? search.latest : search, window);
        break;
      }
      if (current.labels && current.labels.bytes + (challenger?.bytes ?? 0) > run.memoryBytes) {
        current.labels = undefined;
        labelsFit = false;
      }
      run.needs(challenger?.bytes ?? 0);
      if (run.tick(TURN_WORK)) await run.breathe();
      await this.afterTurn();
    }
    run.raiseBound(window.limit);
  }

  /** Moves the favour towards a search that has finished, and returns its name. */
  private reward(search: Search, { problem }: Window): keyof typeof SHIFT {
    const winner =
      search instanceof LabelSearch
        ? "labels"
        : search instanceof JoinSearch || search instanceof RisingJoin
          ? "join"
          : "colours";
    // A win within the first turn or two shows little, unless it is the join's, which starts from behind.
    const shift = search.work < 2 * TURN_WORK && winner !== "join" ? 0 : SHIFT[winner];
    const most = estimatedWork(problem) < WORK_IN_REACH ? MOST_FAVOUR_IN_REACH : MOST_FAVOUR;
    const least = winner === "join" ? -MOST_FAVOUR_FOR_JOIN : -MOST_FAVOUR;
    this.favour = Math.max(least, Math.min(most, this.favour + shift));
    return (this.winner = winner);
  }
}

function usualChallenger(window: Window, run: Run): Search {
  return suitsJoin(window.problem, run) ? new JoinSearch(window, run) : colourSearch(window, run);
}

export const colourSearch: Challenger = (window, run) => new ColourSearch(new ColourTree(window, run), run);

function describe({ problem, limit }: Window, run: Run): string {
  if (limit === Infinity) return "Search the whole graph.";
  return `Search the ${problem.network.arcCount} arcs that can lie on a path cheaper than ${run.cost(limit)}.`;
}
