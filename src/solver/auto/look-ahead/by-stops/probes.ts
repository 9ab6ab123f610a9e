// A probe asks whether two colours, with those taken, lead from a vertex to the other end of the path, whatever the
// cost. Nearly every probe dies within a few arcs, at a point that the processor cannot foresee. So up to 32 of them share
// one queue, and its loop adds 0 or 1 to a count where it would otherwise have to choose.
import { lowestBit } from "../../../../support/bits.js";
import type { Front } from "../../front.js";
import { TAKEN, type Palette } from "../../palette.js";
import { ALL_ARCS, ARCS_PER_MASK, oneIfAny } from "../fan-masks.js";
import type { ArcsByColour } from "./arcs-by-colour.js";

export const MOST_PROBES = 32;
const EVERY_PROBE = -1;
const MOST_QUEUED = 4096;
const STEP_WORK = 2;

export class Probes {
  work = 0;
  count = 0;
  /** By probe: its two colours. It starts by the last. */
  private readonly otherColour = new Int32Array(MOST_PROBES);
  readonly lastColour = new Int32Array(MOST_PROBES);
  /** The queue. An entry has a probe, a vertex, and those of the vertex's arcs that the probe has still to follow. */
  private readonly probe = new Int32Array(MOST_QUEUED + 2);
  private readonly vertex = new Int32Array(MOST_QUEUED + 2);
  private readonly onward = new Int32Array(MOST_QUEUED + 2);
  /** By vertex: a bit for each probe that has come to it. */
  private readonly seen: Int32Array;
  /** By arc: the arcs of the fan that it leads to, without those that are known to turn back. */
  private readonly notBack: Int32Array;

  constructor(
    private readonly front: Front,
    private readonly palette: Palette,
    private readonly arcs: ArcsByColour,
  ) {
    const { start, colour, far, vertexCount } = front;
    this.seen = new Int32Array(vertexCount);
    this.notBack = new Int32Array(far.length).fill(ALL_ARCS);
    for (let u = 0; u < vertexCount; u++) {
      for (let arc = start[u]; arc < start[u + 1]; arc++) {
        const v = far[arc];
        for (let same = arcs.of(v, colour[arc]); same !== 0; same &= same - 1) {
          const next = start[v] + lowestBit(same);
          if (far[next] === u && next + ARCS_PER_MASK >= start[v + 1]) this.notBack[arc] &= ~(same & -same);
        }
      }
    }
  }

  /** Adds a probe, unless it has no arc to start by. */
  add(from: number, otherColour: number, lastColour: number): void {
    const { count } = this;
    this.otherColour[count] = otherColour;
    this.lastColour[count] = lastColour;
    this.probe[count] = count;
    this.vertex[count] = from;
    this.count += oneIfAny((this.onward[count] = this.arcs.of(from, lastColour))) & oneIfAny(otherColour ^ lastColour);
  }

  /** Follows the probes and removes them. Returns a bit for each one that may get through. */
  run(): number {
    const { probe, vertex, onward, seen, notBack, arcs, otherColour, lastColour } = this;
    const { start, colour, far, goal } = this.front;
    const { state } = this.palette;
    const { entries, taken, sameOnward } = arcs;
    let queued = this.count;
    this.count = 0;
    seen.fill(0);
    // Through its start, a probe could go back the way that the path came.
    for (let p = 0; p < queued; p++) seen[vertex[p]] |= 1 << p;
    for (let i = 0; i < queued; i += 1 - oneIfAny((onward[i] &= onward[i] - 1))) {
      const p = probe[i];
      const u = vertex[i];
      const a = otherColour[p];
      const b = lastColour[p];
      const rowOfA = arcs.rowOf(a);
      const rowOfB = arcs.rowOf(b);
      for (let arc = start[u] + lowestBit(onward[i]), end = start[u + 1]; arc < end; arc += ARCS_PER_MASK) {
        if (queued >= MOST_QUEUED) return EVERY_PROBE;
        const v = far[arc];
        const c = colour[arc];
        const isA = Number(c === a);
        const isB = Number(c === b);
        const arrives = (Number(state[c] === TAKEN) | isA | isB) & ~(seen[v] >> p);
        seen[v] |= arrives << p;
        probe[queued] = p;
        vertex[queued] = v;
        const ofTwo = (entries[rowOfA + v] & (isA - 1)) | (entries[rowOfB + v] & (isB - 1));
        const next = (onward[queued] = ((ofTwo | taken[v]) & notBack[arc]) | sameOnward[arc]);
        queued += arrives & oneIfAny(next);
      }
    }
    this.work += STEP_WORK * queued;
    return seen[goal];
  }
}
