/** A vertex or colour as the user writes it. 7 and "7" are the same name. */
export type Name = string | number;

const canonical = (name: Name): string => String(name).normalize("NFC");

/** Names and their indices, both ways. A numbered range stores no strings. */
export class Names implements Iterable<string> {
  private readonly listed: string[] = [];
  private readonly indices = new Map<string, number>();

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
    return this.rangeSize + this.listed.length;
  }

  name(index: number): string {
    return index < this.rangeSize ? String(index + this.first) : this.listed[index - this.rangeSize];
  }

  /** The index of a name, or -1. */
  indexOf(name: Name): number {
    const text = canonical(name);
    if (this.rangeSize > 0 && /^(0|[1-9]\d*)$/.test(text)) {
      const index = Number(text) - this.first;
      if (index >= 0 && index < this.rangeSize) return index;
    }
    return this.indices.get(text) ?? -1;
  }

  /** The index of a name, which is added if it is new. For use while building a graph. */
  add(name: Name): number {
    const known = this.indexOf(name);
    if (known >= 0) return known;
    const text = canonical(name);
    this.indices.set(text, this.size);
    this.listed.push(text);
    return this.size - 1;
  }

  *[Symbol.iterator](): Iterator<string> {
    for (let index = 0; index < this.size; index++) yield this.name(index);
  }
}
