// Which outputs each cell shows, and whether an edit has outdated them.
import type { Output } from "kcsp/ipynb";
import type { Draft } from "./drafts.ts";
import { dataFiles, revisionOf } from "./files.ts";
import { Shelf } from "./shelf.ts";
import type { SavedCells } from "./work.ts";

/** One run of a cell. */
export interface Result {
  outputs: Output[];
  /** The cell's stamp when it ran: see run/dependencies.ts. */
  stamp: string;
  /** Its outputs are then incomplete. */
  stopped: boolean;
}

export interface Standing {
  /** Absent where the notebook's original outputs are the ones to show. */
  result?: Result;
  outdated: boolean;
}

export const savedResults = new Shelf<Result>("outputs");

export class Results {
  private readonly results = new Map<string, Result>();
  private readonly loading: Promise<void>;
  private filesRevision?: string;

  constructor(
    private readonly name: string,
    private readonly work: SavedCells,
  ) {
    this.loading = savedResults.all(`${name}/`).then((saved) => {
      for (const [id, result] of saved) if (!this.results.has(id)) this.results.set(id, result);
    });
  }

  async set(id: string, result: Result): Promise<void> {
    this.results.set(id, result);
    await savedResults.put(`${this.name}/${id}`, result);
  }

  filesChanged(): void {
    this.filesRevision = undefined;
  }

  /** For each code cell. The parser loads only once the reader has changed or run something. */
  async standings(): Promise<Map<string, Standing>> {
    await this.loading;
    if (!this.work.isChanged && this.results.size === 0) return new Map();
    const { linkCells } = await import("../run/dependencies.ts");
    const revision = (this.filesRevision ??= revisionOf(await dataFiles.all()));
    const stampsOf = (cells: readonly Draft[], files: string): Map<string, string> =>
      new Map(linkCells(codeOf(cells), files).map(({ id, stamp }) => [id, stamp]));
    const originalStamps = stampsOf(this.work.originals, "");
    const standings = new Map<string, Standing>();
    for (const [id, stamp] of stampsOf(this.work.cells, revision)) {
      const result = this.results.get(id);
      if (result?.stamp === stamp) standings.set(id, { result, outdated: result.stopped });
      else if (originalStamps.get(id) === stamp) standings.set(id, { outdated: false });
      else standings.set(id, { result, outdated: Boolean(result) || originalStamps.has(id) });
    }
    return standings;
  }
}

export const codeOf = (cells: readonly Draft[]): Draft[] => cells.filter(({ type }) => type === "code");
