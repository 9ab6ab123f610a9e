// Drawing with a mouse, a finger or a pen. Dragging empty space, the wheel and pinching are left to the board.
import type { App } from "../app.ts";
import { addEdge, addVertex, moveVertex, sketchOf } from "../work/sketch.ts";
import { isSketch } from "../work/state.ts";
import type { Board } from "./board.ts";
import { describe } from "./picture.ts";
import { distance, type Pixel } from "./view.ts";

/** A press that strays less than this many pixels is a tap. */
const SLACK = 6;
/** Vertices closer together than this are not dragged, so that a map pans wherever it is touched. */
const LEAST_GAP = 30;

interface Press {
  start: Pixel;
  vertex?: number;
  moves: boolean;
  hasStrayed: boolean;
}

/** Adds an edge and selects it, so that its cost and colours can be set. */
export function join(app: App, from: number, to: number | number[]): void {
  if (app.commit((state) => addEdge(state, from, to)))
    app.select({ kind: "edge", index: sketchOf(app.state).edges.length - 1 });
}

export function mountPointer(app: App, board: Board, focusEditor: () => void): void {
  const { canvas } = board;
  const tip = app.find("#tip");
  let press: Press | undefined;

  function pointOf({ clientX, clientY }: MouseEvent): Pixel {
    const { left, top } = canvas.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }
  const reachOf = ({ pointerType }: PointerEvent): number => (pointerType === "touch" ? 24 : 12);
  const isDrawing = (): boolean => app.find<HTMLInputElement>("[name=tool][value=draw]").checked;
  const isEditable = (): boolean =>
    isSketch(app.state.graph) && (board.view?.isClose || (board.view?.gap ?? 0) >= LEAST_GAP);

  function addVertexAt(point: Pixel): void {
    const { view } = board;
    board.holdStill();
    if (view && isSketch(app.state.graph)) app.commit((state) => addVertex(state, view.placeAt(point)));
  }

  function hover(event?: PointerEvent): void {
    const { view } = board;
    const item = event && view?.itemAt(pointOf(event), reachOf(event));
    board.hovered = item;
    board.refresh();
    tip.hidden = !item;
    const isGrabbable = item?.kind === "vertex" && isEditable();
    canvas.style.cursor = isGrabbable ? (isDrawing() ? "crosshair" : "move") : item ? "pointer" : "";
    if (!event || !view || !item) return;
    const [x, y] = pointOf(event);
    tip.textContent = describe(view.picture, item);
    tip.style.translate = `${Math.max(0, Math.min(x + 12, view.width - tip.offsetWidth))}px ${Math.max(0, y - 40)}px`;
  }

  function release(): void {
    press = board.preview = undefined;
    board.isHolding = false;
    board.refresh();
  }

  canvas.addEventListener("pointerdown", (event) => {
    if (!event.isPrimary || event.button !== 0) return release();
    // A name that is being typed is taken before the selection changes.
    canvas.focus({ preventScroll: true });
    const start = pointOf(event);
    const vertex = isEditable() ? board.view?.vertexAt(start, reachOf(event)) : undefined;
    press = { start, vertex, moves: event.shiftKey || !isDrawing(), hasStrayed: false };
    board.isHolding = vertex !== undefined;
    canvas.setPointerCapture(event.pointerId);
    hover();
  });

  canvas.addEventListener("pointermove", (event) => {
    if (!press) return event.pointerType === "touch" ? undefined : hover(event);
    const [point, { view }, { vertex }] = [pointOf(event), board, press];
    press.hasStrayed ||= distance(point, press.start) > SLACK;
    if (!press.hasStrayed || vertex === undefined || !view) return;
    board.holdStill();
    if (app.selection) app.select(undefined);
    if (press.moves) app.commit((state) => moveVertex(state, vertex, view.placeAt(point)), "move", press);
    else board.preview = { from: vertex, to: view.vertexAt(point, reachOf(event) + 12) ?? point };
    board.refresh();
  });

  canvas.addEventListener("pointerup", (event) => {
    const [ended, { view, preview }] = [press, board];
    release();
    if (!ended || !view) return;
    if (preview && preview.to !== preview.from) {
      if (Array.isArray(preview.to) && !view.shows(preview.to, 0)) return;
      join(app, preview.from, Array.isArray(preview.to) ? view.placeAt(preview.to) : preview.to);
      // On a phone, the keyboard would cover the graph after every edge.
      if (event.pointerType === "mouse") focusEditor();
    } else if (!ended.hasStrayed) {
      const item = view.itemAt(ended.start, reachOf(event));
      const isForVertex = !item && !app.selection && event.pointerType !== "mouse" && isDrawing() && isEditable();
      if (isForVertex) addVertexAt(ended.start);
      else app.select(item);
    }
  });

  canvas.addEventListener("dblclick", (event) => {
    if (!isEditable()) board.zoomBy(2, pointOf(event));
    else if (!board.view?.itemAt(pointOf(event), 12)) addVertexAt(pointOf(event));
  });
  canvas.addEventListener("pointercancel", release);
  canvas.addEventListener("pointerleave", () => hover());
  canvas.addEventListener("wheel", () => hover(), { passive: true, capture: true });
  app.on(["load", "edit"], release);
  addEventListener("keydown", ({ key }) => key === "Escape" && press && release());
}
