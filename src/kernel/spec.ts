// The kernel's registration, which Jupyter and VS Code both read. Writing it needs no Python.
import { mkdirSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** Its own name, so that a tslab kernel that the user installed is left alone. */
export const KERNELSPEC = { display_name: "TypeScript (tslab for kcsp)", language: "typescript", name: "kcsp-tslab" };

export const LAUNCHER: string = fileURLToPath(new URL("../../dist/kernel/launch.js", import.meta.url));

/** The user's Jupyter data folder. */
export function jupyterDataDir(env: NodeJS.ProcessEnv = process.env): string {
  if (env.JUPYTER_DATA_DIR) return env.JUPYTER_DATA_DIR;
  if (process.platform === "darwin") return join(homedir(), "Library", "Jupyter");
  if (process.platform === "win32") return join(env.APPDATA ?? homedir(), "jupyter");
  return join(env.XDG_DATA_HOME || join(homedir(), ".local", "share"), "jupyter");
}

/** Returns the folder that it wrote to. */
export function registerKernel(dataDir: string = jupyterDataDir()): string {
  const folder = join(dataDir, "kernels", KERNELSPEC.name);
  const { display_name, language } = KERNELSPEC;
  mkdirSync(folder, { recursive: true });
  const argv = [process.execPath, LAUNCHER, "{connection_file}"];
  // Windows has no SIGINT to send.
  const spec = { argv, display_name, language, interrupt_mode: "message" };
  writeFileSync(join(folder, "kernel.json"), `${JSON.stringify(spec, null, 2)}\n`);
  return folder;
}
