// The items by which variables and rows are indexed: names, numbers, arcs, lists of those, or any other objects.
import type { Edge } from "../../../graph/edge.js";
import { arcLabels, type Label } from "../notation.js";

export function isArc(item: unknown): item is Edge {
  const { index, from, to } = (item ?? {}) as Partial<Edge>;
  return typeof index === "number" && typeof from === "string" && typeof to === "string";
}

const isObject = (item: unknown): item is object => Object(item) === item;

const serials = new WeakMap<object, number>();
let objectsSeen = 0;

/** Equal for an arc and a copy of it, for 7 and "7", and for equal lists. Any other object equals only itself. */
export function keyOf(item: unknown): string {
  if (isArc(item)) return `arc ${item.index} ${JSON.stringify([item.from, item.to])}`;
  if (Array.isArray(item)) return `[${item.map(keyOf).join()}]`;
  if (!isObject(item)) return JSON.stringify(String(item).normalize("NFC"));
  if (!serials.has(item)) serials.set(item, ++objectsSeen);
  return `object ${serials.get(item)}`;
}

/** An object is known by its `name`, or else by `fallback`. */
export function subscriptsOf(item: unknown, fallback: string): string[] {
  if (isArc(item)) return [item.from, item.to];
  if (Array.isArray(item)) return item.flatMap((part) => subscriptsOf(part, fallback));
  return [String(isObject(item) ? ((item as { name?: unknown }).name ?? fallback) : item)];
}

export function labelsOf(name: string, items: readonly unknown[]): Label[] {
  if (items.every(isArc)) return arcLabels(name, items);
  const seen = new Set<string>();
  return items.map((item, i) => {
    const index = subscriptsOf(item, String(i + 1));
    const written = JSON.stringify(index);
    if (seen.has(written)) return { name, index, mark: `item ${i + 1}` };
    seen.add(written);
    return { name, index };
  });
}
