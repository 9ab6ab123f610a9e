// The exercises of the lesson.
import type { Grader } from "./graders.js";

export const CUTTING_PLANES: Record<string, Grader> = {};
