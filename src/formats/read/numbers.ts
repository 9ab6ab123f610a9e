// Costs as people write them.
import { InputError, quote } from "../../support/errors.js";

type Mark = "." | ",";

/** A decimal number with a point and no grouping; NaN for anything else, such as "", "0x10" or "Infinity". */
export function plainNumber(text: string): number {
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : NaN;
}

const GROUPED = { ".": /^[+-]?[1-9]\d{0,2}([,\s'’]\d{3})+(\.\d*)?$/, ",": /^[+-]?[1-9]\d{0,2}([.\s'’]\d{3})+(,\d*)?$/ };

/** The number that a cell spells with this decimal mark, or NaN. */
export function readNumber(cell: string, mark: Mark): number {
  if (mark === "." && /^\d+\.\d+$/.test(cell)) return Number(cell);
  let text = cell.replace("−", "-");
  if (GROUPED[mark].test(text)) text = text.replace(mark === "." ? /[,\s'’]/g : /[.\s'’]/g, "");
  if (mark === ",") return text.includes(".") ? NaN : plainNumber(text.replace(",", "."));
  return plainNumber(text);
}

/** The value of a cell that is a few digits and nothing else, as most are; otherwise NaN. */
function digitsOf(cell: string): number {
  let value = cell.length > 0 && cell.length < 16 ? 0 : NaN;
  for (let i = 0; i < cell.length; i++) {
    const digit = cell.charCodeAt(i) - 48;
    if (digit < 0 || digit > 9) return NaN;
    value = 10 * value + digit;
  }
  return value;
}

const MARKS = [".", ","] as const;
const fits = (cell: string, mark: Mark): boolean => !Number.isNaN(readNumber(cell, mark));

/** Whether a cell is a number with either decimal mark. */
export const isNumber = (cell = ""): boolean => MARKS.some((mark) => fits(cell, mark));

interface Cell {
  text: string;
  place: string;
}

/**
 * Reads a column of costs. One cell such as 2,5 settles the decimal mark for all. If there are only cells such as
 * 1.234, the mark is believed where it is the `usual` one for the file's delimiter, and is otherwise ambiguous.
 */
export class CostColumn {
  private witness?: Cell;

  /** `search` shows its argument each cell of the column, until that returns true. */
  constructor(
    private mark: Mark | undefined,
    private readonly usual: Mark,
    private readonly search: (visit: (cell: string, place: () => string) => boolean) => void,
  ) {}

  read(cell: string, place: () => string): number {
    const whole = digitsOf(cell);
    if (!Number.isNaN(whole)) return whole;
    this.mark ??= this.settle();
    const value = readNumber(cell, this.mark);
    if (!Number.isNaN(value) || !this.witness || !isNumber(cell)) return value;
    const earlier = `${quote(this.witness.text)} on ${this.witness.place.replace(/^./, (c) => c.toLowerCase())}`;
    throw new InputError(
      `${place()}: the cost ${quote(cell)} and ${earlier} have different decimal marks. Use one throughout.`,
    );
  }

  private settle(): Mark {
    let doubtful: Cell | undefined;
    this.search((text, place) => {
      if (!/[.,]/.test(text)) return false;
      const [point, comma] = [fits(text, "."), fits(text, ",")];
      if (point !== comma) this.witness = { text, place: place() };
      else if (point && !text.includes(this.usual)) doubtful ??= { text, place: place() };
      return point !== comma;
    });
    if (this.witness) return fits(this.witness.text, ".") ? "." : ",";
    if (!doubtful) return this.usual;
    const { text, place } = doubtful;
    const meanings = MARKS.map((mark) => readNumber(text, mark)).join(" or ");
    const advice = 'Remove the thousands separators, or set decimal to "." or ","';
    throw new InputError(`${place}: the cost ${quote(text)} could be ${meanings}. ${advice}.`);
  }
}
