// The fields of the question and the method, wherever on the page they stand.
import type { App } from "../app.ts";
import type { Board } from "../canvas/board.ts";
import { setDirected, withSettings } from "../work/sketch.ts";
import { isSketch, type Settings } from "../work/state.ts";
import type { Panels } from "./panels.ts";

const MOST_SUGGESTIONS = 2000;

export function mountSettings(app: App, board: Board, panels: Panels): void {
  const fields = [...app.root.querySelectorAll<HTMLInputElement>("[data-setting]")];
  const settingOf = (field: HTMLElement): keyof Settings => field.dataset.setting as keyof Settings;
  const [directed, finder] = ["directed", "find"].map((name) => app.find<HTMLInputElement>(`#settings [name=${name}]`));
  for (const field of fields) {
    field.addEventListener("input", () =>
      app.commit((state) => withSettings(state, { [settingOf(field)]: field.value }), "edit", field),
    );
  }
  directed.addEventListener("change", () => app.commit((state) => setDirected(state, directed.checked)));
  finder.addEventListener("change", () => {
    const index =
      app.picture?.names.findIndex((name) => name.toLowerCase() === finder.value.trim().toLowerCase()) ?? -1;
    finder.setCustomValidity(index < 0 && finder.value ? `There is no vertex called "${finder.value}".` : "");
    if (index < 0) return void finder.reportValidity();
    panels.show(undefined);
    board.canvas.focus();
    board.reveal({ kind: "vertex", index });
    app.select({ kind: "vertex", index });
  });

  let listed: unknown;
  function update(): void {
    const { settings, graph } = app.state;
    for (const field of fields)
      if (field.value !== settings[settingOf(field)]) field.value = settings[settingOf(field)];
    for (const part of app.root.querySelectorAll<HTMLElement>("[data-methods]"))
      part.hidden = !part.dataset.methods?.split(" ").includes(settings.method);
    Object.assign(directed, { checked: app.picture?.directed ?? false, disabled: !isSketch(graph) });
    if (panels.open !== "settings" || listed === app.picture) return;
    listed = app.picture;
    const names = app.picture?.names.slice(0, MOST_SUGGESTIONS) ?? [];
    app.find("#vertex-names").replaceChildren(...names.map((name) => new Option(name)));
  }
  app.on(["load", "edit"], update);
  panels.onShow(update);
}
