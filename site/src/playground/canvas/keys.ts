// Drawing with the keyboard, while the canvas has the focus.
import type { App } from "../app.ts";
import { addVertex, moveVertex, remove, setEnd, sketchOf, withSettings, type Item } from "../work/sketch.ts";
import { isSketch } from "../work/state.ts";
import type { Board } from "./board.ts";
import { describe } from "./picture.ts";
import { join } from "./pointer.ts";
import type { Pixel, View } from "./view.ts";

const ARROWS: Record<string, Pixel> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
export const ZOOM_STEP = 1.5;

export function removeSelected(app: App): void {
  const { selection } = app;
  if (!selection) return;
  app.select(undefined);
  app.commit((state) => remove(state, selection));
}

export function makeEnd(app: App, end: "source" | "target"): void {
  const { selection, picture } = app;
  if (selection?.kind !== "vertex" || !picture) return;
  const { index } = selection;
  app.commit((state) =>
    isSketch(state.graph) ? setEnd(state, index, end) : withSettings(state, { [end]: picture.names[index] }),
  );
}

/** The first point on a spiral about `centre` that is in sight and clear of every vertex. */
function freePoint(view: View, centre: Pixel): Pixel {
  for (let turn = 0; turn < 200; turn++) {
    const reach = turn === 0 ? 0 : 110 + 3 * turn;
    const point: Pixel = [
      centre[0] + reach * Math.cos(0.9 * (turn - 1)),
      centre[1] + reach * Math.sin(0.9 * (turn - 1)),
    ];
    if (view.shows(point, -40) && view.vertexAt(point, 90) === undefined) return point;
  }
  return centre;
}

export function mountKeys(app: App, board: Board, focusEditor: () => void): void {
  const say = (words: string): void => void (app.find("#spoken").textContent = words);

  function step({ picture }: View, by: number): void {
    const [{ selection }, { preview }] = [app, board];
    const vertexCount = picture.names.length;
    const count = vertexCount + (preview ? 0 : picture.from.length);
    if (count === 0) return;
    const current = selection ? selection.index + (selection.kind === "edge" ? vertexCount : 0) : Math.min(0, -by);
    const next = (current + by + count) % count;
    const item: Item =
      next < vertexCount ? { kind: "vertex", index: next } : { kind: "edge", index: next - vertexCount };
    if (preview) preview.to = next;
    board.reveal(item);
    app.select(item);
  }

  function newVertex(view: View): void {
    const from = board.preview?.from;
    const centre = app.selection ? view.anchorOf(app.selection) : ([view.width / 2, view.height / 2] as Pixel);
    const place = view.placeAt(freePoint(view, centre));
    board.holdStill();
    if (from !== undefined) return finishEdge(from, place);
    if (app.commit((state) => addVertex(state, place)))
      app.select({ kind: "vertex", index: sketchOf(app.state).vertices.length - 1 });
  }

  function finishEdge(from: number, to: number | number[]): void {
    board.preview = undefined;
    if (from === to) return board.refresh();
    join(app, from, to);
    focusEditor();
  }

  function edge(): void {
    const { selection } = app;
    if (selection?.kind !== "vertex" || !isSketch(app.state.graph)) return say("Select a vertex first, with Space.");
    if (board.preview) return finishEdge(board.preview.from, selection.index);
    board.preview = { from: selection.index, to: selection.index };
    board.refresh();
    app.notify("Choose the other end with Space and press Enter, or press N to end at a new vertex.");
  }

  function arrow(view: View, [dx, dy]: Pixel): void {
    const { selection } = app;
    if (selection?.kind !== "vertex" || !isSketch(app.state.graph)) return board.panBy([-60 * dx, -60 * dy]);
    const [x, y] = view.pixelOf(selection.index);
    app.commit(
      (state) => moveVertex(state, selection.index, view.placeAt([x + 12 * dx, y + 12 * dy])),
      "move",
      selection,
    );
  }

  board.canvas.addEventListener("keydown", (event) => {
    const { view } = board;
    if (!view || event.ctrlKey || event.metaKey || event.altKey) return;
    // The digit then lands in the field of the cost.
    if (app.selection?.kind === "edge" && /^[\d.]$/.test(event.key)) return focusEditor();
    const actions: Record<string, () => void> = {
      " ": () => step(view, event.shiftKey ? -1 : 1),
      n: () => newVertex(view),
      e: edge,
      s: () => makeEnd(app, "source"),
      t: () => makeEnd(app, "target"),
      enter: () => (board.preview ? edge() : focusEditor()),
      delete: () => removeSelected(app),
      backspace: () => removeSelected(app),
      escape() {
        board.preview = undefined;
        app.notify("");
        app.select(undefined);
      },
      "+": () => board.zoomBy(ZOOM_STEP),
      "=": () => board.zoomBy(ZOOM_STEP),
      "-": () => board.zoomBy(1 / ZOOM_STEP),
      "0": () => board.fit(),
    };
    const act = event.key in ARROWS ? () => arrow(view, ARROWS[event.key]) : actions[event.key.toLowerCase()];
    if (!act) return;
    event.preventDefault();
    act();
  });

  app.on(["select"], () => {
    const { selection, picture } = app;
    say(selection && picture ? `${selection.kind} ${describe(picture, selection)}` : "");
  });
}
