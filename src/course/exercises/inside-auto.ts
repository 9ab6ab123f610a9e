// The exercises of the lesson.
import type { Grader } from "./graders.js";

export const INSIDE_AUTO: Record<string, Grader> = {};
