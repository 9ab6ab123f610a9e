import { TextTable } from "./text-table.js";

/** A vertex or colour as the user writes it. 7 and "7" are the same name. */
export type Name = string | number;

/** Names and their indices, both ways. A numbered range stores no strings. */
export class Names implements Iterable<string> {
  /** Where the names are labels from a file, the ids that the file gave, in the same order. `indexOf` takes either. */
  ids?: Names;
  private readonly listed = new TextTable();

  private constructor(
    private readonly rangeSize: number,
    private readonly first: number,
  ) {}

  /** The names `first`, `first + 1`, and so on. */
  static numbered(count: number, first = 1): Names {
    return new Names(count, first);
  }

  /** The distinct names in order of appearance. */
  static from(names: Iterable<Name> = []): Names {
    const result = new Names(0, 0);
    for (const name of names) result.add(name);
    return result;
  }

  get size(): number {
    return this.rangeSize + this.listed.texts.length;
  }

  name(index: number): string {
    return index < this.rangeSize ? String(index + this.first) : this.listed.texts[index - this.rangeSize];
  }

  /** The index of a name, or -1. */
  indexOf(name: Name): number {
    const index = this.find(name, false);
    return index < 0 && this.ids ? this.ids.indexOf(name) : index;
  }

  /** The index of a name, which is added if it is new. For use while building a graph. */
  add(name: Name): number {
    return this.find(name, true);
  }

  /** The result of a function for each name, as on an array. */
  map<Item>(change: (name: string, index: number) => Item): Item[] {
    return Array.from(this, change);
  }

  /** The names that pass a test, as on an array. */
  filter(keep: (name: string, index: number) => unknown): string[] {
    return [...this].filter(keep);
  }

  *[Symbol.iterator](): Iterator<string> {
    for (let index = 0; index < this.size; index++) yield this.name(index);
  }

  private find(name: Name, adding: boolean): number {
    const text = typeof name === "string" ? name : String(name);
    if (this.rangeSize > 0 && /^(0|[1-9]\d*)$/.test(text)) {
      const index = Number(text) - this.first;
      if (index >= 0 && index < this.rangeSize) return index;
    }
    const place = this.listed.find(text, adding);
    return place < 0 ? -1 : this.rangeSize + place;
  }
}

/** The name of a vertex whose label alone would not tell it from another. */
export const qualified = (label: string, id: string): string => `${label} (${id})`;
