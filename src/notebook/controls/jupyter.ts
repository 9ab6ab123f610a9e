// The script in a Jupyter output. Front ends differ in when and where they run a script, so it does not look for the
// output that it came in: it starts every output that is waiting. Only trusted outputs have their data.
import type { ControlsData } from "./data.js";
import { mountControls } from "./mount.js";
import { CONTROLS_CSS } from "./styles.js";
import { unpack } from "./unpack.js";

async function start(script: Element): Promise<void> {
  script.className = "";
  const data: ControlsData = JSON.parse(script.textContent ?? "");
  const still = (await unpack(data.frames)).sceneAt(data.controls.map((control) => control.start))?.[0]();
  const element = script.previousElementSibling as HTMLElement;
  if (!still) return;
  element.before(Object.assign(document.createElement("style"), { textContent: CONTROLS_CSS }));
  element.dataset.lmSuppressShortcuts = "true"; // JupyterLab would take the arrow keys.
  mountControls(element, { ...data, still }, { sanitise: (html) => html });
}

const startAll = (): void => document.querySelectorAll("script.kcsp-controls-data").forEach(start);
startAll();
setTimeout(startAll);
