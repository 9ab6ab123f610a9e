// The exercises that the reader has solved, by the name that `check` knows them by, and the marks that show it.
import { Slot } from "../notebook/work/slot.ts";

const slot = new Slot<{ solved: string[] }>("kcsp:progress", 1, ({ solved }) => Array.isArray(solved));

const solvedNames = (): string[] => [...(slot.read()?.solved ?? []), ...(slot.readStored()?.solved ?? [])];

export function markSolved(exercise: string): void {
  slot.write({ solved: [...new Set([...solvedNames(), exercise])] });
  showProgress();
}

/**
 * Marks each element that lists exercises in `data-exercises`: one exercise, a lesson, or a link to a lesson. Within
 * the list, "+" joins the names that make up one exercise.
 */
export function showProgress(): void {
  const solved = new Set(solvedNames());
  for (const element of document.querySelectorAll<HTMLElement>("[data-exercises]")) {
    const exercises = element.dataset.exercises?.split(" ").filter(Boolean) ?? [];
    const count = exercises.filter((names) => names.split("+").every((name) => solved.has(name))).length;
    element.querySelector(":scope > .progress")?.remove();
    if (count === 0) continue;
    const tick = count === exercises.length ? "✓ " : "";
    const isBrief = element.closest("nav") !== null;
    const words = isBrief ? `${count}/${exercises.length}` : `${count} of ${exercises.length} exercises solved`;
    const textContent = element.matches(".item") ? "✓ Solved" : tick + words;
    element.append(Object.assign(document.createElement("small"), { className: "progress", textContent }));
  }
}

export function watchProgress(): void {
  showProgress();
  addEventListener("storage", ({ key }) => key === slot.key && showProgress());
  addEventListener("pageshow", ({ persisted }) => persisted && showProgress());
}
