/** A vertex or colour as the user writes it. 7 and "7" are the same name. */
export type Name = string | number;

/** Text with no character from here on is already in Unicode's composed form. */
const FIRST_COMBINING = 0x300;
/** Random, so that no file can be made whose names all fall in one slot. No result depends on it. */
const SEED = (Math.random() * 2 ** 32) | 0;

function canonical(name: Name): string {
  const text = typeof name === "string" ? name : String(name);
  for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) >= FIRST_COMBINING) return text.normalize("NFC");
  return text;
}

function hashOf(text: string): number {
  let hash = SEED;
  for (let i = 0; i < text.length; i++) {
    hash = Math.imul(hash ^ text.charCodeAt(i), 0x5bd1e995);
    hash ^= hash >>> 15;
  }
  return hash;
}

/** Names and their indices, both ways. A numbered range stores no strings. */
export class Names implements Iterable<string> {
  /** Where the names are labels from a file, the ids that the file gave, in the same order. `indexOf` takes either. */
  ids?: Names;
  private readonly listed: string[] = [];
  /**
   * A hash table, in pairs: a name's hash, and its place in `listed` counting from 1. Unlike a Map it lies outside
   * the JavaScript heap, which ten million names would otherwise nearly fill.
   */
  private slots: Int32Array = new Int32Array(16);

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
    const index = this.indexAt(this.slotOf(text, hashOf(text)), text);
    return index < 0 && this.ids ? this.ids.indexOf(text) : index;
  }

  /** The index of a name, which is added if it is new. For use while building a graph. */
  add(name: Name): number {
    const text = canonical(name);
    const hash = hashOf(text);
    const slot = this.slotOf(text, hash);
    const known = this.indexAt(slot, text);
    if (known >= 0) return known;
    this.slots[slot] = hash;
    this.slots[slot + 1] = this.listed.push(text);
    if (4 * this.listed.length > this.slots.length) this.grow();
    return this.size - 1;
  }

  *[Symbol.iterator](): Iterator<string> {
    for (let index = 0; index < this.size; index++) yield this.name(index);
  }

  /** The slot that holds this text, or else the empty one where it belongs. */
  private slotOf(text: string, hash: number): number {
    const { slots, listed } = this;
    const mask = slots.length - 1;
    let slot = (hash << 1) & mask;
    while (slots[slot + 1] !== 0 && (slots[slot] !== hash || listed[slots[slot + 1] - 1] !== text))
      slot = (slot + 2) & mask;
    return slot;
  }

  private indexAt(slot: number, text: string): number {
    if (this.slots[slot + 1] !== 0) return this.rangeSize + this.slots[slot + 1] - 1;
    if (this.rangeSize === 0 || !/^(0|[1-9]\d*)$/.test(text)) return -1;
    const index = Number(text) - this.first;
    return index >= 0 && index < this.rangeSize ? index : -1;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    for (let i = 0; i < old.length; i += 2) {
      if (old[i + 1] === 0) continue;
      const slot = this.slotOf(this.listed[old[i + 1] - 1], old[i]);
      this.slots[slot] = old[i];
      this.slots[slot + 1] = old[i + 1];
    }
  }
}

/** The name of a vertex whose label alone would not tell it from another. */
export const qualified = (label: string, id: string): string => `${label} (${id})`;
