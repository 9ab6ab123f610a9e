// Solvers work to absolute tolerances near 10⁻⁷, and take 10²⁰ for infinity. So they ignore a cost of 10⁻⁹ and choke on
// one of 10²¹. Multiplying the objective or a row by a power of ten changes no solution, and keeps the digits readable.
import { warnOnce } from "../../support/options.js";
import type { Program } from "./program.js";

/** Beyond this ratio between two coefficients, the smaller one is lost in a solver's tolerances. */
const WIDEST_RATIO = 1e9;
const USUAL = { least: 1e-3, most: 1e12 };

export interface Scaled {
  program: Program;
  /** The objective was multiplied by ten to this power. */
  power: number;
  /** What was done, and what could not be, in sentences. */
  notes: string[];
}

/** value · 10^power, by moving the decimal point, so that no rounding error appears. */
export function shifted(value: number, power: number): number {
  if (power === 0 || !Number.isFinite(value)) return value;
  const [digits, exponent] = value.toExponential().split("e");
  return Number(`${digits}e${Number(exponent) + power}`);
}

const exponentOf = (value: number): number => Number(value.toExponential().split("e")[1]);

/** The least and greatest size among the values that are not zero. */
function sizesOf(values: number[]): { least: number; most: number } {
  let [least, most] = [Infinity, 0];
  for (const value of values) {
    if (value !== 0) least = Math.min(least, Math.abs(value));
    most = Math.max(most, Math.abs(value));
  }
  return { least, most };
}

/** Brings the least cost to between 1 and 10, as far as the greatest allows. */
function objectivePower(costs: number[]): number {
  const { least, most } = sizesOf(costs);
  if (least >= USUAL.least && most <= USUAL.most) return 0;
  return Math.min(-exponentOf(least), exponentOf(USUAL.most) - exponentOf(most));
}

/** A row with one small coefficient among usual ones is left alone: scaling it up would only tighten its tolerance. */
function rowPower(values: number[]): number {
  const { least, most } = sizesOf(values);
  if (most > 0 && most < USUAL.least) return -exponentOf(most);
  return most > USUAL.most ? objectivePower([least, most]) : 0;
}

function tooWide(what: string, values: number[]): string[] {
  const { least, most } = sizesOf(values);
  if (most <= WIDEST_RATIO * least) return [];
  const risk = "No scale suits them all, so a solver may overlook the small ones and miss the optimum.";
  return [`The coefficients of ${what} range from ${least} to ${most}. ${risk}`];
}

/** The same programme with coefficients of a size that solvers can work with. Warns if there is no such size. */
export function scaled(program: Program): Scaled {
  const costs = program.columns.map(({ cost }) => cost);
  const power = objectivePower(costs);
  const notes: string[] = [];
  if (power !== 0)
    notes.push(`The objective is multiplied by 1e${power}. Multiply its value by 1e${-power} to get the true one.`);
  const warnings = tooWide("the objective", costs);
  const rows = program.rows.map((row) => {
    if (warnings.length === 0) warnings.push(...tooWide(`the row ${row.name}`, row.values));
    const by = rowPower(row.values);
    if (by === 0) return row;
    notes.push(`The row ${row.name} is multiplied by 1e${by}.`);
    return { ...row, values: row.values.map((value) => shifted(value, by)), rhs: shifted(row.rhs, by) };
  });
  warnings.forEach(warnOnce);
  const columns = program.columns.map((column) => ({ ...column, cost: shifted(column.cost, power) }));
  const constant = shifted(program.constant, power);
  return { program: { ...program, columns, rows, constant }, power, notes: [...notes, ...warnings] };
}
