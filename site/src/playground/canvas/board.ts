// The canvas: its size, zoom and pan, and when it is painted.
import { select } from "d3-selection";
import { zoom, zoomIdentity, type ZoomTransform } from "d3-zoom";
import type { Route } from "kcsp/solver";
import type { App } from "../app.ts";
import type { Item } from "../work/sketch.ts";
import { Brush } from "./brush.ts";
import { fitted } from "./fit.ts";
import { paintMarks, type Preview } from "./paint-marks.ts";
import { paint } from "./paint.ts";
import { View, type Pixel } from "./view.ts";

/** A picture that takes longer than this to paint is slid and stretched during a gesture, and painted after it. */
const SLOW_MS = 12;
const EDGES = { neverSlow: 200, alwaysSlow: 5000 };
const REST_MS = 120;
/** The most pixels between neighbours that zooming gives. */
const WIDEST_GAP = 900;

export class Board {
  readonly canvas: HTMLCanvasElement;
  /** While a vertex is dragged, the picture does not pan. */
  isHolding = false;
  hovered?: Item;
  preview?: Preview;
  /** Told after every frame. */
  readonly onFrame: (() => void)[] = [];
  private transform: ZoomTransform = zoomIdentity;
  private size: Pixel = [1, 1];
  /** What is kept in view as the canvas changes size, until the reader pans, zooms or draws. */
  private fitting?: { route?: Route } = {};
  private awaitsRoute = false;
  private readonly behaviour = zoom<HTMLCanvasElement, unknown>();
  /** The last painting, without the marks that follow the pointer. */
  private readonly layer: HTMLCanvasElement;
  private painted?: { transform: ZoomTransform; isSlow: boolean };
  private isStale = true;
  private frame?: number;
  private rest?: ReturnType<typeof setTimeout>;

  constructor(private readonly app: App) {
    this.canvas = app.find("#canvas");
    this.layer = app.find("#layer");
    this.behaviour
      .filter((event) => !event.button && (!this.isHolding || event.touches?.length > 1))
      .on("zoom", ({ transform }) => this.moved(transform));
    select(this.canvas).call(this.behaviour).on("dblclick.zoom", null);
    new ResizeObserver(() => this.resize()).observe(this.canvas);
    new MutationObserver(() => this.repaint()).observe(document.documentElement, { attributeFilter: ["data-theme"] });
    void document.fonts.ready.then(() => this.repaint());
    app.on(["load", "edit", "move", "answer", "styles"], (change) => {
      if (change === "load" || change === "edit") this.hovered = this.preview = undefined;
      if (change === "load") this.fit();
      if (change === "answer" && this.awaitsRoute && this.fitting) this.fit(app.route);
      if (change !== "styles") this.awaitsRoute = change === "load";
      this.repaint();
    });
    app.on(["select"], () => this.refresh());
  }

  get view(): View | undefined {
    return this.app.picture && new View(this.app.picture, this.transform, ...this.size);
  }

  /** Keeps the picture where it is when the canvas changes size, as it must once the reader draws on it. */
  holdStill(): void {
    this.fitting = undefined;
  }

  /** Shows the whole graph or, given a route on a map, the part round it. */
  fit(route?: Route): void {
    const { picture } = this.app;
    if (!picture) return;
    const { k } = fitted(picture, this.size);
    this.behaviour.scaleExtent([k / 8, Math.max(8 * k, WIDEST_GAP / picture.spacing)]);
    this.behaviour.transform(select(this.canvas), fitted(picture, this.size, route));
    this.fitting = { route };
  }

  zoomBy(factor: number, about?: Pixel): void {
    this.behaviour.scaleBy(select(this.canvas), factor, about);
  }

  panBy([dx, dy]: Pixel): void {
    this.behaviour.translateBy(select(this.canvas), dx / this.transform.k, dy / this.transform.k);
  }

  /** Brings an item to the middle if it is out of sight. */
  reveal(item: Item): void {
    const { view } = this;
    const anchor = view?.anchorOf(item);
    if (view && anchor && !view.shows(anchor, -30))
      this.panBy([view.width / 2 - anchor[0], view.height / 2 - anchor[1]]);
  }

  /** Draws the marks afresh, in the next frame. */
  refresh(): void {
    this.frame ??= requestAnimationFrame(() => this.draw());
  }

  private repaint(): void {
    this.isStale = true;
    this.refresh();
  }

  private moved(transform: ZoomTransform): void {
    [this.transform, this.fitting] = [transform, undefined];
    if (!this.painted?.isSlow) return this.repaint();
    clearTimeout(this.rest);
    this.rest = setTimeout(() => this.repaint(), REST_MS);
    this.refresh();
  }

  private resize(): void {
    this.size = [this.canvas.clientWidth, this.canvas.clientHeight];
    if (this.fitting) this.fit(this.fitting.route);
    this.repaint();
  }

  private cleared(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
    const [width, height] = this.size.map((length) => Math.round(length * devicePixelRatio));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const context = canvas.getContext("2d") as CanvasRenderingContext2D;
    context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    context.clearRect(0, 0, ...this.size);
    return context;
  }

  private draw(): void {
    this.frame = undefined;
    const { view, transform } = this;
    if (this.isStale || !this.painted) {
      const started = performance.now();
      const context = this.cleared(this.layer);
      if (view) paint(context, view, this.app);
      // A browser may put off the real work, so a large graph counts as slow whatever the clock says.
      const edges = view?.picture.from.length ?? 0;
      const isSlow = edges > EDGES.alwaysSlow || (edges > EDGES.neverSlow && performance.now() - started > SLOW_MS);
      [this.painted, this.isStale] = [{ transform, isSlow }, false];
    }
    const before = this.painted.transform;
    const scale = transform.k / before.k;
    this.layer.style.transform = `translate(${transform.x - scale * before.x}px, ${transform.y - scale * before.y}px) scale(${scale})`;
    const brush = new Brush(this.cleared(this.canvas));
    if (view) paintMarks(brush, view, [this.hovered, this.app.selection], this.preview);
    for (const listener of this.onFrame) listener();
  }
}
