import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (path) => fileURLToPath(new URL(`src/${path}`, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^kcsp$/, replacement: source("index.ts") },
      { find: /^kcsp\/solver$/, replacement: source("solver.ts") },
      { find: /^kcsp\/(figures|notebook|exercises)$/, replacement: source("$1/index.ts") },
    ],
  },
  test: { include: ["test/**/*.test.js"], testTimeout: 120_000, hookTimeout: 300_000 },
});
