// Running methods: one, all of them, step by step, at every k, and as a model.
import type { Step } from "kcsp/solver";
import { notesAt } from "../shared/replay.ts";
import type { Answer } from "./worker.ts";
import { find } from "../shared/dom.ts";
import { Ended } from "../shared/remote.ts";
import { changesQuestion, type App } from "./app.ts";
import { isSketch } from "./state.ts";

const COMPARISON_SECONDS = 2;

function mountSolve(app: App): void {
  const status = app.find("#answer");
  // These methods load HiGHS, so they wait to be asked.
  const heavy = app.root.dataset.heavyMethods?.split(" ") ?? [];
  const solve = (): Promise<void> =>
    app.job(status, async (wanted) => {
      let last: Answer | undefined;
      const show = (answer: Answer, text: string): void => {
        if (!wanted()) return;
        status.textContent = text;
        if (answer.cost !== last?.cost || !app.shown.route) {
          app.shown = { route: answer.route };
          app.announce("look");
        }
        last = answer;
      };
      try {
        const answer = await app.solver.call("solve", app.state, (soFar: Answer) => show(soFar, soFar.progress));
        last = undefined;
        show(answer, answer.summary);
      } catch (error) {
        if (!(error instanceof Ended) || !last) throw error;
        show(last, `Stopped. ${last.summary}`);
      }
    });

  app.onChange((change) => {
    if (!changesQuestion(change)) return;
    const { graph, settings } = app.state;
    const waits = heavy.includes(settings.method) || (!isSketch(graph) && change === "edit");
    status.textContent = waits ? "Press Solve." : "";
    // An empty job drops whatever is running, which is about the graph as it was.
    void (waits ? app.job(status, async () => undefined) : solve());
  });
  app.find("#settings").addEventListener("submit", (event) => {
    event.preventDefault();
    void solve();
  });
  app.onAction("cancel", () => app.solver.cancel());
}

interface Panel {
  status: HTMLElement;
  findings: HTMLElement;
  wanted(): boolean;
}

/** A panel's findings are cleared as soon as they are out of date. */
function mountPanel(app: App, id: string, act: (panel: Panel) => Promise<void>): void {
  const [status, findings] = [app.find(`#${id} > [role=status]`), app.find(`#${id} .findings`)];
  const clear = (): void => [status, findings].forEach((element) => element.replaceChildren());
  app.onChange((change) => changesQuestion(change) && clear());
  app.onAction(id, () =>
    app.job(status, async (wanted) => {
      clear();
      status.textContent = "Working…";
      await act({ status, findings, wanted });
      if (!wanted()) clear();
    }),
  );
}

function mountSteps(app: App): void {
  const stepper = app.find("#steps .stepper");
  const slider = find<HTMLInputElement>(stepper, "input");
  let steps: Step[] = [];
  let show = (): void => undefined;
  mountPanel(app, "steps", async ({ status, findings, wanted }) => {
    const recorded = await app.solver.call("steps", app.state);
    steps = recorded.steps;
    status.textContent = "This method reports no steps here.";
    if (steps.length === 0 || !wanted()) return;
    [stepper.hidden, slider.max, slider.value] = [false, String(steps.length - 1), "0"];
    findings.textContent = recorded.ending;
    show = () => {
      const index = slider.valueAsNumber;
      status.textContent = `Step ${index} of ${slider.max}. ${steps[index].message}`;
      app.shown = { route: steps[index], notes: notesAt(steps, index) };
      app.announce("look");
    };
    show();
  });
  slider.addEventListener("input", () => show());
  for (const [action, by] of [
    ["back", -1],
    ["forward", 1],
  ] as const)
    app.onAction(action, () => ((slider.valueAsNumber += by), show()));
  app.onChange((change) => changesQuestion(change) && (stepper.hidden = true));
}

export function mountSolving(app: App): void {
  mountSolve(app);
  mountSteps(app);
  mountPanel(app, "compare", async ({ status, findings, wanted }) => {
    const seconds = Math.min(COMPARISON_SECONDS, Number(app.state.settings.timeLimit) || Infinity);
    const input = { state: app.state, seconds };
    await app.solver.call("compare", input, (html: string) => wanted() && (findings.innerHTML = html));
    status.textContent = `Each method had ${seconds} s.`;
  });
  for (const id of ["frontier", "model"] as const) {
    mountPanel(app, id, async ({ status, findings }) => {
      const { html, note } = await app.solver.call(id, app.state);
      [findings.innerHTML, status.textContent] = [html, note];
    });
  }
}
