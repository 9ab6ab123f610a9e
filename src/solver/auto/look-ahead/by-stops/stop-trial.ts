// A trial, with the tables that say where colours lead.
import type { Front } from "../../front.js";
import type { Gates } from "../../gates.js";
import type { Palette } from "../../palette.js";
import { Reached } from "../reached.js";
import { Sequels } from "../sequels.js";
import { Trial, VISIT_WORK, type End } from "../trial.js";
import { ArcsByColour } from "./arcs-by-colour.js";
import { Overlaps } from "./overlaps.js";
import { Probes } from "./probes.js";
import { ShutGates } from "./shut-gates.js";
import { Spread } from "./spread.js";

interface StopEnd extends End {
  readonly arcs: ArcsByColour;
  readonly spread: Spread;
  readonly probes: Probes;
  readonly overlaps: Overlaps;
  readonly sequels: Sequels;
}

const workOf = ({ reached, spread, probes, overlaps, sequels }: StopEnd): number =>
  reached.work + spread.work + probes.work + overlaps.work + sequels.work;

export class StopTrial extends Trial<StopEnd> {
  readonly shutGates: ShutGates;

  constructor(palette: Palette, gates: Gates, fronts: Front[], reach: number) {
    const ends = fronts.map((front) => {
      const arcs = new ArcsByColour(front, palette.state.length);
      return {
        front,
        reached: new Reached(front, palette, reach + 1),
        arcs,
        spread: new Spread(front, palette, arcs),
        probes: new Probes(front, palette, arcs),
        overlaps: new Overlaps(front, gates),
        sequels: new Sequels(front, gates),
      };
    });
    super(palette, gates, ends);
    this.shutGates = new ShutGates(gates, reach);
  }

  static bytes(gates: Gates): number {
    const { vertexCount, arcCount } = gates.network;
    const tables = ArcsByColour.bytes(vertexCount, arcCount) + Overlaps.bytes(vertexCount);
    return 2 * (tables + Sequels.bytes(gates));
  }

  get work(): number {
    return VISIT_WORK * this.walked + this.shutGates.work + workOf(this.near) + workOf(this.far);
  }
}
