import { grown } from "../support/grown.js";

/** A list of numbers that grows, kept in a typed array. */
export class Column<Values extends Int32Array | Float64Array> {
  length = 0;

  constructor(private values: Values) {}

  push(value: number): void {
    if (this.length === this.values.length) this.values = grown(this.values, 16);
    this.values[this.length++] = value;
  }

  at(index: number): number {
    return this.values[index];
  }

  set(index: number, value: number): void {
    this.values[index] = value;
  }

  /** The numbers so far, not copied. */
  toArray(): Values {
    return this.values.subarray(0, this.length) as Values;
  }
}

export const intColumn = (): Column<Int32Array> => new Column<Int32Array>(new Int32Array(0));
export const floatColumn = (): Column<Float64Array> => new Column<Float64Array>(new Float64Array(0));
