import js from "@eslint/js";
import astro from "eslint-plugin-astro";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";
import { layoutRules } from "./scripts/layout-rules.js";

export default defineConfig(
  { ignores: ["**/dist/", "**/.astro/"] },
  js.configs.recommended,
  tseslint.configs.strict,
  astro.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { rules: { "id-denylist": ["error", "own"] } },
  layoutRules,
);
