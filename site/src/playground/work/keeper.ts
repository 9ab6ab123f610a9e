// Opens graphs, and saves the open one as it changes. Whatever is opened gets its own place in the list.
import { randomId } from "../../notebook/work/fingerprint.ts";
import { messageOf } from "../../shared/dom.ts";
import { Ended } from "../../shared/remote.ts";
import type { App } from "../app.ts";
import type { Opened } from "../tasks/graphs.ts";
import { fileWith, keepFile } from "./files.ts";
import { addEntry, allEntries, attempt, entryWith, isUnsaved, updateEntry, type Entry, type Large } from "./library.ts";
import { savedOf, type Saved } from "./saved.ts";
import { DEFAULT_SETTINGS, EMPTY, isSketch, type Origin, type PlaygroundState } from "./state.ts";

/** In sessionStorage, so that each tab comes back to its own graph. */
const OPEN_KEY = "kcsp:playground:open";

const originOf = ({ instance }: Saved): Origin => ({ file: new Blob([JSON.stringify(instance)]) });

async function originOfLarge({ origin }: Large): Promise<Origin> {
  return "fileKey" in origin ? { file: await fileWith(origin.fileKey), options: origin.options } : origin;
}

/** The graph that this tab had open, or else the one saved last. */
export const lastEntry = (): Entry | undefined =>
  entryWith(attempt(() => sessionStorage.getItem(OPEN_KEY)) ?? "") ?? allEntries()[0];

export class Keeper {
  /** The open graph, as this tab last read or wrote it. */
  entry?: Entry;
  private openings = 0;
  private readonly refusedFiles = new Set<string>();

  constructor(private readonly app: App) {
    app.on(["edit", "move"], () => this.update({ content: this.contentOf(app.state) }));
  }

  get isSaved(): boolean {
    return this.entry !== undefined && !isUnsaved(this.entry.id) && !this.refusedFiles.has(this.entry.id);
  }

  update(change: Parameters<typeof updateEntry>[1]): void {
    const before = this.entry;
    if (!before) return;
    const after = updateEntry(before, change);
    this.setEntry(after);
    if (after.id !== before.id)
      this.app.notify(`Another tab has changed “${before.name}”, so your version is saved as “${after.name}”.`);
  }

  setEntry(entry: Entry): void {
    this.entry = entry;
    attempt(() => sessionStorage.setItem(OPEN_KEY, entry.id));
    this.app.announce("saved");
  }

  startBlank(): void {
    this.openings++;
    this.setEntry(addEntry("Untitled", this.contentOf(EMPTY)));
    this.app.load(EMPTY);
  }

  /** Opens a graph that is not yet in the list. Gives false, and says why, if the graph on show had to stay. */
  openNew(origin: Origin, name: string, given?: Omit<Saved, "instance">): Promise<boolean> {
    return this.open(name, origin, async ({ graph, query, credit, title = name }) => {
      const settings = given?.settings ?? { ...DEFAULT_SETTINGS, ...query };
      const state = { graph, settings, credit: given?.credit ?? credit };
      if (isSketch(graph)) return [state, addEntry(title, savedOf(state, graph))];
      if (!("file" in origin)) return [state, addEntry(title, { origin, settings })];
      const fileKey = randomId();
      const isKept = await keepFile(fileKey, origin.file);
      const entry = addEntry(title, { origin: { fileKey, options: origin.options }, settings });
      if (!isKept) this.refusedFiles.add(entry.id);
      return [state, entry];
    });
  }

  openLinked(saved: Saved): Promise<boolean> {
    return this.openNew(originOf(saved), "Shared graph", saved);
  }

  openEntry(entry: Entry): Promise<boolean> {
    const { content } = entry;
    const credit = "instance" in content ? content.credit : undefined;

    const origin = "instance" in content ? originOf(content) : originOfLarge(content);
    return this.open(
      entry.name,
      origin,
      async ({ graph }) => [{ graph, settings: content.settings, credit }, entry],
      true,
    );
  }

  private async open(
    name: string,
    origin: Origin | Promise<Origin>,
    settle: (opened: Opened) => Promise<[PlaygroundState, Entry]>,
    quietly = false,
  ): Promise<boolean> {
    const { app } = this;
    const ticket = ++this.openings;
    app.notify(`Opening ${name}…`, "busy");
    try {
      const opened = await app.drawer.call("open", await origin);
      const [state, entry] = await settle(opened);
      if (ticket !== this.openings) return false;
      this.setEntry(entry);
      app.load(state, opened.picture);
      app.notify([...(quietly ? [] : opened.notes), ...opened.limits].join(" "));
      return true;
    } catch (error) {
      const cause = error instanceof Ended ? "Stopped." : `Could not open ${name}. ${messageOf(error)}`;
      if (ticket === this.openings) app.notify(`${cause} Your graph is unchanged.`, "error");
      return false;
    }
  }

  private contentOf(state: PlaygroundState): Entry["content"] {
    const { graph, settings } = state;
    if (isSketch(graph)) return savedOf(state, graph);
    return { ...(this.entry?.content as Entry["content"]), settings };
  }
}
