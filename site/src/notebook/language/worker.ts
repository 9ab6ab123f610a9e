import { linkTo } from "../../shared/address.ts";
import { answerCalls } from "../../shared/answer-calls.ts";
import { CellService } from "./service.ts";
import type { CellInNotebook, Place } from "./types.ts";

async function load(): Promise<CellService> {
  const [compiler, declarations] = await Promise.all([
    import(/* @vite-ignore */ linkTo("language/typescript.js")),
    fetch(linkTo("language/declarations.json")).then((response) => response.json()),
  ]);
  return new CellService(compiler.default, declarations);
}

const service = load();
// The first call may come after a failure to load. That call reports it, so it is no uncaught error.
service.catch(() => undefined);

export const handlers = {
  load: async () => void (await service),
  mistakes: async (cell: CellInNotebook) => (await service).mistakes(cell),
  suggestions: async (place: Place) => (await service).suggestions(place),
  details: async (place: Place & { name: string }) => (await service).details(place),
  hover: async (place: Place) => (await service).hover(place),
  signature: async (place: Place & { asked: boolean }) => (await service).signature(place),
};

answerCalls(handlers);
