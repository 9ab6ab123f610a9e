// Back, Play, Forward and the slider of steps. Nothing plays until the reader asks.
import type { Frame } from "./data.js";
import type { Scene } from "./unpack.js";

const MS_PER_STEP = { usual: 700, reducedMotion: 1600 };

export interface Steps {
  /** Shows another scene at the same step, or at its end if the last one was at its end. */
  setScene(scene: Scene): void;
  pause(): void;
}

export function stepsOf(bar: HTMLElement, show: (frame: Frame) => void): Steps {
  const [back, play, forward] = bar.querySelectorAll("button");
  const slider = bar.querySelector("input") as HTMLInputElement;
  const counter = bar.querySelector("output") as HTMLOutputElement;
  let scene: Scene = [];
  let step = 0;
  let timer: ReturnType<typeof setInterval> | undefined;
  /** Whether the reader has gone to the last step. It outlasts a scene that has only one. */
  let atEnd = false;

  function pause(): void {
    clearInterval(timer);
    timer = undefined;
    play.textContent = "Play";
  }

  function goTo(wanted: number): void {
    const last = scene.length - 1;
    step = Math.max(0, Math.min(last, wanted));
    if (last > 0) atEnd = step === last;
    slider.max = String(last);
    slider.value = String(step);
    counter.textContent = `Step ${step + 1} of ${scene.length}`;
    counter.style.minWidth = `${8 + 2 * String(scene.length).length}ch`;
    slider.setAttribute("aria-valuetext", counter.textContent);
    // A button that is really disabled would lose the keyboard's focus.
    back.setAttribute("aria-disabled", String(step === 0));
    forward.setAttribute("aria-disabled", String(step === last));
    play.setAttribute("aria-disabled", String(last === 0));
    if (step === last) pause();
    show(scene[step]());
  }

  function move(wanted: number): void {
    pause();
    goTo(wanted);
  }

  back.onclick = () => move(step - 1);
  forward.onclick = () => move(step + 1);
  slider.oninput = () => move(Number(slider.value));
  play.onclick = () => {
    if (timer || scene.length < 2) return pause();
    if (atEnd) goTo(0);
    const calm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    play.textContent = "Pause";
    timer = setInterval(
      () => (bar.isConnected ? goTo(step + 1) : pause()),
      calm ? MS_PER_STEP.reducedMotion : MS_PER_STEP.usual,
    );
  };
  bar.onkeydown = (event) => {
    const wanted = { ArrowLeft: step - 1, ArrowRight: step + 1, Home: 0, End: scene.length - 1 }[event.key];
    if (wanted === undefined || event.altKey || event.metaKey || scene.length === 0) return;
    event.preventDefault();
    event.stopPropagation();
    move(wanted);
  };

  return {
    setScene(next) {
      scene = next;
      if (scene.length > 1) bar.hidden = false;
      for (const input of [back, play, forward, slider]) input.disabled = false;
      move(atEnd ? Infinity : step);
    },
    pause,
  };
}
