// Getting the graph out: a link, a file, a figure for a report, or a notebook.
import { mountReport } from "../../report/mount.ts";
import { download, messageOf } from "../../shared/dom.ts";
import type { App } from "../app.ts";
import type { Keeper } from "../work/keeper.ts";
import { packLink, savedOf } from "../work/saved.ts";
import { isSketch } from "../work/state.ts";

/** The graph's name without its extension, or anything else that a file's name should not have. */
const stemOf = (name = ""): string =>
  name
    .replace(/\.\w{2,8}$/, "")
    .match(/[\p{L}\p{N}]+/gu)
    ?.join("-")
    .slice(0, 60) ?? "graph";

export function mountShare(app: App, keeper: Keeper): void {
  const status = app.find("#share > [role=status]");
  const box = app.find<HTMLInputElement>("[name=link]");
  function onAction(action: string, act: (button: HTMLElement) => Promise<string>): void {
    app.onAction(action, async (button) => {
      status.textContent = "Working…";
      status.textContent = await act(button).catch(messageOf);
    });
  }

  onAction("link", async () => {
    const { state } = app;
    const whole = isSketch(state.graph) ? state.graph : await app.drawer.call("whole", state.graph);
    box.value = new URL(await packLink(savedOf(state, whole)), location.href).href;
    box.parentElement?.removeAttribute("hidden");
    box.select();
    const copied = await navigator.clipboard?.writeText(box.value).then(
      () => true,
      () => false,
    );
    return `${copied ? "Copied" : "Copy it from the box"}. The link holds the whole graph and its settings.`;
  });
  onAction("export", async ({ dataset: { format = "", extension } }) => {
    const { text, lost } = await app.drawer.call("export", { state: app.state, format, route: app.route });
    const name = `${stemOf(keeper.entry?.name)}.${extension}`;
    download(name, text);
    return [`Saved as ${name}.`, ...lost].join(" ");
  });
  mountReport(app.find("[data-report-figure]"), async () => {
    const figure = await app.drawer.call("figure", { state: app.state, route: app.route });
    return { name: stemOf(keeper.entry?.name), figures: figure ? [figure] : [] };
  });
  onAction("notebook", async () => {
    const { openInNotebook } = await import("./notebook.ts");
    const name = keeper.entry?.name ?? "My graph";
    const isOpened = await openInNotebook(app, name, stemOf(name));
    return isOpened ? "Opening the notebook…" : "This browser will not store the notebook, so it has been downloaded.";
  });
  app.on(["load", "edit", "move"], () => {
    box.parentElement?.setAttribute("hidden", "");
    status.textContent = "";
  });
}
