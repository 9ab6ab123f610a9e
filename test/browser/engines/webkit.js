// Drives WebKitGTK, which has Safari's engine, over plain WebDriver on a virtual display.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { vi } from "vitest";
import { freePort } from "../../support/ports.js";

const TAB = "\uE004";

/** The display, the driver and the browser all end when this script's input closes, even if the tests are killed. */
const SCRIPT = 'xvfb-run --auto-servernum "$@" & read -r line; kill 0';

const strokesOf = (text) => [...text].flatMap((key) => ["keyDown", "keyUp"].map((type) => ({ type, value: key })));

export async function openWebkit(driverPath, { proxyPort, env }) {
  const port = await freePort();
  const driver = spawn("sh", ["-c", SCRIPT, "sh", driverPath, `--port=${port}`, "--host=127.0.0.1"], {
    // In a process group of its own, which is what `kill 0` ends.
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
    env: { ...env, GDK_BACKEND: "x11", WEBKIT_DISABLE_COMPOSITING_MODE: "1" },
  });
  const ended = once(driver, "exit");
  async function end() {
    driver.stdin.end();
    await ended;
  }
  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit answered ${path} with ${value.error}: ${value.message}`);
    return value;
  }

  try {
    await vi.waitFor(() => send("GET", "/status"), { timeout: 60_000, interval: 200 });
    const address = `127.0.0.1:${proxyPort}`;
    const proxy = { proxyType: "manual", httpProxy: address, sslProxy: address, noProxy: ["localhost"] };
    const { sessionId } = await send("POST", "/session", { capabilities: { alwaysMatch: { proxy } } });
    const command = (name, body) => send("POST", `/session/${sessionId}/${name}`, body);
    const type = (text) => command("actions", { actions: [{ type: "key", id: "keyboard", actions: strokesOf(text) }] });
    return {
      goto: (url) => command("url", { url }),
      evaluate: (script, ...args) => command("execute/sync", { script: `return (${script})(...arguments)`, args }),
      type,
      pressTab: () => type(TAB),
      close: () => send("DELETE", `/session/${sessionId}`).finally(end),
    };
  } catch (error) {
    await end();
    throw error;
  }
}
