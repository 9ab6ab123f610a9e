import { defineConfig } from "vitest/config";

// Tests import the built package, as its users do, and Node loads it untransformed.
const shared = { testTimeout: 120_000, hookTimeout: 300_000, server: { deps: { external: [/\/dist\//] } } };

export default defineConfig({
  test: {
    projects: [
      { test: { ...shared, name: "node", include: ["test/**/*.test.js"], exclude: ["test/browser/**"] } },
      {
        test: {
          ...shared,
          name: "browser",
          include: ["test/browser/*.test.js"],
          globalSetup: "test/browser/serve.js",
          expect: { poll: { timeout: 30_000 } },
        },
      },
    ],
  },
});
