// Getting a graph in: examples, generators, files, links, and the state of the last visit.
import { parseColumns } from "kcsp";
import { messageOf } from "../shared/dom.ts";
import { Ended } from "../shared/remote.ts";
import type { App } from "./app.ts";
import { fieldOf } from "./forms.ts";
import { current, earlier, savedOf, unpackLink, type Saved } from "./saved.ts";
import { EMPTY, isSketch, type Origin, type Settings } from "./state.ts";

const SIZES = {
  layered: { layers: 5, width: 3 },
  grid: { rows: 4, columns: 6 },
  random: { vertices: 10, degree: 2 },
};
const KEPT = "Your graph is unchanged.";

/** A failure leaves the state as it was. `what` names the thing being opened. */
async function open(app: App, origin: Origin, what: string, settings?: Settings): Promise<boolean> {
  let opened = false;
  app.notify(`Opening ${what}…`);
  await app.job(app.find("#notice"), async (wanted) => {
    try {
      const { graph, query, notes } = await app.solver.call("open", origin);
      if (!wanted()) return;
      opened = app.commit((state) => ({ graph, settings: settings ?? { ...state.settings, ...query } }), "load");
      app.notify(settings ? "" : notes.join(" "));
    } catch (error) {
      app.notify(
        `${error instanceof Ended ? "Stopped." : `Could not open ${what}. ${messageOf(error)}`} ${KEPT}`,
        true,
      );
    }
  });
  return opened;
}

const reopen = (app: App, { instance, settings }: Saved, what: string): Promise<boolean> =>
  open(app, { file: new Blob([JSON.stringify(instance)]) }, what, settings);

function mountGenerator(app: App): void {
  const form = app.find("#generator");
  const kind = (): keyof typeof SIZES => fieldOf(form, "kind").value as keyof typeof SIZES;
  const fields = [fieldOf(form, "first"), fieldOf(form, "second")];
  fieldOf(form, "kind").addEventListener("change", () =>
    Object.entries(SIZES[kind()]).forEach(([name, usual], i) => {
      fields[i].value = String(usual);
      fields[i].previousElementSibling?.replaceChildren(name[0].toUpperCase() + name.slice(1));
    }),
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const sizes = Object.keys(SIZES[kind()]).map((name, i) => [name, Number(fields[i].value)]);
    void open(
      app,
      { generator: kind(), options: { ...Object.fromEntries(sizes), seed: Number(fieldOf(form, "seed").value) } },
      `a ${kind()} graph`,
    );
  });
}

function mountFiles(app: App): void {
  const form = app.find("#file");
  let last: File | undefined;
  async function read(file = last): Promise<void> {
    if (!(last = file)) return;
    const [decimal, direction, columns] = ["decimal", "direction", "columns"].map((name) => fieldOf(form, name).value);
    try {
      const options = {
        columns: parseColumns(columns),
        decimal: (decimal || undefined) as "." | ",",
        directed: direction ? direction === "directed" : undefined,
      };
      if (!(await open(app, { file: last, options }, last.name))) app.find<HTMLDetailsElement>("#load").open = true;
    } catch (error) {
      app.notify(messageOf(error), true);
    }
  }
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("change", ({ target }) => read((target as HTMLInputElement).files?.[0]));
  fieldOf(form, "file").addEventListener("click", () => (fieldOf(form, "file").value = "")); // So that one file can be chosen twice.
  addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    void read(file);
  });
}

export async function mountLoading(app: App): Promise<void> {
  const examples = app.find<HTMLSelectElement>("[name=example]");
  const offerEarlier = (): void =>
    void (
      examples.querySelector("[value=earlier]") ?? examples.add(new Option("My graph before the last link", "earlier"))
    );
  let mine = current.read();

  async function followLink(): Promise<void> {
    const { hash } = location;
    if (!hash || document.getElementById(hash.slice(1))) return;
    const before = mine;
    try {
      const example = /^#example=(.*)/.exec(hash)?.[1];
      if (!(await (example ? open(app, { example }, "the example") : reopen(app, await unpackLink(hash), "the link"))))
        return;
    } catch (error) {
      return app.notify(`${messageOf(error)} ${KEPT}`, true);
    }
    if (before && earlier.write(before)) {
      offerEarlier();
      app.notify("The link is open. Undo brings back the graph that you had, and so does the list of examples.");
    }
  }

  examples.addEventListener("change", () => {
    const saved = examples.value === "earlier" && earlier.read();
    if (examples.value)
      void (saved ? reopen(app, saved, "your graph") : open(app, { example: examples.value }, "the example"));
    examples.value = "";
  });
  app.onAction("clear", () => {
    app.find<HTMLInputElement>("[name=tool][value=vertex]").checked = true;
    app.commit(() => EMPTY, "load");
  });
  mountGenerator(app);
  mountFiles(app);
  if (earlier.read()) offerEarlier();

  if (!mine || !(await reopen(app, mine, "your last graph"))) await open(app, { example: "network" }, "the example");
  app.past.length = 0;
  app.announce("look");
  await followLink();
  addEventListener("hashchange", followLink);

  // Saving starts with the reader's first change, so that merely following a link overwrites nothing.
  app.onChange((change) => {
    const { graph, settings } = app.state;
    if (change === "look") return;
    history.replaceState(null, "", location.pathname);
    if (isSketch(graph) && !current.write((mine = savedOf(settings, graph))))
      app.notify("This browser will not save your graph. Export it to keep it.", true);
  });
}
