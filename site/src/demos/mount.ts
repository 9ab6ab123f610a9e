// Brings a pre-rendered demo to life. The worker, and with it the solver, loads at the first touch.
import type { Values, View } from "./types.ts";
import type { handlers } from "./worker.ts";
import { markSolved } from "../lesson/progress.ts";
import { isCorrect } from "../lesson/verdict.ts";
import { closest, find, messageOf } from "../shared/dom.ts";
import { watchGestures } from "../shared/pointer.ts";
import { Remote } from "../shared/remote.ts";

const remote = new Remote<typeof handlers>(
  () => new Worker(new URL("./worker-entry.ts", import.meta.url), { type: "module" }),
);

export function mountDemo(form: HTMLFormElement): void {
  const [status, view] = [find(form, ".status"), find(form, ".view")];
  const fields = [...form.querySelectorAll<HTMLInputElement>("[name]")];
  const field = (name: string): HTMLInputElement => find(form, `[name="${name}"]`);
  const values = (): Values => Object.fromEntries(fields.map((input) => [input.name, input.value]));
  const showNumbers = (): void =>
    form
      .querySelectorAll("output")
      .forEach((output) => (output.value = find<HTMLInputElement>(form, `#${output.htmlFor}`).value));
  const causes: string[] = [];

  function show(next: View, sent: Values): void {
    status.textContent = next.status;
    if (isCorrect(next.status)) markSolved(form.dataset.demo ?? "");
    if (next.html) view.innerHTML = next.html;
    // A control that the reader has changed in the meantime keeps its new value.
    const now = values();
    for (const [name, most] of Object.entries(next.most ?? {})) field(name).max = String(most);
    for (const [name, value] of Object.entries(next.values ?? {}))
      if (now[name] === sent[name]) field(name).value = value;
    showNumbers();
  }

  /** Every click counts, in order, but a slider needs only its latest value. */
  async function update(cause: string): Promise<void> {
    showNumbers();
    if (causes.length > 1 && causes.at(-1) === cause) return;
    if (causes.push(cause) > 1) return;
    form.ariaBusy = "true";
    for (; causes.length > 0; causes.shift()) {
      const sent = values();
      try {
        show(await remote.call("render", { name: form.dataset.demo ?? "", values: sent, cause: causes[0] }), sent);
      } catch (error) {
        status.textContent = messageOf(error);
      }
    }
    form.ariaBusy = "false";
  }

  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", (event) => update((event.target as HTMLInputElement).name));
  form.addEventListener("click", (event) => {
    const press = closest(event, "button")?.dataset.press;
    if (press) void update(press);
  });
  const drag = (vertex: number, point: number[]): void => {
    field("moved").value = JSON.stringify({ ...JSON.parse(field("moved").value), [vertex]: point });
    void update("moved");
  };
  watchGestures(view, {
    tap: ({ vertex }) => void (vertex !== undefined && update(`vertex ${vertex}`)),
    drag: "draggable" in form.dataset ? drag : undefined,
  });
}
