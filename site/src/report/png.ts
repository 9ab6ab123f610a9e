import { addressOf, type Standalone } from "./standalone.ts";

/** 300 dots per inch, where an inch is 96 CSS pixels. */
const SCALE = 300 / 96;
/** Safari on a phone draws no larger canvas. */
const MOST_PIXELS = 16_000_000;
/** The signature and the first chunk of any PNG. */
const HEADER_BYTES = 33;
/** The chunk that tells Word the resolution: its length, "pHYs", 11811 dots each way, "per metre", and its checksum. */
const RESOLUTION = new Uint8Array([0, 0, 0, 9, 112, 72, 89, 115, 0, 0, 46, 35, 0, 0, 46, 35, 1, 120, 165, 63, 118]);

/** The figure on white, at the resolution of print. */
export async function pngOf(picture: Standalone): Promise<Blob> {
  const image = Object.assign(new Image(), { src: addressOf(picture) });
  await image.decode();
  const scale = Math.min(SCALE, Math.sqrt(MOST_PIXELS / (picture.width * picture.height)));
  const [width, height] = [picture.width, picture.height].map((length) => Math.round(scale * length));
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d");
  if (context) {
    context.fillStyle = "#fff";
    context.fillRect(0, 0, width, height);
    context.drawImage(image, 0, 0, width, height);
  }
  const png = context && (await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve)));
  if (!png) throw new Error("The browser could not make a PNG of this figure. Try the SVG.");
  return new Blob([png.slice(0, HEADER_BYTES), RESOLUTION, png.slice(HEADER_BYTES)]);
}
