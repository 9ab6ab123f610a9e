// The reader's named graphs. Each has a key of its own in localStorage, so that saving one cannot touch another.
import type { ReadOptions } from "kcsp";
import { fingerprint, randomId } from "../../notebook/work/fingerprint.ts";
import { savedFrom, settingsFrom, type Saved } from "./saved.ts";
import type { Origin, Settings } from "./state.ts";

/** How to get a graph that is too large to edit: by making it again, or from the file with this key in files.ts. */
export interface Large {
  origin: Exclude<Origin, { file: Blob }> | { fileKey: string; options?: ReadOptions };
  settings: Settings;
}

export interface Entry {
  id: string;
  name: string;
  /** When it was last saved, in milliseconds since 1970. */
  changed: number;
  /** Differs after every save, which lets a tab notice that another has saved the graph. */
  revision: string;
  content: Saved | Large;
}

const PREFIX = "kcsp:playground:graph:";
/** Version 0.1 kept one graph, and set one more aside. These keys are only ever read. */
const RELEASED_KEYS = { "kcsp:playground:earlier": "My earlier graph", "kcsp:playground": "My graph" };

/** What the browser has refused to store. It lasts as long as the page. */
const unsaved = new Map<string, Entry>();

/** Storage may be blocked, and what it holds may not be JSON. */
export function attempt<T>(task: () => T): T | undefined {
  try {
    return task();
  } catch {
    return undefined;
  }
}

function storedEntry(id: string): Entry | undefined {
  return attempt(() => {
    const { version, name, changed, revision, content } = JSON.parse(localStorage.getItem(PREFIX + id) ?? "");
    const known = content.origin ? { ...content, settings: settingsFrom(content.settings) } : savedFrom(content);
    return version === 1 && known ? { id, name: String(name), changed, revision, content: known } : undefined;
  });
}

export const entryWith = (id: string): Entry | undefined => unsaved.get(id) ?? storedEntry(id);

export const isUnsaved = (id: string): boolean => unsaved.has(id);

/** The most recently saved first. */
export function allEntries(): Entry[] {
  const keys = attempt(() => Object.keys(localStorage)) ?? [];
  const ids = keys.filter((key) => key.startsWith(PREFIX)).map((key) => key.slice(PREFIX.length));
  const entries = [...new Set([...ids, ...unsaved.keys()])].flatMap((id) => entryWith(id) ?? []);
  return entries.sort((a, b) => b.changed - a.changed);
}

/** The name, with a number if another graph has it. */
export function freeName(wanted: string, exceptId?: string): string {
  const taken = allEntries().flatMap(({ id, name }) => (id === exceptId ? [] : name));
  const stem = wanted.trim() || "Untitled";
  let name = stem;
  for (let number = 2; taken.includes(name); number++) name = `${stem} ${number}`;
  return name;
}

/** If the browser refuses, the entry keeps `storedRevision`, since that is still what another tab would replace. */
function write(id: string, name: string, content: Entry["content"], storedRevision = ""): Entry {
  const fields = { name, changed: Date.now(), revision: randomId(), content };
  try {
    localStorage.setItem(PREFIX + id, JSON.stringify({ version: 1, ...fields }));
    unsaved.delete(id);
    return { id, ...fields };
  } catch {
    const entry = { id, ...fields, revision: storedRevision };
    unsaved.set(id, entry);
    return entry;
  }
}

/** Opening the same example twice, with no change between, makes one entry. */
export function addEntry(name: string, content: Entry["content"]): Entry {
  const text = JSON.stringify(content);
  const isSame = (entry: Entry): boolean =>
    [entry.name, entry.name.replace(/ \d+$/, "")].includes(name) && JSON.stringify(entry.content) === text;
  return allEntries().find(isSame) ?? write(randomId(), freeName(name), content);
}

export const copyEntry = ({ name, content }: Entry): Entry => write(randomId(), freeName(`${name} (copy)`), content);

/** Saves a change to the entry as this tab knows it. If another tab has saved it since, the change goes in a copy. */
export function updateEntry(known: Entry, change: Partial<Pick<Entry, "name" | "content">>): Entry {
  const wanted = { ...known, ...change };
  const isTaken = attempt(() => localStorage.getItem(PREFIX + known.id) !== null);
  const isOvertaken = isTaken && storedEntry(known.id)?.revision !== known.revision;
  if (!isOvertaken) return write(known.id, wanted.name, wanted.content, known.revision);
  unsaved.delete(known.id);
  return copyEntry(wanted);
}

export function removeEntry(id: string): void {
  unsaved.delete(id);
  attempt(() => localStorage.removeItem(PREFIX + id));
}

export const restoreEntry = ({ name, content }: Entry): Entry => write(randomId(), freeName(name), content);

/** Adds the graphs of version 0.1 to the list, once each, and gives the last one that it added. */
export function adoptReleased(): Entry | undefined {
  let adopted: Entry | undefined;
  for (const [key, name] of Object.entries(RELEASED_KEYS)) {
    const text = attempt(() => localStorage.getItem(key)) ?? "";
    const saved = attempt(() => savedFrom(JSON.parse(text)));
    const mark = saved && `kcsp:playground:adopted:${fingerprint(text)}`;
    if (!saved || !mark || localStorage.getItem(mark)) continue;
    adopted = addEntry(name, saved);
    if (!isUnsaved(adopted.id)) attempt(() => localStorage.setItem(mark, "true"));
  }
  return adopted;
}
