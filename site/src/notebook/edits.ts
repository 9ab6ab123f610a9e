// A notebook's edited cells, by cell id. Stored as { version: 1, cells }.
import { linesOf, serialiseNotebook, stored, type Notebook, type Output } from "kcsp/ipynb";
import { Stored } from "../shared/storage.ts";

type Sources = Record<string, string>;

export class Edits {
  private readonly store: Stored<Sources>;

  constructor(slug: string) {
    this.store = new Stored(`kcsp:edits:${slug}`, ({ version, cells }) =>
      version === 1 && Object.values(cells as object).every((source) => typeof source === "string")
        ? (cells as Sources)
        : undefined,
    );
  }

  all(): Sources {
    return this.store.read() ?? {};
  }

  /** Reads first, so that edits to other cells in another tab are kept. Undefined forgets the edit. */
  set(id: string, source: string | undefined): boolean {
    return this.store.write({ version: 1, cells: { ...this.all(), [id]: source } });
  }
}

/** The notebook with the reader's sources and outputs. An edit whose cell the notebook no longer has goes at the end. */
export function withEdits(notebook: Notebook, sources: Sources, outputs: Map<string, Output[]>): string {
  const cells = [...notebook.cells];
  for (const id of new Set([...Object.keys(sources), ...outputs.keys()])) {
    const index = cells.findIndex((cell) => cell.id === id);
    const cell = cells[index] ?? { cell_type: "code", id, metadata: {}, source: "" };
    const source = id in sources ? linesOf(sources[id]) : cell.source;
    cells[index < 0 ? cells.length : index] = {
      ...cell,
      source,
      execution_count: null,
      outputs: (outputs.get(id) ?? []).map(stored),
    };
  }
  return serialiseNotebook({ ...notebook, cells });
}
