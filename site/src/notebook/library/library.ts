// The reader's named notebooks. Each is kept as it was made or opened, and the reader's work on it as for a lesson.
import { historyKey } from "../work/history.ts";
import { randomId } from "../work/fingerprint.ts";
import type { NotebookFile } from "../work/ipynb.ts";
import { savedResults } from "../work/results.ts";
import { Shelf } from "../work/shelf.ts";
import { workKey } from "../work/work.ts";

export interface Listed {
  name: string;
  /** When it was last shown, in milliseconds since 1970. */
  shown: number;
  /** It can be restored until it is erased. */
  deleted?: boolean;
}

export const names = new Shelf<Listed>("names");
export const notebooks = new Shelf<NotebookFile>("notebooks");

export const workName = (id: string): string => `notebook/${id}`;

/** The name, with a number if another notebook has it. */
export async function freeName(wanted: string, exceptId?: string): Promise<string> {
  const taken = [...(await names.all())].flatMap(([id, { name }]) => (id === exceptId ? [] : name));
  const stem = wanted.trim() || "Untitled";
  let name = stem;
  for (let number = 2; taken.includes(name); number++) name = `${stem} ${number}`;
  return name;
}

/** `saved` is false if the browser refused it, so that it lasts only as long as this page. */
export async function addNotebook(name: string, file: NotebookFile): Promise<{ id: string; saved: boolean }> {
  const id = randomId();
  const hasCells = await notebooks.put(id, file);
  const hasName = await names.put(id, { name: await freeName(name), shown: Date.now() });
  return { id, saved: hasCells && hasName };
}

export async function relist(id: string, change: Partial<Listed>): Promise<void> {
  const listed = await names.get(id);
  if (listed) await names.put(id, { ...listed, ...change });
}

export async function erase(id: string): Promise<void> {
  const name = workName(id);
  await Promise.all([names.delete(id), notebooks.delete(id)]);
  for (const cell of (await savedResults.all(`${name}/`)).keys()) await savedResults.delete(`${name}/${cell}`);
  try {
    for (const key of [workKey(name), historyKey(name)]) localStorage.removeItem(key);
  } catch {
    // Where storage is blocked, there is nothing to remove.
  }
}
