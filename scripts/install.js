// Installs the dependencies unless they are current, so that `npm start` and `npm test` work on a fresh clone.
import { execSync } from "node:child_process";
import { statSync } from "node:fs";

const changed = (file) => statSync(new URL(`../${file}`, import.meta.url), { throwIfNoEntry: false })?.mtimeMs ?? 0;

// npm writes the first file just after the second when it installs, but clocks on some file systems are coarse.
if (changed("node_modules/.package-lock.json") + 2000 < changed("package-lock.json")) {
  execSync("npm ci --include=dev --ignore-scripts", { stdio: "inherit" });
}
