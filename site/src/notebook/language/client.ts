// The page's end of the language service. All editors share one worker, which starts at the first question.
import { Facet, type EditorState } from "@codemirror/state";
import { Remote } from "../../shared/remote.ts";
import type { Place, Surroundings } from "./types.ts";
import type { handlers } from "./worker.ts";

type Handlers = typeof handlers;

/** How long after a failure to load it is worth trying again. */
const RETRY_MS = 30_000;

const remote = new Remote<Handlers>(
  () => new Worker(new URL("./worker-entry.ts", import.meta.url), { type: "module" }),
);
let loading: Promise<boolean> | undefined;

export const hasStarted = (): boolean => loading !== undefined;

/** Resolves to whether the service is there. */
export function start(): Promise<boolean> {
  loading ??= remote.call("load", undefined as never).then(
    () => true,
    () => {
      remote.end();
      setTimeout(() => (loading = undefined), RETRY_MS);
      return false;
    },
  );
  return loading;
}

/** A service that fails has no answer, and the editor carries on without it. */
export async function ask<Name extends keyof Handlers>(
  name: Name,
  input: Parameters<Handlers[Name]>[0],
): Promise<Awaited<ReturnType<Handlers[Name]>> | undefined> {
  return (await start()) ? remote.call(name, input).catch(() => undefined) : undefined;
}

/** Tells an editor's extensions of the notebook's other cells. */
export const surroundings = Facet.define<() => Surroundings>();

export function placeIn(state: EditorState, position = state.selection.main.head): Place {
  const [look] = state.facet(surroundings);
  return { ...look(), source: state.doc.toString(), position };
}
