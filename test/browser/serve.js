// Builds the site under a base path and serves it, once for all the browser tests.
import { spawn } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { freePort } from "../support/ports.js";
import { findProgram, orSkip } from "../support/programs.js";

const ROOT = join(import.meta.dirname, "../..");
const BASE = "/course/kcsp/";
const BROWSERS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

export default async function serve({ provide }) {
  const chromium = orSkip(
    process.env.KCSP_CHROMIUM ?? findProgram(...BROWSERS),
    "Chromium (set KCSP_CHROMIUM to its path)",
  );
  const firefox = orSkip(
    process.env.KCSP_FIREFOX ?? findProgram("firefox-esr", "firefox"),
    "Firefox (set KCSP_FIREFOX to its path)",
  );
  const webkit = orSkip(findProgram("xvfb-run") && findProgram("WebKitWebDriver"), "WebKitWebDriver and xvfb-run");
  if (!chromium && !firefox && !webkit) return undefined;
  const [port, folder] = [await freePort(), join(ROOT, "site/.astro/tested")];
  // The test runner's own variables would make Vite build for development, and with the wrong base.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(NODE_ENV|MODE|DEV|PROD|SSR|BASE_URL|VITEST.*|TEST)$/.test(name),
  );
  const env = {
    ...Object.fromEntries(inherited),
    PORT: port,
    KCSP_BASE: BASE,
    KCSP_OUT: folder,
    KCSP_SITE: "https://example.org",
  };
  const child = spawn(process.execPath, [join(ROOT, "scripts/site.js"), "serve"], {
    env,
    stdio: ["ignore", "ignore", "inherit"],
  });
  const url = `http://localhost:${port}${BASE}`;
  while (!(await fetch(url).catch(() => undefined))?.ok) {
    if (child.exitCode !== null) throw new Error("The site did not build.");
    await new Promise((resume) => setTimeout(resume, 500));
  }
  if (chromium) provide("site", { url, folder, base: BASE, chromium });
  provide("engines", { url, firefox, webkit });
  return () => {
    child.kill();
    rmSync(folder, { recursive: true, force: true });
  };
}
