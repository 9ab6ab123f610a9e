// Where frames are shown. It keeps the height of the tallest, so that the page below does not jump.
import type { Frame } from "./data.js";
import type { Scene } from "./unpack.js";

/** Makes a frame's HTML safe to put in the page. */
export type Sanitise = (html: string) => Node | string;

export interface Stage {
  show(frame: Frame): void;
  /** Makes room for these frames too. */
  reserve(frames: Scene): void;
  stop(): void;
}

export function stageOf(picture: HTMLElement, status: HTMLElement, sanitise: Sanitise): Stage {
  let shown: Frame | undefined;
  let tallest: Scene = [];
  let width = picture.offsetWidth;

  function draw(frame: Frame): void {
    const content = sanitise(frame.html);
    if (typeof content === "string") picture.innerHTML = content;
    else picture.replaceChildren(content);
    status.textContent = frame.status;
    for (const box of [picture, status]) box.style.minHeight = `${box.offsetHeight}px`;
  }

  function measure(): void {
    for (const box of [picture, status]) box.style.minHeight = "";
    for (const frame of tallest) draw(frame());
    if (shown) draw(shown);
  }

  // Changing a size inside an observer's callback is reported as an error, so it waits for the next frame.
  const observer = new ResizeObserver(() => {
    if (picture.offsetWidth !== width) requestAnimationFrame(measure);
    width = picture.offsetWidth;
  });
  observer.observe(picture);

  return {
    show(frame) {
      shown = frame;
      draw(frame);
    },
    reserve(frames) {
      tallest = frames;
      measure();
    },
    stop: () => observer.disconnect(),
  };
}
