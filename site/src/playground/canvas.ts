// The picture: drawing it, and editing it by mouse, touch and keys.
import { latestOnly, messageOf } from "../shared/dom.ts";
import { watchGestures, type Hit } from "../shared/pointer.ts";
import type { App } from "./app.ts";
import { addVertex, moveVertex, remove, sketchOf } from "./sketch.ts";
import { isSketch, type Viewport, type PlaygroundState } from "./state.ts";

const MARGIN = 36;
const ARROWS: Record<string, number[]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const HINTS: Record<string, string> = {
  move: "Drag a vertex to move it. Select a vertex or an edge to change it.",
  vertex: "Click or tap an empty spot to add a vertex.",
  edge: "Pick one vertex and then another, or drag between them.",
};

function fitted({ graph }: PlaygroundState, width: number): Viewport {
  const height = width < 500 ? 300 : 400;
  const vertices = isSketch(graph) ? graph.vertices : [];
  const [xs, ys] = [vertices.map(({ x }) => x), vertices.map(({ y }) => y)].map((values) =>
    values.length > 0 ? values : [0],
  );
  const span = (values: number[]): number => Math.max(...values) - Math.min(...values);
  const fit = Math.min((width - 2 * MARGIN) / span(xs), (height - 2 * MARGIN) / span(ys));
  const scale = Number.isFinite(fit) ? fit : 100;
  const centre = (values: number[], size: number): number =>
    size / 2 - scale * (Math.min(...values) + span(values) / 2);
  return { width, height, scale, shift: [centre(xs, width), centre(ys, height)] };
}

/** `join` adds an edge between two vertices, by name. Returns a function that finds a free position in view. */
export function mountCanvas(app: App, join: (from: string, to: string) => void): () => number[] {
  const element = app.find("#canvas");
  const tool = (): string => app.find<HTMLInputElement>("[name=tool]:checked").value;
  let view = fitted(app.state, element.clientWidth);
  let dragging = false;

  const toPixels = ({ x, y }: { x: number; y: number }): number[] => [
    view.scale * x + view.shift[0],
    view.height - view.scale * y - view.shift[1],
  ];
  function toPosition([x, y]: number[]): number[] {
    const inside = [
      Math.max(18, Math.min(view.width - 18, x)),
      view.height - Math.max(18, Math.min(view.height - 18, y)),
    ];
    const unit = 10 ** Math.ceil(Math.log10(view.scale));
    return inside.map((pixel, axis) => Math.round(((pixel - view.shift[axis]) / view.scale) * unit) / unit);
  }

  function markSelection(): void {
    element.querySelector(".selected")?.classList.remove("selected");
    if (app.selection)
      element.querySelector(`[data-${app.selection.kind}="${app.selection.index}"]`)?.classList.add("selected");
  }

  const redraw = latestOnly(async () => {
    try {
      element.innerHTML = await app.drawer.call("draw", { state: app.state, view, ...app.shown });
      markSelection();
    } catch (error) {
      element.textContent = messageOf(error);
    }
  });

  function connect(from: number, to: number): void {
    const { vertices } = sketchOf(app.state);
    join(vertices[from].id, vertices[to].id);
  }

  function tap({ vertex, edge, point }: Hit): void {
    if (!isSketch(app.state.graph)) return;
    const { selection } = app;
    if (vertex !== undefined && tool() === "edge" && selection?.kind === "vertex") {
      if (selection.index === vertex) app.select(undefined);
      else connect(selection.index, vertex);
    } else if (vertex !== undefined) app.select({ kind: "vertex", index: vertex });
    else if (tool() === "vertex") app.commit((state) => addVertex(state, toPosition(point)));
    else app.select(edge === undefined ? undefined : { kind: "edge", index: edge });
  }

  function drag(vertex: number, point: number[], over?: Hit): void {
    if (tool() !== "edge") app.commit((state) => moveVertex(state, vertex, toPosition(point)), "move", dragging);
    else if (over?.vertex !== undefined && over.vertex !== vertex) connect(vertex, over.vertex);
    else if (!dragging) app.select({ kind: "vertex", index: vertex });
    dragging = !over;
  }

  function press(event: KeyboardEvent): void {
    const { selection, state } = app;
    if (!isSketch(state.graph)) return;
    const { vertices, edges } = state.graph;
    if (event.key === " " && vertices.length > 0) {
      const count = vertices.length + edges.length;
      const now = selection ? selection.index + (selection.kind === "edge" ? vertices.length : 0) : -1;
      const next = (now + (event.shiftKey ? count - 1 : 1) + count) % count;
      app.select(
        next < vertices.length ? { kind: "vertex", index: next } : { kind: "edge", index: next - vertices.length },
      );
    } else if (selection?.kind === "vertex" && Object.hasOwn(ARROWS, event.key)) {
      const moved = toPixels(vertices[selection.index]).map((pixel, axis) => pixel + 12 * ARROWS[event.key][axis]);
      app.commit(() => moveVertex(state, selection.index, toPosition(moved)), "move", event.repeat);
    } else if (selection && ["Delete", "Backspace"].includes(event.key)) deleteSelection();
    else if (event.key === "Escape") app.select(undefined);
    else return;
    event.preventDefault();
  }

  function deleteSelection(): void {
    const { selection } = app;
    app.selection = undefined;
    if (selection) app.commit((state) => remove(state, selection));
  }

  function refit(): void {
    view = fitted(app.state, element.clientWidth);
    redraw();
  }

  const hint = (): void => void (app.find("#hint").textContent = isSketch(app.state.graph) ? HINTS[tool()] : "");
  watchGestures(element, { tap, drag });
  element.addEventListener("keydown", press);
  app.onAction("delete", deleteSelection);
  app.find(".tools-choice").addEventListener("change", () => app.select(undefined));
  new ResizeObserver(() => element.clientWidth !== view.width && refit()).observe(element);
  app.onChange((change) => {
    hint();
    markSelection();
    if (change === "load") refit();
    else redraw();
  });

  const handedOut: number[][] = [];
  app.onChange(() => (handedOut.length = 0));
  return () => {
    const taken = [...sketchOf(app.state).vertices.map(toPixels), ...handedOut];
    const spots = Array.from({ length: 35 }, (_, i) => [
      ((Math.floor(i / 5) + 0.5) / 7) * view.width,
      ((((i + 2) % 5) + 0.5) / 5) * view.height,
    ]);
    const room = ([x, y]: number[]): number =>
      Math.min(view.width / 3, ...taken.map(([a, b]) => Math.hypot(x - a, y - b)));
    const best = spots.reduce((a, b) => (room(b) > room(a) ? b : a));
    handedOut.push(best);
    return toPosition(best);
  };
}
