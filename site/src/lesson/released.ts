// People have cited the items of version 0.1 by address and by number. Both must still lead to the same item.
import { LESSONS, type Lesson } from "../shared/contents.ts";
import RELEASED from "./released-items.json";

/** By the slug of a lesson of 0.1: its items' labels, by anchor. */
const ITEMS: Record<string, Record<string, string>> = RELEASED.items;

/** What an item was called in 0.1, if it was there. */
export const releasedLabel = (id: string): string | undefined =>
  Object.values(ITEMS).find((labels) => Object.hasOwn(labels, id))?.[id];

/** The items that this lesson had in 0.1 and that are now in another. */
export function movedFrom({ slug }: Lesson): { id: string; label: string; home: Lesson }[] {
  return Object.entries(ITEMS[slug] ?? {}).flatMap(([id, label]) => {
    const home = LESSONS.find(({ notebook }) => notebook.cells.some((cell) => cell.id === id));
    if (!home) throw new Error(`No lesson has the item "${id}", which version 0.1 published as ${label}.`);
    return home.slug === slug ? [] : [{ id, label, home }];
  });
}

/** The names under which a lesson can be downloaded: its own, and the one that it had in 0.1. */
export function downloadNames({ name }: Lesson): string[] {
  const unnumbered = (file: string): string => file.replace(/^\d+-/, "");
  return [...new Set([name, ...RELEASED.downloads.filter((old) => unnumbered(old) === unnumbered(name))])];
}
