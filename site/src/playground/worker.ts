// Everything in the playground that could take time. Parsers and Plot load only in a worker that needs them.
import type { ReadOptions, TablePreview } from "kcsp";
import type { Context } from "../shared/remote.ts";
import { serve } from "../shared/serve.ts";
import type { Findings } from "./tasks/analyses.ts";
import { exported, figure, whole } from "./tasks/exports.ts";
import { look, open } from "./tasks/graphs.ts";
import { frontier, solve } from "./tasks/searches.ts";
import type { PlaygroundState } from "./work/state.ts";

export type Analysis = "steps" | "compare" | "model";

async function analyse(
  input: { kind: Analysis; state: PlaygroundState },
  context: Context<Findings>,
): Promise<Findings> {
  return (await import("./tasks/analyses.ts"))[input.kind](input.state, context);
}

async function preview({ file, options }: { file: Blob; options: ReadOptions }): Promise<TablePreview | undefined> {
  const { checkFileSize, previewTable } = await import("kcsp");
  checkFileSize(file.size);
  return previewTable(await file.arrayBuffer(), options);
}

export const handlers = { open, preview, look, solve, frontier, analyse, figure, whole, export: exported };

serve(handlers);
