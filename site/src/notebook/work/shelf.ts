// Larger things, in IndexedDB. What the browser refuses is held in memory, and the reader is told.
import { openDB, type IDBPDatabase } from "idb";
import { reportSaving } from "./trouble.ts";

const STORES = ["outputs", "files", "names", "notebooks"] as const;

let opening: Promise<IDBPDatabase> | undefined;

async function database(): Promise<IDBPDatabase> {
  return (opening ??= openDB("kcsp", 1, {
    upgrade: (created) => STORES.forEach((name) => created.createObjectStore(name)),
    // A tab with a later version of the site is waiting to upgrade it.
    blocking: () => void opening?.then((open) => open.close()),
  }));
}

const startingWith = (prefix: string): IDBKeyRange => IDBKeyRange.bound(prefix, `${prefix}\uffff`);

export class Shelf<T> {
  private readonly held = new Map<string, T>();

  constructor(private readonly store: (typeof STORES)[number]) {}

  async get(key: string): Promise<T | undefined> {
    return this.held.get(key) ?? (await this.attempt((open) => open.get(this.store, key)));
  }

  /** Everything whose key has this prefix, by the rest of its key. */
  async all(prefix = ""): Promise<Map<string, T>> {
    const stored = await this.attempt(async (open) => {
      const { store } = open.transaction(this.store);
      const range = startingWith(prefix);
      const [keys, values] = await Promise.all([store.getAllKeys(range), store.getAll(range)]);
      return keys.map((key, i): [string, T] => [String(key), values[i]]);
    });
    const entries = [...(stored ?? []), ...this.held].filter(([key]) => key.startsWith(prefix));
    return new Map(entries.map(([key, value]) => [key.slice(prefix.length), value]));
  }

  /** False if the browser refused it. */
  async put(key: string, value: T): Promise<boolean> {
    this.held.set(key, value);
    try {
      await (await database()).put(this.store, value, key);
      if (this.held.get(key) === value) this.held.delete(key);
      reportSaving(`${this.store} ${key}`, undefined);
      return true;
    } catch (error) {
      reportSaving(`${this.store} ${key}`, (error as Error).name === "VersionError" ? "later" : "refused");
      return false;
    }
  }

  async delete(key: string): Promise<void> {
    this.held.delete(key);
    reportSaving(`${this.store} ${key}`, undefined);
    await this.attempt((open) => open.delete(this.store, key));
  }

  /** Where storage is blocked, there is nothing to read or delete. */
  private attempt<Value>(task: (open: IDBPDatabase) => Promise<Value>): Promise<Value | undefined> {
    return database()
      .then(task)
      .catch(() => undefined);
  }
}
