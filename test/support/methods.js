export const SEARCHES = ["auto", "dynamic-programming", "branch-and-bound", "brute-force"];
export const MODELS = ["milp", "reduced-milp", "path-cuts"];
export const EXACT = [...SEARCHES, ...MODELS];
export const HEURISTICS = ["heuristic", "beam-search"];

export const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);
