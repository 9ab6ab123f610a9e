import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

// Tests import the built package, as its users do, and Node loads it untransformed.
const shared = { testTimeout: 240_000, hookTimeout: 400_000, server: { deps: { external: [/\/dist\//] } } };

/** These need no kernel, browser, registry or published data. `npm run test:fast` runs them alone. */
const FAST = ["test/{unit,property}/**/*.test.js", "test/released/library.test.js"];
const BROWSER = ["test/browser/**/*.test.js"];

export default defineConfig({
  test: {
    // The default leaves a core idle, which on a small machine doubles the time.
    maxWorkers: availableParallelism(),
    projects: [
      { test: { ...shared, name: "fast", include: FAST } },
      { test: { ...shared, name: "slow", include: ["test/**/*.test.js"], exclude: [...FAST, ...BROWSER] } },
      {
        test: {
          ...shared,
          name: "browser",
          include: BROWSER,
          globalSetup: "test/browser/serve.js",
          expect: { poll: { timeout: 30_000 } },
        },
      },
    ],
  },
});
