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

export async function loadFile(file: File): Promise<void> {
  await dataFiles.put(file.name, { bytes: new Uint8Array(await file.arrayBuffer()), revision: randomId() });
}

export const revisionOf = (folder: Folder): string =>
  [...folder.values()]
    .map(({ revision }) => revision)
    .sort()
    .join("");
