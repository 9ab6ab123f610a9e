/** The element that the page's own markup promises. */
export function find<T extends Element = HTMLElement>(root: ParentNode, selector: string): T {
  const element = root.querySelector<T>(selector);
  if (!element) throw new Error(`The page has no ${selector}.`);
  return element;
}

/** A fresh copy of the element in the `<template>` with this id. */
export const copyOfTemplate = (id: string): HTMLElement =>
  document.importNode(find(find<HTMLTemplateElement>(document, `template#${id}`).content, "*"), true);

export const closest = (event: Event, selector: string): HTMLElement | null =>
  event.target instanceof Element ? event.target.closest<HTMLElement>(selector) : null;

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export function download(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Runs a task again if it was asked for while it ran, so that only the newest request waits. */
export function latestOnly(task: () => Promise<void>): () => void {
  let running = false;
  let again = false;
  return async () => {
    again = true;
    if (running) return;
    running = true;
    try {
      while (again) {
        again = false;
        await task();
      }
    } finally {
      running = false;
    }
  };
}
