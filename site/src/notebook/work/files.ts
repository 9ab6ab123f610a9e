// The reader's data files. They form one folder, which every lesson and notebook shares.
import { randomId } from "./fingerprint.ts";
import { Shelf } from "./shelf.ts";

export interface DataFile {
  bytes: Uint8Array<ArrayBuffer>;
  /** Changes when the reader loads the file again, which outdates what was computed from it. Empty if a cell wrote it. */
  revision: string;
}

export type Folder = Map<string, DataFile>;

export const dataFiles = new Shelf<DataFile>("files");

/** Fires "change" when the reader loads or removes a file. */
export const folderChanges = new EventTarget();

/** Undefined removes the file. */
export async function setFile(name: string, bytes: DataFile["bytes"] | undefined): Promise<void> {
  await (bytes ? dataFiles.put(name, { bytes, revision: randomId() }) : dataFiles.delete(name));
  folderChanges.dispatchEvent(new Event("change"));
}

export const revisionOf = (folder: Folder): string =>
  [...folder.values()]
    .map(({ revision }) => revision)
    .sort()
    .join("");
