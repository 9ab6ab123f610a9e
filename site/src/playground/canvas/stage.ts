// The canvas, and the tools that float over it.
import { closest } from "../../shared/dom.ts";
import type { App } from "../app.ts";
import { isSketch } from "../work/state.ts";
import { Board } from "./board.ts";
import { mountEditor } from "./editor.ts";
import { mountKeys, ZOOM_STEP } from "./keys.ts";
import { mountPointer } from "./pointer.ts";
import { mountStyles } from "./swatches.ts";

function hintFor({ state: { graph }, picture }: App, tool: string): string {
  const isTouched = matchMedia("(pointer: coarse)").matches;
  const add = isTouched ? "Tap" : "Double-click";
  if (!isSketch(graph))
    return picture
      ? `${picture.names.length} vertices: too large to edit. Zoom in for costs.`
      : `${graph.summary}: too large to draw, but it can be solved.`;
  if (graph.vertices.length === 0) return `${add} anywhere to make the first vertex.`;
  if (graph.vertices.length > 100) return "Zoom in for names and costs, and to edit.";
  if (tool === "move") return "Drag a vertex to move it.";
  return `Drag from a vertex to make an edge. ${add} empty space for a vertex.`;
}

function mountHistory(app: App): void {
  for (const direction of ["undo", "redo"] as const) {
    const [stack, button] = [direction === "undo" ? app.past : app.future, `[data-action="${direction}"]`];
    app.onAction(direction, () => app.travel(direction));
    app.on(["load", "edit", "move"], () => (app.find<HTMLButtonElement>(button).disabled = stack.length === 0));
  }
  addEventListener("keydown", (event) => {
    const key = event.key?.toLowerCase();
    // The cost has the focus just after an edge is drawn, which is when Undo is most wanted.
    const isTyping = closest(event, "input:is([type=text], [type=search], [type=number]):not([name=cost])");
    if (!(event.ctrlKey || event.metaKey) || !["z", "y"].includes(key) || isTyping) return;
    event.preventDefault();
    if (closest(event, "#editor")) app.find("#canvas").focus();
    app.travel(key === "y" || event.shiftKey ? "redo" : "undo");
  });
}

export function mountStage(app: App): Board {
  const board = new Board(app);
  const focusEditor = mountEditor(app, board);
  mountPointer(app, board, focusEditor);
  mountKeys(app, board, focusEditor);
  mountStyles(app);
  mountHistory(app);
  app.onAction("zoom-in", () => board.zoomBy(ZOOM_STEP));
  app.onAction("zoom-out", () => board.zoomBy(1 / ZOOM_STEP));
  app.onAction("fit", () => board.fit());
  app.onAction("dismiss", () => {
    if (app.find(".notice").dataset.kind === "busy") app.drawer.end();
    app.notify("");
  });

  const tools = app.find("#tools");
  function update(): void {
    tools.hidden = !isSketch(app.state.graph);
    app.find("#hint").textContent = hintFor(app, app.find<HTMLInputElement>("[name=tool]:checked").value);
    const { credit = "" } = app.state;
    app.find("#credit").hidden = !credit;
    app.find("#credit p").textContent = credit;
  }
  tools.addEventListener("change", update);
  app.on(["load", "edit"], (change) => {
    if (change === "load") app.find<HTMLInputElement>("[name=tool][value=draw]").checked = true;
    update();
  });
  return board;
}
