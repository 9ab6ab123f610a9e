// Opening a file. A table is shown first, so that the reader can say what its columns mean.
import type { ReadOptions, TablePreview } from "kcsp";
import { find, messageOf } from "../../shared/dom.ts";
import type { App } from "../app.ts";
import type { Keeper } from "../work/keeper.ts";
import type { Panels } from "./panels.ts";

const ROLES = ["from", "to", "cost", "colour"] as const;

export function mountFiles(app: App, keeper: Keeper, panels: Panels): void {
  const form = app.find<HTMLFormElement>("#table form");
  const fault = find(form, ".fault");
  const field = (name: string): HTMLSelectElement => find(form, `[name=${name}]`);
  let file: File;
  let shown: TablePreview | undefined;

  function optionsOf(withColumns: boolean): ReadOptions {
    const text = (name: string): string | undefined => field(name).value || undefined;
    const flag = (name: string): boolean | undefined => (text(name) ? text(name) === "true" : undefined);
    return {
      columns: withColumns ? Object.fromEntries(ROLES.map((role) => [role, text(role)])) : undefined,
      directed: flag("directed"),
      header: flag("header"),
      decimal: text("decimal") as ReadOptions["decimal"],
      colourSeparator: text("colourSeparator"),
      sheet: text("sheet"),
    };
  }

  function drawRows(): void {
    const { headers = [], choices = [], rows = [] } = shown ?? {};
    const roles = choices.map((choice) => ROLES.filter((role) => field(role).value === choice).join(", "));
    const table = document.createElement("table");
    find(form, ".table").replaceChildren(table);
    [headers, ...rows].forEach((cells, line) => {
      const row = table.insertRow();
      cells.forEach((text, i) => {
        const cell = row.appendChild(Object.assign(document.createElement(line ? "td" : "th"), { textContent: text }));
        cell.dataset.roles = roles[i];
      });
    });
  }

  function fill(preview: TablePreview): void {
    shown = preview;
    const { headers, choices, roles, candidates, hasHeader, sheets = [], sheet = "" } = preview;
    for (const role of ROLES) {
      // A table with a likely cost column is never read without one.
      const isOptional = role === "cost" && candidates.cost.length === 0;
      const columns = choices.map((choice, i) => new Option((hasHeader && headers[i]) || `Column ${i + 1}`, choice));
      field(role).replaceChildren(new Option(isOptional ? "none: every edge costs 1" : "Choose…", ""), ...columns);
      Object.assign(field(role), { value: choices[roles[role] ?? -1] ?? "", required: !isOptional });
    }
    field("sheet").replaceChildren(...sheets.map((name) => new Option(name, name, false, name === sheet)));
    field("sheet")
      .closest("label")
      ?.toggleAttribute("hidden", sheets.length < 2);
    drawRows();
  }

  const openFile = (options?: ReadOptions): Promise<boolean> => keeper.openNew({ file, options }, file.name);

  async function choose(chosen: File): Promise<void> {
    app.notify(`Opening ${chosen.name}…`, "busy");
    try {
      const preview = await app.drawer.call("preview", { file: chosen, options: {} });
      // A copy, since the file on disk may change or go while the graph is open.
      file = new File([await chosen.arrayBuffer()], chosen.name);
      panels.show(preview && "table");
      if (!preview) return void openFile();
      form.reset();
      fault.textContent = "";
      app.find("#table-name").textContent = file.name;
      app.notify("");
      fill(preview);
    } catch (error) {
      panels.show(undefined);
      app.notify(`Could not open ${chosen.name}. ${messageOf(error)} Your graph is unchanged.`, "error");
    }
  }

  form.addEventListener("change", async ({ target }) => {
    fault.textContent = "";
    if (target !== field("sheet") && target !== field("header")) return drawRows();
    try {
      const preview = await app.drawer.call("preview", { file, options: optionsOf(false) });
      if (preview) fill(preview);
    } catch (error) {
      fault.textContent = messageOf(error);
    }
  });
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (await openFile(optionsOf(true))) return panels.show(undefined);
    fault.textContent = app.find("#notice").textContent;
    app.notify("");
  });

  const picker = app.find<HTMLInputElement>("[type=file]");
  app.onAction("choose-file", () => picker.click());
  picker.addEventListener("change", () => {
    if (picker.files?.[0]) void choose(picker.files[0]);
    picker.value = ""; // So that one file can be chosen twice.
  });
  addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files[0]) return;
    event.preventDefault();
    void choose(event.dataTransfer.files[0]);
  });
}
