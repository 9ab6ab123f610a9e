/** The items with key i are `items[start[i]]` up to, but not including, `items[start[i + 1]]`. */
export interface Groups {
  readonly start: Int32Array;
  readonly items: Int32Array;
}

/** Where each key's run would start if `keys` were sorted. */
export function groupStarts(keys: Int32Array, keyCount: number): Int32Array {
  const start = new Int32Array(keyCount + 1);
  for (let i = 0; i < keys.length; i++) start[keys[i] + 1]++;
  for (let key = 0; key < keyCount; key++) start[key + 1] += start[key];
  return start;
}

/** Groups the indices of `keys` by key, keeping their order: a counting sort. */
export function groupBy(keys: Int32Array, keyCount: number): Groups {
  const start = groupStarts(keys, keyCount);
  const next = start.slice();
  const items = new Int32Array(keys.length);
  for (let i = 0; i < keys.length; i++) items[next[keys[i]]++] = i;
  return { start, items };
}

/** The items under each key, in order of first use. For keys of any kind; Node 20 has no `Map.groupBy`. */
export function listsBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const lists = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const list = lists.get(key);
    if (list) list.push(item);
    else lists.set(key, [item]);
  }
  return lists;
}

/** 0, 1, …, count − 1. */
export function range(count: number): Int32Array {
  const result = new Int32Array(count);
  for (let i = 0; i < count; i++) result[i] = i;
  return result;
}

export function pickInts(values: Int32Array, indices: ArrayLike<number>): Int32Array {
  const result = new Int32Array(indices.length);
  for (let i = 0; i < result.length; i++) result[i] = values[indices[i]];
  return result;
}

export function pickFloats(values: Float64Array, indices: ArrayLike<number>): Float64Array {
  const result = new Float64Array(indices.length);
  for (let i = 0; i < result.length; i++) result[i] = values[indices[i]];
  return result;
}

/** Longer stretches are sorted by the library, which takes longer to start. */
const LONGEST_FOR_INSERTION = 32;

/** Sorts the items from `first` up to `end` by their keys, and keeps the order of ties. */
export function sortStretch(items: Int32Array, first: number, end: number, key: Float64Array): void {
  if (end - first > LONGEST_FOR_INSERTION) return void items.subarray(first, end).sort((a, b) => key[a] - key[b] || 0);
  for (let i = first + 1; i < end; i++) {
    const item = items[i];
    let place = i;
    for (; place > first && key[items[place - 1]] > key[item]; place--) items[place] = items[place - 1];
    items[place] = item;
  }
}
