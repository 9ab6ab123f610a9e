// A mixed-integer linear programme as plain data: what the LP writer and HiGHS are given, whoever wrote the model.

/** How the two sides of a row compare. */
export type Sense = "<=" | "=" | ">=";

/** Σ values[i] · column[i], compared with the right-hand side. */
export interface MatrixRow {
  columns: number[];
  values: number[];
  sense: Sense;
  rhs: number;
}

/** The values that a variable may take. */
export interface Domain {
  lower: number;
  upper: number;
  integer: boolean;
}

export interface Program {
  maximise: boolean;
  /** Added to the objective. */
  constant: number;
  columns: (Domain & { name: string; cost: number })[];
  rows: (MatrixRow & { name: string })[];
}

export const BINARY: Domain = { lower: 0, upper: 1, integer: true };

export const isBinary = ({ lower, upper, integer }: Domain): boolean => integer && lower === 0 && upper === 1;

/** By how much "left sense right" fails, given left − right. Zero or less if it holds. */
export const shortfall = (sense: Sense, difference: number): number =>
  sense === "=" ? Math.abs(difference) : sense === "<=" ? difference : -difference;
