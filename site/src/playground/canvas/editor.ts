// The card beside the selected vertex or edge.
import { closest } from "../../shared/dom.ts";
import type { App } from "../app.ts";
import { renameVertex, reverseEdge, setCost } from "../work/sketch.ts";
import { isSketch } from "../work/state.ts";
import type { Board } from "./board.ts";
import { makeEnd, removeSelected } from "./keys.ts";
import { describe } from "./picture.ts";
import { mountSwatches } from "./swatches.ts";
import { distance, type Pixel, type View } from "./view.ts";

const CLEARANCE = 30;
const MARGIN = 8;

/** The corner for a card of this size: near the anchor, within the canvas, and over as few vertices as may be. */
function cornerFor(view: View, anchor: Pixel, [width, height]: Pixel): Pixel {
  const vertices = view.picture.names.length > 500 ? [] : view.picture.names.map((_, v) => view.pixelOf(v));
  const within = (value: number, most: number): number => Math.max(MARGIN, Math.min(most - MARGIN, value));
  const lefts = [-width / 2, CLEARANCE, -width - CLEARANCE].map((dx) => within(anchor[0] + dx, view.width - width));
  const drops = [CLEARANCE, -height - CLEARANCE, -height / 2, 3 * CLEARANCE, -height - 3 * CLEARANCE, 1e4, -1e4];
  const corners = lefts.flatMap((x) => drops.map((dy): Pixel => [x, within(anchor[1] + dy, view.height - height)]));
  function harm([left, top]: Pixel): number {
    const covers = ([x, y]: Pixel): boolean =>
      x > left - 22 && x < left + width + 22 && y > top - 22 && y < top + height + 22;
    const remoteness = distance(anchor, [left + width / 2, top + height / 2]) / 400;
    const coversTools = top < 56 || top + height > view.height - 56;
    return (
      1000 * Number(covers(anchor)) +
      Math.min(4, vertices.filter(covers).length) +
      0.8 * Number(coversTools) +
      remoteness
    );
  }
  return corners.reduce((best, corner) => (harm(corner) < harm(best) ? corner : best));
}

/** Gives the function that moves the keyboard's focus into the card. */
export function mountEditor(app: App, board: Board): () => void {
  const card = app.find("#editor");
  const [name, cost] = ["name", "cost"].map((field) => app.find<HTMLInputElement>(`#editor [name=${field}]`));

  function place(): void {
    const [{ view }, { selection }] = [board, app];
    card.hidden = !view || !selection || board.preview !== undefined;
    if (card.hidden || !view || !selection) return;
    const [left, top] = cornerFor(view, view.anchorOf(selection), [card.offsetWidth, card.offsetHeight]);
    card.style.translate = `${Math.round(left)}px ${Math.round(top)}px`;
  }

  app.on(["load", "select", "edit"], (change) => {
    const { selection, picture, state } = app;
    if (!selection || !picture) return place();
    const { kind, index } = selection;
    const conditions = [kind, isSketch(state.graph) ? "editable" : "fixed", picture.directed && "directed"];
    for (const part of card.querySelectorAll<HTMLElement>("[data-when]"))
      part.hidden = !part.dataset.when?.split(" ").every((condition) => conditions.includes(condition));
    app.find("#editor .described").textContent = describe(picture, selection);
    for (const end of ["source", "target"] as const)
      app
        .find(`[data-action=${end}]`)
        .setAttribute("aria-pressed", String(state.settings[end] === picture.names[index]));
    const field = kind === "vertex" ? name : cost;
    if (change === "select" || field !== document.activeElement)
      field.value = kind === "vertex" ? picture.names[index] : String(picture.cost[index]);
    place();
  });
  board.onFrame.push(place);

  name.addEventListener("change", () => {
    const { selection } = app;
    if (selection?.kind === "vertex") app.commit((state) => renameVertex(state, selection.index, name.value));
  });
  cost.addEventListener("input", () => {
    const { selection } = app;
    // A number that is only half typed is no mistake.
    if (selection?.kind === "edge" && !/^[.,]?$|e[+-]?$/i.test(cost.value))
      app.commit((state) => setCost(state, selection.index, cost.value), "edit", selection);
  });
  cost.addEventListener("focus", () => cost.select());
  cost.addEventListener("blur", () => {
    if (app.selection?.kind === "edge") cost.value = String(app.picture?.cost[app.selection.index]);
  });
  card.addEventListener("keydown", (event) => {
    const isDone = event.key === "Escape" || (event.key === "Enter" && closest(event, "[name=name], [name=cost]"));
    if (!isDone) return;
    board.canvas.focus();
    if (event.key === "Escape") app.select(undefined);
  });
  for (const end of ["source", "target"] as const) app.onAction(end, () => makeEnd(app, end));
  app.onAction("reverse", () => app.commit((state) => reverseEdge(state, app.selection?.index ?? 0)));
  app.onAction("delete", () => {
    removeSelected(app);
    board.canvas.focus();
  });
  mountSwatches(app);

  return () => {
    place();
    const fields = card.querySelectorAll<HTMLElement>("input, button");
    [...fields].find((field) => field.offsetParent !== null)?.focus({ preventScroll: true });
    if (document.activeElement === name) name.select();
  };
}
