import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

export default defineConfig(
  { ignores: ["**/dist/", "**/.astro/"] },
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    // The solver is the same code in a notebook, a worker and the command line.
    files: ["src/{graph,methods,generators,formats,drawing}/**"],
    rules: {
      "no-restricted-imports": ["error", { patterns: ["node:*", "**/figures/*", "**/notebook/*", "**/cli/*"] }],
      "no-restricted-globals": ["error", "process", "document", "window", "Buffer"],
    },
  },
);
