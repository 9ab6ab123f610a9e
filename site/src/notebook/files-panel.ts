// The list of the reader's data files, with loading, downloading and removing.
import { copyOfTemplate, download, find, messageOf } from "../shared/dom.ts";
import { dataFiles, folderChanges, setFile, type DataFile } from "./work/files.ts";

const sizeOf = ({ length }: Uint8Array): string =>
  length < 1e6 ? `${Math.ceil(length / 1e3)} KB` : `${(length / 1e6).toFixed(1)} MB`;

export function mountFilesPanel(panel: HTMLDetailsElement): void {
  const [list, status, restore] = [find(panel, "ul"), find(panel, "[role=status]"), find(panel, ".restore")];
  const input = find<HTMLInputElement>(panel, "input");

  function report(text: string, undo?: () => Promise<void>): void {
    status.textContent = text;
    restore.hidden = !undo;
    restore.onclick = () => undo?.().then(() => report("Restored."));
  }

  function rowOf([name, { bytes }]: [string, DataFile]): HTMLElement {
    const row = copyOfTemplate("data-file");
    find(row, "code").textContent = name;
    find(row, "span").textContent = sizeOf(bytes);
    find(row, ".save").onclick = () => download(name, bytes);
    find(row, ".remove").onclick = async () => {
      await setFile(name, undefined);
      report(`Removed ${name}.`, () => setFile(name, bytes));
    };
    return row;
  }

  async function load(file: File): Promise<void> {
    const { name } = file;
    const old = await dataFiles.get(name);
    await setFile(name, new Uint8Array(await file.arrayBuffer()));
    const advice = `Read it with readFileSync(${JSON.stringify(name)}, "utf8").`;
    report(`${old ? "Replaced" : "Loaded"} ${name}. ${advice}`, old && (() => setFile(name, old.bytes)));
  }

  const show = async (): Promise<void> => list.replaceChildren(...[...(await dataFiles.all())].map(rowOf));

  const otherTabs = new BroadcastChannel("kcsp:files");
  const relayed = new Event("change");
  otherTabs.onmessage = () => folderChanges.dispatchEvent(relayed);
  folderChanges.addEventListener("change", (event) => event === relayed || otherTabs.postMessage("change"));
  folderChanges.addEventListener("change", show);
  panel.addEventListener("toggle", show);
  input.addEventListener("change", async () => {
    for (const file of [...(input.files ?? [])])
      await load(file).catch((error) => report(`${file.name} could not be read: ${messageOf(error)}`));
    input.value = "";
  });
}
