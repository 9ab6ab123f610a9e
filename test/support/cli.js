import { mkdtempSync, rmSync } from "node:fs";
import { spawnSync } from "node:child_process";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll } from "vitest";

export const ROOT = resolve(import.meta.dirname, "../..");
export const MAIN = join(ROOT, "dist/cli/main.js");

/** Runs the built command line. */
export function kcsp(args, options = {}) {
  return spawnSync(process.execPath, [MAIN, ...args.map(String)], { encoding: "utf8", maxBuffer: 2 ** 28, ...options });
}

/** A folder that is removed after the file's tests. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "kcsp-test-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
