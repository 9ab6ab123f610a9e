// A Jupyter output cannot import anything, so it carries the player of controls as one script. This bundles it.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";

const FOLDER = join(import.meta.dirname, "../dist/notebook/controls");

const { outputFiles } = buildSync({
  entryPoints: [join(FOLDER, "jupyter.js")],
  bundle: true,
  minify: true,
  format: "iife",
  target: "es2022",
  write: false,
});
writeFileSync(join(FOLDER, "script.js"), `export const SCRIPT = ${JSON.stringify(outputFiles[0].text.trim())};\n`);
