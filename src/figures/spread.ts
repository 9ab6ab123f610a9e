// Every run of an experiment as a dot, over its group's median and quartiles.
import * as Plot from "@observablehq/plot";
import { textWidth } from "../drawing/labels.js";
import { listsBy } from "../support/groups.js";
import { quartiles } from "../support/quartiles.js";
import { rowsSource } from "./chart-source.js";
import { chartElement } from "./chart.js";
import { figureOf, type Figure } from "./figure.js";
import { attachSource } from "./source.js";
import { FONT } from "./surround.js";

interface Run {
  series: string;
  /** The factor's value, or "" if none was varied. */
  level: string;
  value: number;
  /** Whether it was stopped, so that its true value is greater. */
  cut: boolean;
}

export interface Spread {
  /** What was measured. */
  label: string;
  factor?: string;
  series: string[];
  levels: string[];
  /** Whether to use a logarithmic scale if the values are far apart. */
  logarithmic: boolean;
  runs: Run[];
}

/** Narrow enough to be read on a phone. */
const WIDTH = 400;
const GOLDEN = 0.618;
/** More labels than this would collide along a horizontal axis. */
const MOST_TICKS_ACROSS = 4;

const tickFormat = (value: number): string =>
  value.toLocaleString("en-US", { notation: "compact", maximumSignificantDigits: 3 });

/** The room that a vertical scale's labels need. Those of short times have many decimal places. */
function marginFor({ ticks, domain }: Plot.ScaleOptions): number {
  const [, most] = domain as number[];
  const finest = Array.isArray(ticks) ? ticks[0] : 10 ** Math.floor(Math.log10(most / 5));
  return Math.max(56, Math.ceil(textWidth(tickFormat(finest), FONT)) + 20);
}

const hasLongLabels = (runs: Run[]): boolean =>
  runs.some(({ value }) => value > 0) && runs.every(({ value }) => value < 0.1);

function scaleOf({ runs, logarithmic, label, factor }: Spread): Plot.ScaleOptions {
  const values = runs.map(({ value }) => value);
  const [least, most] = [Math.min(...values), Math.max(0, ...values)];
  if (!logarithmic || most <= 30 * (least || 1)) {
    const crowded = !factor && hasLongLabels(runs);
    return { label, grid: true, tickFormat, ticks: crowded ? 2 : 5, nice: true, domain: [0, most || 1] };
  }
  const [low, high] = [least > 0 ? Math.floor(Math.log10(least)) : 1, Math.ceil(Math.log10(most))];
  const powers = Array.from({ length: high - low + 1 }, (_, i) => 10 ** (low + i));
  // A logarithmic scale has no zero, and a count may be zero.
  const all = least > 0 ? powers : [0, ...powers];
  const every = factor ? 1 : Math.ceil(all.length / MOST_TICKS_ACROSS);
  const ticks = all.filter((_, i) => i % every === 0);
  const type = least > 0 ? "log" : "symlog";
  return { label: `${label}, log scale`, grid: true, tickFormat, type, ticks, domain: [ticks[0], 10 ** high] };
}

/** Groups stand in rows, one for each series; with a factor, in columns that are gathered by its value. */
export function drawSpread(spread: Spread): Figure {
  const { factor, series, levels, runs } = spread;
  const room = factor ? 0.8 / series.length : 0.8;
  const ceiling = Math.max(...runs.map(({ value }) => value));
  const groups = [...listsBy(runs, (run) => JSON.stringify([run.series, run.level])).values()].map((members) => {
    const [first] = members;
    const rank = series.indexOf(first.series);
    const at = factor ? levels.indexOf(first.level) + (rank - (series.length - 1) / 2) * room : rank;
    const [lower, median, upper] = quartiles(members.map(({ value, cut }) => (cut ? Infinity : value))) ?? [0, 0, 0];
    return { ...first, members, at, lower, median, upper, from: at - 0.45 * room, to: at + 0.45 * room };
  });
  const dots = groups.flatMap(({ members, at }) =>
    members.map((run, i) => ({ ...run, at: at + 0.7 * room * (((i * GOLDEN + 0.5) % 1) - 0.5) })),
  );
  const [stopped, finished] = [true, false].map((cut) => dots.filter((dot) => dot.cut === cut));
  const bands = groups
    .filter(({ lower }) => lower < Infinity)
    .map((g) => ({ ...g, upper: Math.min(g.upper, ceiling) }));
  const medians = groups.filter(({ median }) => median < Infinity);

  const [place, size] = factor ? ["x", "y"] : ["y", "x"];
  const across = { [`${place}1`]: "from", [`${place}2`]: "to" };
  const point = { [place]: "at", [size]: "value" };
  const marks = [
    Plot.rect(bands, { ...across, [`${size}1`]: "lower", [`${size}2`]: "upper", fill: "series", fillOpacity: 0.2 }),
    factor ? Plot.line(groups, { x: "at", y: (g) => (g.median < Infinity ? g.median : NaN), stroke: "series" }) : null,
    Plot.dot(finished, { ...point, fill: "series", r: 2.4, fillOpacity: 0.75 }),
    Plot.dot(stopped, { ...point, stroke: "series", symbol: "times", r: 3.5 }),
    Plot.link(medians, { ...across, [size]: "median", stroke: "currentColor", strokeWidth: 2.2 }),
  ];
  const names = factor ? levels : series;
  const places = {
    label: factor ?? null,
    labelAnchor: "center" as const,
    labelArrow: "none" as const,
    domain: factor ? [-0.5, names.length - 0.5] : [names.length - 0.5, -0.5],
    ticks: names.map((_, i) => i),
    tickFormat: (i: number) => names[i],
  };
  const told = groups.map(({ series, level, median }) => {
    const value = median < Infinity ? Number(median.toPrecision(3)) : "over the limit";
    return `${series}${factor ? ` at ${factor} = ${level}` : ""}, ${value}`;
  });
  const longest = Math.max(...series.map((name) => name.length));
  const crosses = stopped.length > 0 ? " Cross: a run that reached the limit." : "";
  const scale = scaleOf(spread);
  const reading = runs.length > 0 ? `The medians: ${told.join("; ")}.` : "No run has one.";
  const plot = chartElement({
    width: WIDTH,
    marginLeft: factor ? marginFor(scale) : Math.min(170, 20 + 7.5 * longest),
    ...(!factor && { height: 70 + 46 * series.length, marginTop: 14 }),
    // Half of the last label on a horizontal axis sticks out.
    ...(!factor && hasLongLabels(runs) && { marginRight: 32 }),
    [place]: places,
    [size]: scale,
    color: { domain: series, legend: factor !== undefined },
    caption: `Dot: a run. Bar: the median. Band: the middle half.${crosses}`,
    marks,
  });
  // The marks hold places on the page; a reader wants the runs.
  const rows = runs.map((run) => ({
    method: run.series,
    ...(factor && { [factor]: run.level }),
    [spread.label]: run.value,
    stopped: run.cut,
  }));
  attachSource(plot, rowsSource(rows));
  return figureOf(plot, `${spread.label} of every run. ${reading}`, FONT);
}
