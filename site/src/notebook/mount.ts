// Makes the cells of a page runnable. No code runs until the reader asks.
import type { CellNews, handlers } from "./worker.ts";
import { download, find, messageOf } from "../shared/dom.ts";
import { Ended, Remote } from "../shared/remote.ts";
import { CellView } from "./cell.ts";
import { Edits, withEdits } from "./edits.ts";

export function mountNotebook(tools: HTMLElement): void {
  const remote = new Remote<typeof handlers>(
    () => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }),
  );
  const edits = new Edits(tools.dataset.notebook ?? "");
  const status = find(tools, ":scope > [role=status]");
  const cells = [...document.querySelectorAll<HTMLElement>(".cell")].map(
    (element) => new CellView(element, edits, { run, stop }),
  );
  let queue = Promise.resolve();

  async function execute(target: CellView): Promise<void> {
    if (!target.busy) return; // Stopped while it waited.
    let current = target;
    try {
      const { sanitised } = await import("./sanitise.ts");
      if (!target.busy) return;
      const sources = cells.slice(0, cells.indexOf(target) + 1).map(({ id, source }) => ({ id, source }));
      const failed = await remote.call("run", sources, (news: CellNews) => {
        current = cells.find((cell) => cell.id === news.id) ?? target;
        if (news.output) return current.add(news.output, sanitised);
        if (news.ok === undefined) return current.start();
        current.paint(sanitised);
        current.setState(news.ok ? "done" : "failed", news.ok ? "Done." : "Failed.");
      });
      if (failed && failed !== target.id) {
        target.setState("failed", "Not run: a cell that it needs, above, failed.");
        document.getElementById(failed)?.scrollIntoView({ block: "nearest" });
      }
    } catch (error) {
      for (const cell of new Set([current, target]))
        cell.setState("failed", error instanceof Ended ? "Stopped." : messageOf(error));
    }
  }

  function run(cell: CellView): void {
    if (cell.busy) return;
    cell.setState("waiting", "Waiting…");
    queue = queue.then(() => execute(cell));
  }

  /** Ending the worker is the only way out of an endless loop. Its variables go too, and are rebuilt when needed. */
  function stop(): void {
    for (const cell of cells) if (cell.busy) cell.setState("failed", "Stopped.");
    remote.end();
  }

  find(tools, '[data-action="run-all"]').addEventListener("click", async () => {
    cells.forEach(run);
    status.textContent = "Running…";
    await queue;
    const failures = document.querySelectorAll('.cell[data-state="failed"]').length;
    status.textContent =
      failures > 0 ? `${failures} of ${cells.length} cells did not finish.` : `All ${cells.length} cells ran.`;
  });

  const link = find<HTMLAnchorElement>(tools, "a[download]");
  link.addEventListener("click", async (event) => {
    const changed = cells.filter((cell) => cell.source !== cell.original);
    const sources = { ...edits.all(), ...Object.fromEntries(changed.map(({ id, source }) => [id, source])) };
    const outputs = new Map(cells.flatMap((cell) => (cell.outputs ? [[cell.id, cell.outputs] as const] : [])));
    if (Object.keys(sources).length === 0) return;
    event.preventDefault();
    try {
      download(link.download, withEdits(await (await fetch(link.href)).json(), sources, outputs));
    } catch (error) {
      status.textContent = `The notebook could not be fetched: ${messageOf(error)}`;
    }
  });

  if (Object.keys(edits.all()).some((id) => !cells.some((cell) => cell.id === id))) {
    status.textContent = "You edited a cell that this lesson no longer has. Your edit is at the end of the download.";
  }
}
