// Getting the state out: a link, or a file.
import { download, messageOf } from "../shared/dom.ts";
import type { App } from "./app.ts";
import { packLink, savedOf } from "./saved.ts";
import { isSketch } from "./state.ts";

export function mountSharing(app: App): void {
  const status = app.find("#share > [role=status]");
  const box = app.find<HTMLInputElement>("[name=link]");
  const attempt = async (act: () => Promise<string>): Promise<void> => {
    status.textContent = "Working…";
    status.textContent = await act().catch(messageOf);
  };

  app.onAction("link", () =>
    attempt(async () => {
      const { graph, settings } = app.state;
      const whole = isSketch(graph) ? graph : await app.drawer.call("whole", graph);
      box.value = new URL(await packLink(savedOf(settings, whole)), location.href).href;
      box.parentElement?.removeAttribute("hidden");
      box.select();
      const copied = await navigator.clipboard?.writeText(box.value).then(
        () => true,
        () => false,
      );
      return `${copied ? "Copied" : "Copy it from the box"}. The link holds the whole graph and its settings.`;
    }),
  );
  app.onAction("export", ({ dataset: { format = "", extension } }) =>
    attempt(async () => {
      const { text, lost } = await app.drawer.call("export", { state: app.state, format, route: app.shown.route });
      const name = `kcsp.${extension}`;
      download(name, text);
      return [`Saved as ${name}.`, ...lost].join(" ");
    }),
  );
  app.onChange((change) => {
    if (change === "look") return;
    box.parentElement?.setAttribute("hidden", "");
    status.textContent = "";
  });
}
