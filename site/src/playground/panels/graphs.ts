// The list of the reader's graphs, the examples and the generators.
import { copyOfTemplate, find } from "../../shared/dom.ts";
import type { App } from "../app.ts";
import { dropFile, restoreFile } from "../work/files.ts";
import type { Keeper } from "../work/keeper.ts";
import { allEntries, copyEntry, entryWith, freeName, removeEntry, restoreEntry, type Entry } from "../work/library.ts";
import type { Panels } from "./panels.ts";

const SIZES = {
  layered: { layers: 5, width: 3 },
  grid: { rows: 10, columns: 15 },
  random: { vertices: 10, degree: 2 },
};
const NOT_SAVED = "This browser will not save your graph: its storage is full or blocked. To keep it, use Share.";

const fileKeyOf = ({ content }: Entry): string | undefined =>
  "origin" in content && "fileKey" in content.origin ? content.origin.fileKey : undefined;

function mountGenerator(app: App, keeper: Keeper, panels: Panels): void {
  const form = app.find("#generator");
  const [kind, seed, ...fields] = ["kind", "seed", "first", "second"].map((name) =>
    find<HTMLInputElement>(form, `[name=${name}]`),
  );
  const generator = (): keyof typeof SIZES => kind.value as keyof typeof SIZES;
  kind.addEventListener("change", () =>
    Object.entries(SIZES[generator()]).forEach(([name, usual], i) => {
      fields[i].value = String(usual);
      fields[i].previousElementSibling?.replaceChildren(name[0].toUpperCase() + name.slice(1));
    }),
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const sizes = Object.keys(SIZES[generator()]).map((name, i) => [name, Number(fields[i].value)]);
    const options = { ...Object.fromEntries(sizes), seed: Number(seed.value) };
    panels.show(undefined);
    void keeper.openNew({ generator: generator(), options }, `${fields[0].value} × ${fields[1].value} ${kind.value}`);
  });
}

function mountList(app: App, keeper: Keeper, panels: Panels): void {
  const list = app.find("#saved-graphs");
  /** These can be restored until the page is left. */
  const deleted = new Set<Entry>();

  async function remove(entry: Entry): Promise<void> {
    deleted.add(entryWith(entry.id) ?? entry);
    removeEntry(entry.id);
    const [next] = allEntries();
    if (entry.id === keeper.entry?.id && !(next && (await keeper.openEntry(next)))) keeper.startBlank();
    // The room that this has made may be enough for the open graph.
    if (!keeper.isSaved) keeper.update({});
    const fileKey = fileKeyOf(entry);
    if (fileKey && !allEntries().some((other) => fileKeyOf(other) === fileKey)) await dropFile(fileKey);
  }

  function rowOf(entry: Entry): HTMLElement {
    const row = copyOfTemplate("saved-graph");
    const [name, action] = row.querySelectorAll("button");
    const isDeleted = deleted.has(entry);
    Object.assign(name, { textContent: entry.name, disabled: isDeleted });
    name.setAttribute("aria-current", String(entry.id === keeper.entry?.id));
    name.onclick = () => {
      panels.show(undefined);
      void keeper.openEntry(entryWith(entry.id) ?? entry);
    };
    action.textContent = isDeleted ? "Restore" : "Delete";
    action.setAttribute("aria-label", `${action.textContent} ${entry.name}`);
    action.onclick = async () => {
      if (deleted.delete(entry)) await restore(entry);
      else await remove(entry);
      draw();
      app.find("#graphs").focus({ preventScroll: true });
    };
    return row;
  }

  function draw(): void {
    if (panels.open === "graphs") list.replaceChildren(...[...allEntries(), ...deleted].map(rowOf));
  }

  panels.onShow(draw);
  app.on(["saved"], draw);
  addEventListener("storage", draw);
}

async function restore(entry: Entry): Promise<void> {
  const fileKey = fileKeyOf(entry);
  if (fileKey) await restoreFile(fileKey);
  restoreEntry(entry);
}

export function mountGraphs(app: App, keeper: Keeper, panels: Panels): void {
  const name = app.find<HTMLInputElement>("[name=graph-name]");
  name.addEventListener("change", () => keeper.update({ name: freeName(name.value, keeper.entry?.id) }));
  app.on(["saved"], () => {
    name.value = keeper.entry?.name ?? "";
    app.find("#unsaved").textContent = keeper.isSaved ? "" : NOT_SAVED;
  });
  app.onAction("new", () => {
    panels.show(undefined);
    keeper.startBlank();
    app.find("#canvas").focus();
  });
  app.onAction("duplicate", () => keeper.entry && keeper.setEntry(copyEntry(keeper.entry)));
  app.onAction("example", ({ dataset: { example = "" } }) => {
    panels.show(undefined);
    void keeper.openNew({ example }, "the example");
  });
  mountGenerator(app, keeper, panels);
  mountList(app, keeper, panels);
}
