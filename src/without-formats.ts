// "kcsp/solver": everything in "kcsp" but the file formats, and so no CSV or XML parser.
export * from "./course/examples/index.js";
export * from "./course/lab/index.js";
export * from "./generators/index.js";
export * from "./graph/index.js";
export * from "./solver/index.js";
export { InputError } from "./support/errors.js";
export { PriorityQueue } from "./support/priority-queue.js";
export { seeded, type Random } from "./support/seeded.js";
