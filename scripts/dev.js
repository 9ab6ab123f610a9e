// Serves the site with live reload. Astro watches site/, notebooks/ and docs/, and the compiler watches src/.
// Node cannot forget a module, so the server starts again after each compilation, and open pages then reload.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";

const ROOT = join(import.meta.dirname, "..");

function start(args, output) {
  return spawn(process.execPath, args, { cwd: ROOT, stdio: ["ignore", output, "inherit"] });
}

const startServer = () => start(["scripts/site.js", "dev"], "inherit");

let server = startServer();
const compiler = start(
  ["node_modules/typescript/bin/tsc", "--watch", "--preserveWatchOutput", "--locale", "en"],
  "pipe",
);

async function restartServer() {
  if (server.kill()) await once(server, "exit");
  await once(start(["scripts/berlin.js"], "inherit"), "exit");
  server = startServer();
}

process.on("exit", () => [server, compiler].forEach((child) => child.kill()));
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit());

let changed = false;
for await (const line of createInterface({ input: compiler.stdout })) {
  if (line) console.log(line);
  if (line.includes("File change detected")) changed = true;
  if (changed && line.includes("Found 0 errors")) await restartServer();
}
