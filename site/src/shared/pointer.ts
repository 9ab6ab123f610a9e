// Taps and drags on a figure, by mouse or touch. The figure inside the container may be replaced at any moment.
import { closest } from "./dom.ts";

export interface Hit {
  vertex?: number;
  edge?: number;
  /** In the figure's own pixels. */
  point: [number, number];
}

export interface Gestures {
  tap(hit: Hit): void;
  /** Absent if vertices cannot be dragged. `over` is what lies under the pointer when it is let go. */
  drag?(vertex: number, point: [number, number], over?: Hit): void;
}

const DRAG_PIXELS = 4;

function hitAt(container: HTMLElement, { clientX, clientY }: PointerEvent): Hit {
  const matrix = container.querySelector("svg")?.getScreenCTM()?.inverse();
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(matrix);
  const { vertex, edge } = (document.elementFromPoint(clientX, clientY) as HTMLElement | null)?.dataset ?? {};
  return { vertex: vertex ? Number(vertex) : undefined, edge: edge ? Number(edge) : undefined, point: [x, y] };
}

export function watchGestures(container: HTMLElement, gestures: Gestures): void {
  let down: { event: PointerEvent; hit: Hit; moved: boolean } | undefined;
  container.addEventListener("pointerdown", (event) => {
    if (event.button !== 0 || !closest(event, "svg")) return;
    down = { event, hit: hitAt(container, event), moved: false };
    container.setPointerCapture(event.pointerId);
  });
  container.addEventListener("pointermove", (event) => {
    if (!down) return;
    down.moved ||= Math.hypot(event.clientX - down.event.clientX, event.clientY - down.event.clientY) > DRAG_PIXELS;
    if (down.moved && down.hit.vertex !== undefined) gestures.drag?.(down.hit.vertex, hitAt(container, event).point);
  });
  for (const type of ["pointerup", "pointercancel"] as const) {
    container.addEventListener(type, (event) => {
      const over = hitAt(container, event);
      if (down?.moved && down.hit.vertex !== undefined) gestures.drag?.(down.hit.vertex, over.point, over);
      else if (down && !down.moved && type === "pointerup") gestures.tap(down.hit);
      down = undefined;
    });
  }
  // A finger on a vertex drags it; anywhere else it scrolls the page.
  const hold = (event: TouchEvent): void =>
    void (gestures.drag && closest(event, "[data-vertex]") && event.preventDefault());
  container.addEventListener("touchstart", hold, { passive: false });
}
