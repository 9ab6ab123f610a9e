// The tools of a whole notebook: the row above it, the buttons below it, and the notices that follow the reader.
import { counted } from "kcsp/support";
import { closest, find, messageOf } from "../shared/dom.ts";
import type { Sheet } from "./sheet.ts";
import type { CodeView } from "./view/code-view.ts";
import type { Direction } from "./work/history.ts";
import { saving, troubleMessage } from "./work/trouble.ts";

const DONE: Record<string, string> = {
  add: "Cell added.",
  delete: "Cell deleted.",
  move: "Cell moved.",
  reset: "Reset.",
};
const NOTICE_MS = 12_000;
/** A run that is over sooner than this gets no notice. */
const BRIEF_MS = 700;

/** `root` holds the tools and the cells. `save` downloads the notebook. */
export function mountToolbar(root: HTMLElement, sheet: Sheet, save: () => Promise<void>): void {
  const { work, runner } = sheet;
  const { signal, canRun, opened } = sheet.options;
  const status = find(root, ".notebook-tools > [role=status]");
  const buttons = (name: string): HTMLButtonElement[] => [
    ...root.querySelectorAll<HTMLButtonElement>(`[data-tool="${name}"]`),
  ];
  const outdated = (): CodeView[] => sheet.codeViews.filter((view) => view.outdated && !view.busy);
  let fading: number | undefined;
  let lasting: number | undefined;

  function notify(name: string, text: string): void {
    const notice = find(root, `[data-notice="${name}"]`);
    const words = find(notice, "span");
    notice.hidden = !text;
    if (words.textContent !== text) words.textContent = text;
  }

  function show(): void {
    for (const direction of ["undo", "redo"] as const) {
      const step = work.history.next(direction);
      for (const button of buttons(direction)) {
        button.hidden = !step;
        button.textContent = `${direction === "undo" ? "Undo" : "Redo"} ${step?.action}`;
      }
    }
    for (const button of buttons("reset")) button.hidden = Boolean(opened) || !work.isChanged;
    for (const button of buttons("run-all")) button.disabled = !canRun;
    const count = canRun && !runner.busy ? outdated().length : 0;
    notify("outdated", count ? `${counted(count, "cell")} ${count === 1 ? "is" : "are"} out of date.` : "");
    notify("trouble", troubleMessage());
    if (runner.busy) lasting ??= window.setTimeout(() => notify("running", "Running…"), BRIEF_MS);
    else {
      clearTimeout(lasting);
      lasting = undefined;
      notify("running", "");
    }
  }

  function announce(text: string): void {
    notify("acted", text);
    clearTimeout(fading);
    fading = window.setTimeout(() => notify("acted", ""), NOTICE_MS);
  }

  function travel(direction: Direction): void {
    if (!work.travel(direction)) return;
    sheet.acted();
    announce(direction === "undo" ? "Undone." : "Redone.");
  }

  async function runAll(views: CodeView[]): Promise<void> {
    status.textContent = "Running…";
    await Promise.all(views.map((view) => runner.run(view)));
    const unfinished = views.filter(({ state }) => state !== "done").length;
    const cells = counted(views.length, "cell");
    status.textContent =
      unfinished > 0 ? `${unfinished} of ${cells} did not finish.` : `${views.length > 1 ? "All " : ""}${cells} ran.`;
  }

  const tools: Record<string, () => unknown> = {
    "run-all": () => runAll(sheet.codeViews),
    update: () => runAll(outdated()),
    stop: () => runner.stop(),
    undo: () => travel("undo"),
    redo: () => travel("redo"),
    reset: () => (work.reset(), sheet.acted()),
    "add-code": () => sheet.add("code", work.cells.at(-1)?.id),
    "add-text": () => sheet.add("markdown", work.cells.at(-1)?.id),
    download: () => save().catch((error) => (status.textContent = `It could not be downloaded: ${messageOf(error)}`)),
  };

  function onKey(event: KeyboardEvent): void {
    const isTyping = closest(event, "input, textarea, select, [contenteditable]");
    if (isTyping || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "z") return;
    event.preventDefault();
    travel(event.shiftKey ? "redo" : "undo");
  }

  root.addEventListener("click", (event) => tools[closest(event, "[data-tool]")?.dataset.tool ?? ""]?.(), { signal });
  addEventListener("keydown", onKey, { signal });
  const isAtRisk = (): boolean => Boolean(troubleMessage() && (work.isChanged || work.history.next("undo")));
  addEventListener("beforeunload", (event) => isAtRisk() && event.preventDefault(), { signal });
  saving.addEventListener("change", show, { signal });
  sheet.addEventListener("change", () => signal.aborted || show());
  sheet.addEventListener("act", () => announce(DONE[work.history.next("undo")?.action ?? ""] ?? ""));
  status.textContent = "";
  notify("acted", "");
  show();
}
