// The files of graphs that are too large for localStorage, in IndexedDB.
import { openDB, type IDBPDatabase } from "idb";

const STORE = "files";

/** What has been opened during this visit, whether or not the browser would store it. */
const held = new Map<string, Blob>();

async function withDatabase<T>(task: (open: IDBPDatabase) => Promise<T>): Promise<T | undefined> {
  try {
    const open = await openDB("kcsp-playground", 1, { upgrade: (created) => created.createObjectStore(STORE) });
    return await task(open).finally(() => open.close());
  } catch {
    return undefined;
  }
}

/** False if the browser refused it. */
export async function keepFile(key: string, file: Blob): Promise<boolean> {
  held.set(key, file);
  // Some browsers store bytes where they refuse a Blob.
  const bytes = await file.arrayBuffer();
  return (await withDatabase((open) => open.put(STORE, bytes, key))) !== undefined;
}

export async function fileWith(key: string): Promise<Blob> {
  const file = held.get(key) ?? (await withDatabase((open) => open.get(STORE, key)));
  if (!file) throw new Error("The browser has not kept its file. Open the file again.");
  return new Blob([file]);
}

/** The file stays in memory, so that `restoreFile` can bring it back. */
export async function dropFile(key: string): Promise<void> {
  await fileWith(key).then(
    (file) => held.set(key, file),
    () => undefined,
  );
  await withDatabase((open) => open.delete(STORE, key));
}

export async function restoreFile(key: string): Promise<void> {
  const file = held.get(key);
  if (file) await keepFile(key, file);
}
