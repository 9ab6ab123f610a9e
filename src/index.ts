export * from "./solver.js";
