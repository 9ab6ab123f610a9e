// The colours of the selected edge.
import type { Style } from "kcsp/figures";
import { closest, latestOnly } from "../../shared/dom.ts";
import type { App } from "../app.ts";
import { checkedName, setColours } from "../work/sketch.ts";
import { isSketch } from "../work/state.ts";

/** Offered beside the graph's own colours, until there are this many swatches. */
const SPARE = ["red", "blue", "green", "orange", "purple", "teal"];
const MOST_SWATCHES = 30;

/** A dot in the colour's hue, and its name. */
export function swatchOf(tag: "button" | "li", colour: string, style: Style | undefined): HTMLElement {
  const element = Object.assign(document.createElement(tag), { className: "swatch", textContent: colour });
  if (style) element.style.cssText = `--hue: ${style.hue}; --casing: ${style.casing ?? style.hue}`;
  return element;
}

/** Keeps the styles, and the remarks on names that look alike, up to date with the graph. */
export function mountStyles(app: App): void {
  let styled: unknown;
  const update = latestOnly(async () => {
    const { graph } = app.state;
    if (graph === styled) return;
    // If the worker fails, the edges stay grey, and opening a graph has said why.
    const found = await app.drawer.call("look", { graph, spare: SPARE }).catch(() => undefined);
    if (!found) return;
    [styled, app.styles] = [graph, found.styles];
    app.find("#doubts").textContent = found.doubts.join(" ");
    app.announce("styles");
  });
  app.on(["load", "edit"], (change) => {
    if (change === "load") styled = undefined;
    update();
  });
}

export function mountSwatches(app: App): void {
  const list = app.find("#swatches");
  const several = app.find<HTMLInputElement>("[name=several]");
  const typed = app.find<HTMLInputElement>("[name=new-colour]");

  function chosen(): string[] {
    const { selection, picture } = app;
    return selection?.kind === "edge" && picture ? picture.sets[picture.set[selection.index]] : [];
  }

  function choose(coloursAfter: () => string[]): void {
    const { selection } = app;
    if (selection) app.commit((state) => setColours(state, selection.index, coloursAfter()));
  }

  /** The swatches hold still while one edge is selected, even if a colour loses its last edge. */
  let offered: string[] = [];
  app.on(["select", "edit", "styles"], (change) => {
    const { graph } = app.state;
    if (app.selection?.kind !== "edge" || !isSketch(graph)) return;
    if (change === "select") {
      const others = graph.colours.filter((colour) => !SPARE.includes(colour));
      const spare = SPARE.filter((colour) => graph.colours.includes(colour) || others.length < SPARE.length);
      offered = [...spare, ...others].slice(0, MOST_SWATCHES);
      several.checked = chosen().length > 1;
    }
    offered = [...new Set([...offered, ...chosen()])];
    const focused = [...list.children].indexOf(document.activeElement as Element);
    list.replaceChildren(
      ...offered.map((colour) => {
        const button = swatchOf("button", colour, app.styles.get(colour));
        button.setAttribute("aria-pressed", String(chosen().includes(colour)));
        return button;
      }),
    );
    (list.children[focused] as HTMLElement | undefined)?.focus();
    app.find('[data-action="no-colour"]').setAttribute("aria-pressed", String(chosen().length === 0));
  });

  list.addEventListener("click", (event) => {
    const colour = closest(event, "button")?.textContent;
    if (!colour) return;
    if (!several.checked && !event.shiftKey) return choose(() => [colour]);
    choose(() => (chosen().includes(colour) ? chosen().filter((other) => other !== colour) : [...chosen(), colour]));
  });
  app.onAction("no-colour", () => choose(() => []));
  typed.addEventListener("change", () => {
    const { value } = typed;
    typed.value = "";
    if (value) choose(() => [...(several.checked ? chosen() : []), checkedName(value, "colour")]);
  });
}
