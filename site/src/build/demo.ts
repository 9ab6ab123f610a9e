// A demo's controls and first view, rendered at build time, so that it reads without scripts and nothing moves when it starts.
import { escapeMarkup } from "kcsp/figures";
import type { Control, Demo, Values, View } from "../demos/parts/types.ts";

const DEMOS = import.meta.glob<Demo>("../demos/*.ts", { import: "default", eager: true });

function controlHtml(control: Control, id: string, value: string, view: View): string {
  const named = `id="${id}" name="${control.name}"`;
  const label = `<label for="${id}">${escapeMarkup(control.label)}</label>`;
  const text = escapeMarkup(value);
  switch (control.kind) {
    case "hidden":
      return `<input type="hidden" ${named} value="${text}">`;
    case "button":
      return `<button type="button" data-press="${control.name}">${escapeMarkup(control.label)}</button>`;
    case "checkbox":
      return `<span class="control"><input type="checkbox" ${named}${value ? " checked" : ""}>${label}</span>`;
    case "select": {
      const options = Object.entries(control.options).map(
        ([own, title]) => `<option value="${own}"${own === value ? " selected" : ""}>${escapeMarkup(title)}</option>`,
      );
      return `<span class="control">${label}<select ${named}>${options.join("")}</select></span>`;
    }
    case "text": {
      const list = view.suggestions ? ` list="${id}-list"` : "";
      const options = view.suggestions?.map((own) => `<option value="${escapeMarkup(own)}">`).join("");
      const input = `<input type="text" ${named} value="${text}" autocapitalize="off" spellcheck="false"${list}>`;
      return `<span class="control grow">${label}${input}${list && `<datalist id="${id}-list">${options}</datalist>`}</span>`;
    }
    case "range": {
      const { min, step = 1, stepper } = control;
      const range = `<input type="range" ${named} min="${min}" max="${view.most?.[control.name] ?? control.max}" step="${step}" value="${text}">`;
      const move = (by: number, title: string): string =>
        stepper ? `<button type="button" data-move="${by}" data-for="${control.name}">${title}</button>` : "";
      return `<span class="control grow${stepper ? " stepper" : ""}">${label}<output for="${id}" aria-live="off">${text}</output>${range}${move(-1, "Back")}${move(1, "Forward")}</span>`;
    }
  }
}

export async function demoHtml(name: string): Promise<string> {
  const demo = DEMOS[`../demos/${name}.ts`];
  if (!demo) throw new Error(`A notebook asks for the demo "${name}", which is not in site/src/demos.`);
  const initial: Values = Object.fromEntries(demo.controls.map((control) => [control.name, control.value ?? ""]));
  const view = await demo.render(initial, "");
  const values = { ...initial, ...view.values };
  const controls = demo.controls.map((control) =>
    controlHtml(control, `${name}-${control.name}`, values[control.name], view),
  );
  return `<form class="demo not-content" data-demo="${name}"${demo.draggable ? " data-draggable" : ""} autocomplete="off" data-pagefind-ignore>
<div class="controls scripted">${controls.join("")}</div>
<p class="status" role="status">${escapeMarkup(view.status)}</p><div class="view">${view.html}</div></form>`;
}
