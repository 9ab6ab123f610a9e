import TinyQueue from "tinyqueue";
import { InputError, quote } from "./errors.js";

interface Entry<Item> {
  item: Item;
  priority: number;
  /** How many items were pushed before it, which breaks ties. */
  arrival: number;
}

const order = <Item>(a: Entry<Item>, b: Entry<Item>): number => a.priority - b.priority || a.arrival - b.arrival;

/**
 * A queue that hands out its items lowest priority first. Items that tie leave in the order in which they came.
 * @example
 * const queue = new PriorityQueue<string>();
 * queue.push("far", 9);
 * queue.push("near", 2);
 * console.log(queue.pop()); // near
 */
// A cell that writes `new PriorityQueue()` must be able to use what it pops, which `unknown` would forbid.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export class PriorityQueue<Item = any> {
  readonly #heap = new TinyQueue<Entry<Item>>([], order);
  #arrivals = 0;

  /** The number of items waiting. */
  get size(): number {
    return this.#heap.length;
  }

  /** Adds an item. To lower an item's priority, push it again and skip the older copy when it comes out. */
  push(item: Item, priority: number): void {
    if (typeof priority !== "number" || Number.isNaN(priority)) {
      throw new InputError(`The priority must be a number, not ${quote(priority)}. Write queue.push(item, priority).`);
    }
    this.#heap.push({ item, priority, arrival: this.#arrivals++ });
  }

  /** Removes the item with the lowest priority, and returns it. */
  pop(): Item {
    const first = this.#heap.pop();
    if (!first) throw new InputError("The queue is empty. Check that queue.size > 0 before queue.pop().");
    return first.item;
  }

  /** The waiting items with their priorities, in the order in which they would leave. */
  entries(): { item: Item; priority: number }[] {
    return [...this.#heap.data].sort(order).map(({ item, priority }) => ({ item, priority }));
  }
}
