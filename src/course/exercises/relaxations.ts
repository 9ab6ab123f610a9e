// The exercises of the lesson.
import type { Grader } from "./graders.js";

export const RELAXATIONS: Record<string, Grader> = {};
