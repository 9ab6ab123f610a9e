// One panel is open at a time, beside the canvas or, on a phone, over it.
import type { App } from "../app.ts";

export class Panels {
  private current?: string;
  private readonly listeners: (() => void)[] = [];

  constructor(private readonly app: App) {
    app.onAction("panel", (button) => {
      const id = button.getAttribute("aria-controls") ?? undefined;
      this.show(id === this.current ? undefined : id);
    });
    app.onAction("close", () => this.show(undefined));
    app.find(".sheets").addEventListener("keydown", ({ key }) => key === "Escape" && this.show(undefined));
  }

  get open(): string | undefined {
    return this.current;
  }

  onShow(listener: () => void): void {
    this.listeners.push(listener);
  }

  show(id: string | undefined): void {
    const { root } = this.app;
    const before = this.current;
    if (id === before) return;
    this.current = id;
    for (const sheet of root.querySelectorAll<HTMLElement>(".sheet")) sheet.hidden = sheet.id !== id;
    for (const button of root.querySelectorAll("[data-action=panel]"))
      button.setAttribute("aria-expanded", String(button.getAttribute("aria-controls") === id));
    const opener =
      root.querySelector<HTMLElement>(`[aria-controls="${before}"]`) ?? this.app.find<HTMLElement>("#canvas");
    (id ? this.app.find(`#${id}`) : opener).focus({ preventScroll: true });
    for (const listener of this.listeners) listener();
  }
}
