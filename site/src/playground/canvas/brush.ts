// Strokes, discs and text on the canvas, in the page's theme.
import type { Pixel, Track } from "./view.ts";

const CELL = 6;

export class Brush {
  readonly paper: string;
  readonly ink: string;
  readonly quiet: string;
  readonly accent: string;
  private readonly family: string;
  /** The cells of a coarse grid that text or vertices already cover. */
  private readonly covered = new Set<number>();

  constructor(readonly context: CanvasRenderingContext2D) {
    const style = getComputedStyle(context.canvas);
    [this.paper, this.ink, this.quiet, this.accent] = ["--paper", "--ink", "--quiet", "--sl-color-text-accent"].map(
      (name) => style.getPropertyValue(name),
    );
    this.family = style.fontFamily;
  }

  stroke(tracks: Track[], hue: string, width: number, dash: number[] = []): void {
    const { context } = this;
    context.beginPath();
    for (const [start, control, end] of tracks) {
      context.moveTo(...start);
      context.quadraticCurveTo(...control, ...end);
    }
    Object.assign(context, { strokeStyle: hue, lineWidth: width, lineCap: dash.length > 0 ? "butt" : "round" });
    context.setLineDash(dash);
    context.stroke();
    context.setLineDash([]);
  }

  discs(centres: Pixel[], radius: number, fill?: string, rim?: string, width = 1.5): void {
    const { context } = this;
    context.beginPath();
    for (const [x, y] of centres) {
      context.moveTo(x + radius, y);
      context.arc(x, y, radius, 0, 2 * Math.PI);
    }
    Object.assign(context, { fillStyle: fill, strokeStyle: rim, lineWidth: width });
    if (fill) context.fill();
    if (rim) context.stroke();
  }

  setFont(size: number, weight: number): void {
    Object.assign(this.context, {
      font: `${weight} ${size}px ${this.family}`,
      textAlign: "center",
      textBaseline: "middle",
    });
  }

  widthOf(text: string): number {
    return this.context.measureText(text).width;
  }

  /** With a `halo`, the text stays legible over lines. */
  write(text: string, [x, y]: Pixel, hue: string, halo = true): void {
    const { context } = this;
    Object.assign(context, { fillStyle: hue, strokeStyle: this.paper, lineWidth: 4.5, lineJoin: "round" });
    if (halo) context.strokeText(text, x, y + 0.5);
    context.fillText(text, x, y + 0.5);
  }

  /** Reserves a box about a centre. Unless `force` is set, it refuses one that overlaps another. */
  claim([x, y]: Pixel, width: number, height: number, force = false): boolean {
    const cells: number[] = [];
    for (let i = Math.round((x - width / 2) / CELL); i < (x + width / 2) / CELL; i++)
      for (let j = Math.round((y - height / 2) / CELL); j < (y + height / 2) / CELL; j++) cells.push(4096 * i + j);
    if (!force && cells.some((cell) => this.covered.has(cell))) return false;
    for (const cell of cells) this.covered.add(cell);
    return true;
  }
}
