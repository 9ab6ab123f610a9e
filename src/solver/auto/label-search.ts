// A* over labels (vertex, weight, colour count, live colours). A colour is live while the path could still meet it
// again within the limit; the others are spent, and only counted. Label 1 dominates a heavier label 2 if
//   spent(1) + |live(1) \ live(2)| <= spent(2),
// for then no continuation ends with more colours after 1 than after 2. This merges labels that the textbook
// subset rule keeps apart, and is at its best on long paths with many colours.
//
// It starts with quick tests of what is live. If the search drags on, it builds the sharper tables of recurrence.ts
// and colours-ahead.ts, and carries on with those.
import { Heap } from "../../support/heap.js";
import type { Run } from "../run.js";
import { colourFacts, type ColourFacts } from "./colour-facts.js";
import { fillColoursAhead } from "./colours-ahead.js";
import { Detours } from "./detours.js";
import { Labels } from "./labels.js";
import { levelsOf } from "./levels.js";
import { LabelNarrator } from "./narration.js";
import { Recurrence } from "./recurrence.js";
import { Rivals } from "./rivals.js";
import type { Search, Window } from "./window.js";

const LABEL_WORK = 12;
/** The sharper tables are built once the search has done this share of the most work that they could take. */
const SHARPEN_SHARE = 1 / 64;
/** However few the colours, it first does this much more for each arc. */
const WORK_PER_ARC_BEFORE_SHARPENING = 64;
/** Below this limit, the tie-break fits in the fraction of a whole weight. */
const MOST_LIMIT_FOR_TIES = 2 ** 32;

export interface LabelOptions {
  /** Builds the sharper tables before the first label. */
  sharp?: boolean;
  /** Keeps the labels that the best path beats, so that the search can go on to a smaller k. */
  resumable?: boolean;
}

export class LabelSearch implements Search {
  /** How often each of the sharper rules has applied. */
  readonly fired = { colourSpent: 0, tooManyAhead: 0 };
  private ownWork = 0;
  private limit: number;
  private k: number;
  private readonly facts: ColourFacts;
  private readonly queue = new Heap();
  private readonly labels = new Labels();
  private readonly rivals: Rivals;
  /** `holder[slot]` is the label being settled, if that colour is live on it. */
  private readonly holder: Int32Array;
  /**
   * Among labels of equal weight, the first is the one whose colours and levels still to go add up to least. Each of
   * these adds `tieBreak` to its key. Without the levels, free edges would be searched breadth first.
   */
  private readonly tieBreak: number;
  private readonly levelsToGo: Int32Array;
  private sharpenAt: number;
  private sharpening?: Generator<number>;
  private sharp?: { detours: Detours; level: Uint8Array; ahead: Int32Array };
  private tableBytes = 0;
  private readonly narrator?: LabelNarrator;

  constructor(
    private readonly window: Window,
    private run: Run,
    private readonly options: LabelOptions = {},
  ) {
    const { network, source, target, k } = window.problem;
    this.k = k;
    this.limit = options.resumable ? window.limit : Math.min(window.limit, run.upper);
    this.facts = colourFacts(window, this.limit);
    this.holder = new Int32Array(this.facts.slotCount).fill(-1);
    this.rivals = new Rivals(this.labels, this.holder, network.vertexCount);
    if (run.tracing) this.narrator = new LabelNarrator(network, this.labels, this.facts.slot);
    const whole = network.graph.weights.exact && this.limit < MOST_LIMIT_FOR_TIES;
    this.tieBreak = whole ? 1 / (2 * (network.colourCount + network.vertexCount)) : 0;
    this.levelsToGo = levelsOf(window.problem).map((level, _, levels) => Math.abs(levels[target] - level));
    const mostSharpening = network.arcCount * (this.facts.slotCount + Detours.MOST_LEVELS);
    const patience = WORK_PER_ARC_BEFORE_SHARPENING * network.arcCount + SHARPEN_SHARE * mostSharpening;
    this.sharpenAt = options.sharp ? 0 : patience;
    const paid = this.facts.unavoidable.reduce((sum, flag) => sum + flag, 0);
    this.add(-1, -1, source, 0, paid);
  }

  get work(): number {
    return this.ownWork + this.rivals.work;
  }

  get bytes(): number {
    return this.labels.bytes + this.rivals.bytes + this.tableBytes;
  }

  get sharpened(): boolean {
    return this.sharp !== undefined;
  }

  /** Goes on for another run, with a smaller k. Dominance does not depend on k, so every label stands. */
  resume(run: Run, k: number): void {
    this.run = run;
    this.k = k;
  }

  advance(budget: number): boolean {
    const { run, queue, labels, window } = this;
    const { network, source, target } = window.problem;
    if (!this.options.resumable) this.limit = Math.min(this.limit, run.upper);
    for (const stop = this.work + budget; this.work < stop;) {
      const least = this.tieBreak > 0 ? Math.floor(queue.least) : queue.least;
      if (least >= Math.min(this.limit, run.upper)) return true;
      run.raiseBound(least);
      if (this.work >= this.sharpenAt) {
        this.sharpenSome();
        continue;
      }
      const label = queue.pop();
      if (labels.count[label] > this.k) continue;
      const vertex = label === 0 ? source : network.head[labels.arc[label]];
      run.nodes++;
      if (vertex !== target) this.settle(label, vertex);
      else {
        run.offer(network, labels.arcsOf(label));
        this.narrator?.tell(label, vertex, "solution", "The cheapest label left has reached the target.", run);
        return true;
      }
    }
    return false;
  }

  private sharpenSome(): void {
    const next = (this.sharpening ??= this.sharpen()).next();
    if (next.done) this.sharpenAt = Infinity;
    else this.ownWork += next.value;
  }

  private *sharpen(): Generator<number> {
    const { window, facts, limit } = this;
    const { vertexCount } = window.problem.network;
    const detours = new Detours(window, limit);
    const bytes = vertexCount * (facts.slotCount + 4 * detours.levels);
    if (bytes > this.run.memoryBytes / 4) return;
    this.tableBytes = bytes;
    const recurrence = new Recurrence(window, limit, facts, detours);
    yield* recurrence.fill();
    const ahead = new Int32Array(vertexCount * detours.levels);
    yield* fillColoursAhead(ahead, window, facts, detours, recurrence.repeatLevel);
    this.sharp = { detours, level: recurrence.level, ahead };
  }

  private add(parent: number, arc: number, vertex: number, weight: number, count: number): void {
    const total = weight + this.window.toTarget.distance[vertex];
    if (total >= this.limit || count + this.facts.stillToAdd[vertex] > this.k) return;
    const key = total + this.tieBreak * (count + this.levelsToGo[vertex]);
    this.queue.push(key, this.labels.add(parent, arc, weight, count));
    this.ownWork += LABEL_WORK;
  }

  private settle(label: number, vertex: number): void {
    const { labels, sharp, facts, run } = this;
    const room = this.limit - labels.weight[label];
    const level = sharp?.detours.levelBelow(room - this.window.toTarget.distance[vertex]) ?? 0;
    const mark = labels.poolSize;
    if (label > 0) this.inheritColours(label, vertex, room, level);
    const spent = labels.count[label] - (labels.liveEnd[label] - labels.liveStart[label]);
    const tooMany = sharp && spent + sharp.ahead[level * facts.component.length + vertex] > this.k;
    if (tooMany) this.fired.tooManyAhead++;
    if (tooMany || this.rivals.dominating(label, vertex) >= 0) {
      labels.poolSize = mark;
      const why = tooMany
        ? "The colours still to come would pass k."
        : "An earlier label here is as cheap and as well placed.";
      this.narrator?.tell(label, vertex, "reject", why, run);
      return;
    }
    this.narrator?.tell(label, vertex, "settle", "This is the most promising label left.", run);
    this.rivals.add(label, vertex);
    const { outStart, head, weight, colour } = this.window.problem.network;
    this.ownWork += LABEL_WORK + outStart[vertex + 1] - outStart[vertex];
    for (let arc = outStart[vertex]; arc < outStart[vertex + 1]; arc++) {
      const slot = facts.slot[colour[arc]];
      const held = slot >= 0 ? this.holder[slot] === label : facts.unavoidable[colour[arc]] === 1;
      this.add(label, arc, head[arc], labels.weight[label] + weight[arc], labels.count[label] + (held ? 0 : 1));
    }
  }

  /** Gives a label those of its parent's live colours, and its last arc's, that are live still. */
  private inheritColours(label: number, vertex: number, room: number, slackLevel: number): void {
    const { labels, holder, sharp } = this;
    const { toFinish, lastComponent, component, slot: slotOf, slotCount } = this.facts;
    const parent = labels.parent[label];
    const [first, last] = [labels.liveStart[parent], labels.liveEnd[parent]];
    const isNew = labels.count[label] > labels.count[parent];
    const added = isNew ? slotOf[this.window.problem.network.colour[labels.arc[label]]] : -1;
    const pool = labels.reserve(last - first + 1);
    const row = vertex * slotCount;
    let end = labels.poolSize;
    let keptAdded = false;
    for (let i = first; i < last + (added < 0 ? 0 : 1); i++) {
      const slot = i < last ? pool[i] : added;
      if (!sharp) {
        if (toFinish[slot] >= room || lastComponent[slot] < component[vertex]) continue;
      } else if (sharp.level[row + slot] > slackLevel) {
        if (toFinish[slot] < room && lastComponent[slot] >= component[vertex]) this.fired.colourSpent++;
        continue;
      }
      pool[end++] = slot;
      holder[slot] = label;
      keptAdded = i === last;
    }
    // Along most arcs nothing changes, and the parent's list serves.
    const unchanged = !keptAdded && end - labels.poolSize === last - first;
    labels.liveStart[label] = unchanged ? first : labels.poolSize;
    labels.liveEnd[label] = unchanged ? last : end;
    if (!unchanged) labels.poolSize = end;
    this.ownWork += (last - first) >> 1;
  }
}
