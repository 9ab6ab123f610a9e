// The exercises of the lesson.
import type { Grader } from "./graders.js";

export const SHARED_RISKS: Record<string, Grader> = {};
