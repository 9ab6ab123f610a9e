// Reading an answer as the kind of thing that an exercise asks for. Any other is told so.
import type { Instance } from "../../graph/index.js";
import { InputError } from "../../support/errors.js";

export const written = (value: unknown): string =>
  typeof value === "number" ? String(value) : (JSON.stringify(value) ?? String(value));

export function asNumber(answer: unknown): number {
  if (typeof answer === "number" && Number.isFinite(answer)) return answer;
  throw new InputError(`The answer should be a number, not ${written(answer)}.`);
}

export function asList(answer: unknown, example: string): unknown[] {
  if (Array.isArray(answer)) return answer;
  throw new InputError(`The answer should be a list, such as ${example}.`);
}

export function asFunction(answer: unknown): (...inputs: unknown[]) => unknown {
  if (typeof answer === "function") return answer as (...inputs: unknown[]) => unknown;
  throw new InputError("The answer should be a function. Pass its name without calling it.");
}

/** An instance of the reader's own, small enough to solve at once. */
export function asInstance(answer: unknown, mostVertices: number, mostEdges = 60): Instance {
  const { graph } = answer as Partial<Instance>;
  if (typeof graph?.vertexCount !== "number")
    throw new InputError("The answer should be an instance: { graph, source, target, k }.");
  if (graph.vertexCount <= mostVertices && graph.edgeCount <= mostEdges) return answer as Instance;
  const sizes = `${graph.vertexCount} vertices and ${graph.edgeCount} edges`;
  throw new InputError(`Your graph has ${sizes}; use at most ${mostVertices} and ${mostEdges}.`);
}
