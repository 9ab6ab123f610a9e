// Builds the package into dist/. Only what has changed is compiled again.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";

const ROOT = join(import.meta.dirname, "..");

// The compiler leaves behind the output of a file that was moved or deleted, and it would be packed.
for (const file of existsSync(join(ROOT, "dist")) ? readdirSync(join(ROOT, "dist"), { recursive: true }) : []) {
  const [, stem] = /^(.*?)\.(js|d\.ts)$/.exec(file) ?? [];
  if (stem && ![".ts", ".d.ts"].some((ending) => existsSync(join(ROOT, "src", stem + ending))))
    rmSync(join(ROOT, "dist", file));
}

// tslab brings an older compiler, which takes over the name `tsc`.
const compiler = join(ROOT, "node_modules/typescript/bin/tsc");
const { status } = spawnSync(process.execPath, [compiler], { cwd: ROOT, stdio: "inherit" });
if (status !== 0) process.exit(status ?? 1);
await import("./berlin.js");
await import("./highs-for-browsers.js");
await import("./player-for-jupyter.js");
