/** A binary min-heap of integers by numeric key. To lower a key, push the item again and skip the stale copy. */
export class Heap {
  size = 0;
  private keys: Float64Array = new Float64Array(64);
  private items: Int32Array = new Int32Array(64);

  /** The least key, or Infinity when empty. */
  get least(): number {
    return this.size > 0 ? this.keys[0] : Infinity;
  }

  push(key: number, item: number): void {
    if (this.size === this.keys.length) this.grow();
    const { keys, items } = this;
    let hole = this.size++;
    while (hole > 0) {
      const parent = (hole - 1) >> 1;
      if (keys[parent] <= key) break;
      keys[hole] = keys[parent];
      items[hole] = items[parent];
      hole = parent;
    }
    keys[hole] = key;
    items[hole] = item;
  }

  pop(): number {
    const { keys, items } = this;
    const top = items[0];
    const size = --this.size;
    const key = keys[size];
    let hole = 0;
    for (let child = 1; child < size; child = 2 * hole + 1) {
      // keys[size] is the key being placed, so reading one past the end is harmless.
      child += Number(keys[child + 1] < keys[child]);
      if (keys[child] >= key) break;
      keys[hole] = keys[child];
      items[hole] = items[child];
      hole = child;
    }
    keys[hole] = key;
    items[hole] = items[size];
    return top;
  }

  /** Every key with its item, least first. For showing the queue: it takes a sort. */
  entries(): [key: number, item: number][] {
    const pairs = Array.from({ length: this.size }, (_, i): [number, number] => [this.keys[i], this.items[i]]);
    return pairs.sort(([a], [b]) => a - b);
  }

  private grow(): void {
    const { keys, items } = this;
    this.keys = new Float64Array(2 * keys.length);
    this.items = new Int32Array(2 * items.length);
    this.keys.set(keys);
    this.items.set(items);
  }
}
