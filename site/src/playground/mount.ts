import { closest } from "../shared/dom.ts";
import { App } from "./app.ts";
import { mountCanvas } from "./canvas.ts";
import { mountEditing, mountSettings } from "./forms.ts";
import { mountLoading } from "./loading.ts";
import { mountSharing } from "./sharing.ts";
import { mountSolving } from "./solving.ts";

function mountHistory(app: App): void {
  for (const direction of ["undo", "redo"] as const) {
    const stack = direction === "undo" ? app.past : app.future;
    app.onAction(direction, () => app.travel(direction));
    app.onChange(() => (app.find<HTMLButtonElement>(`[data-action="${direction}"]`).disabled = stack.length === 0));
  }
  addEventListener("keydown", (event) => {
    const key = event.key?.toLowerCase();
    if (
      !(event.ctrlKey || event.metaKey) ||
      !["z", "y"].includes(key) ||
      closest(event, "input[type=text], input[type=number]")
    )
      return;
    event.preventDefault();
    app.travel(key === "y" || event.shiftKey ? "redo" : "undo");
  });
}

export async function mountPlayground(root: HTMLElement): Promise<void> {
  const app = new App(root);
  const freePlace = mountCanvas(app, (from, to) => join(from, to));
  const join = mountEditing(app, freePlace);
  mountSettings(app);
  mountHistory(app);
  mountSolving(app);
  mountSharing(app);
  await mountLoading(app);
  root.dataset.ready = "";
}
