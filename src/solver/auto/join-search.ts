// Meets in the middle. It is at its best on short paths with colours to spare, where cost prunes more than colour does.
//
// Draw a midline between the source and the target. A path's first half runs until it first crosses the line, and its
// second half starts where it last does. The two share no arc, so on a path lighter than the limit one of them is light.
// Light halves are few. At each vertex just past the line, the search lists them, and then walks the rest of the path
// once for all of them together, until none is left that could complete it within k colours.
import type { Run } from "../run.js";
import { HalfBatch } from "./half-batch.js";
import { levelsOf, midlineOf } from "./levels.js";
import { tellJoin } from "./narration.js";
import { Partners } from "./partners.js";
import { Walk } from "./walk.js";
import { arcsOf, type Search, type Window } from "./window.js";

const STEP_WORK = 1.5;
const HALF_WORK = 6;
const STEPS_PER_PAUSE = 2000;

export class JoinSearch implements Search {
  /** How many paths it has found by their light first half, and by their light second half. */
  readonly joined = { first: 0, second: 0 };
  /** How many steps it has turned down because no partner was left. */
  withoutPartner = 0;
  private ownWork = 0;
  /** By vertex: 1 if it lies before the midline. */
  private readonly isBefore: Uint8Array;
  private readonly toSource: Walk;
  private readonly toTarget: Walk;
  private readonly batch: HalfBatch;
  private readonly partners: Partners;
  private readonly pauses: Generator<void> = this.search();

  constructor(
    private readonly window: Window,
    private readonly run: Run,
    mostHalves?: number,
  ) {
    const { network } = window.problem;
    const middle = midlineOf(window.problem);
    this.isBefore = new Uint8Array(levelsOf(window.problem).map((level) => Number(level < middle)));
    this.toSource = new Walk(window, false);
    this.toTarget = new Walk(window, true);
    this.batch = new HalfBatch(network.colourCount, mostHalves);
    this.partners = new Partners(this.batch, network.vertexCount);
  }

  get work(): number {
    return Math.floor(this.ownWork) + this.partners.work;
  }

  get bytes(): number {
    return this.batch.bytes + this.partners.bytes;
  }

  private get limit(): number {
    return Math.min(this.window.limit, this.run.upper);
  }

  advance(budget: number): boolean {
    for (const stop = this.work + budget; this.work < stop;) if (this.pauses.next().done) return true;
    return false;
  }

  private *search(): Generator<void> {
    const { toSource, toTarget } = this;
    const { problem } = this.window;
    const crossings = this.crossings();
    const leastOf = ({ onward }: Walk): number => crossings.reduce((least, v) => Math.min(least, onward[v]), Infinity);
    const [first, second] = [leastOf(toSource), leastOf(toTarget)];
    // Any allowance would be right. The halves are about as many if they share the slack as they share the levels.
    const share = midlineOf(problem) / levelsOf(problem)[problem.target];
    let allowance = Infinity;
    for (const v of crossings) {
      allowance = first + share * (this.limit - first - second);
      yield* this.joinAt(v, toSource, toTarget, allowance);
    }
    // The paths that are left have a first half of at least the last allowance, which was the least.
    if (allowance < Infinity)
      for (const v of crossings) yield* this.joinAt(v, toTarget, toSource, this.limit - allowance);
  }

  /** The vertices at which a path within the limit can arrive over the midline, the most promising first. */
  private crossings(): number[] {
    const { isBefore, toSource, toTarget } = this;
    const { tail, head } = this.window.problem.network;
    const found = new Set<number>();
    for (const arc of arcsOf(this.window, this.limit))
      if (isBefore[tail[arc]] > isBefore[head[arc]]) found.add(head[arc]);
    const through = (v: number): number => toSource.onward[v] + toTarget.onward[v];
    return [...found].filter((v) => through(v) < Infinity).sort((a, b) => through(a) - through(b));
  }

  /** Searches the paths whose half on the `light` side ends at v and weighs less than the allowance. */
  private *joinAt(v: number, light: Walk, rest: Walk, allowance: number): Generator<void> {
    const { batch } = this;
    for (light.startAt(v); light.depth >= 0;) {
      batch.clear();
      while (light.depth >= 0 && !batch.isFull)
        yield this.list(light, Math.min(allowance, this.limit - rest.onward[v]));
      if (batch.size === 0) return;
      batch.arrange(light.colour);
      this.ownWork += HALF_WORK * batch.size;
      this.partners.admitAll(this.window.problem.k);
      for (rest.startAt(v); rest.depth >= 0;) yield this.walk(rest, light);
    }
  }

  /** Adds some more light halves to the batch. A half stays on its own side of the midline. */
  private list(light: Walk, allowance: number): void {
    const { batch, isBefore } = this;
    const { k } = this.window.problem;
    const side = Number(light === this.toSource);
    let steps = 0;
    for (; steps < STEPS_PER_PAUSE && light.depth >= 0; steps++) {
      if (light.isAtGoal) {
        batch.add(light);
        light.goBack();
        if (batch.isFull) break;
        continue;
      }
      const step = light.nextStep(allowance);
      if (step < 0) light.goBack();
      else if (isBefore[light.far[step]] === side && (light.colourCount < k || light.repeats(step))) light.take(step);
    }
    this.ownWork += STEP_WORK * steps;
  }

  /** Walks some more of the rest of the path, for as long as a half of the batch could complete it. */
  private walk(rest: Walk, light: Walk): void {
    const { partners } = this;
    let { limit } = this;
    let steps = 0;
    for (; steps < STEPS_PER_PAUSE && rest.depth >= 0; steps++) {
      const { depth } = rest;
      if (rest.isAtGoal) {
        this.offer(rest, light);
        limit = this.limit;
        rest.goBack();
        continue;
      }
      const step = rest.nextStep(limit - partners.least(depth));
      if (step < 0) {
        rest.goBack();
        continue;
      }
      // A second half starts where the path crosses, so the step back from there is over the line.
      if (depth === 0 && rest === this.toSource && this.isBefore[rest.far[step]] === 0) continue;
      if (rest.repeats(step)) partners.keep(depth);
      else if (!partners.sift(depth, rest.colour[step], limit - rest.boundAfter(step))) {
        this.withoutPartner++;
        continue;
      }
      rest.take(step);
      this.run.nodes++;
    }
    this.ownWork += STEP_WORK * steps;
  }

  private offer(rest: Walk, light: Walk): void {
    const half = this.partners.lightest(rest.depth, this.limit - rest.cost[rest.depth]);
    if (half < 0) return;
    const lightArcs = Array.from(this.batch.stepsOf(half), (step) => light.arc[step]);
    const restArcs = Array.from({ length: rest.depth }, (_, depth) => rest.arc[rest.stepAt(depth)]);
    const isFirst = light === this.toSource;
    const [back, on] = isFirst ? [lightArcs, restArcs] : [restArcs, lightArcs];
    const arcs = [...back.reverse(), ...on];
    const { network } = this.window.problem;
    this.joined[isFirst ? "first" : "second"]++;
    this.run.offer(network, arcs);
    if (this.run.tracing) tellJoin(network, arcs, rest.vertex[0], this.run);
  }
}
