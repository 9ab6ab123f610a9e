// Steps, the comparison and the model, shown as a notebook shows its outputs.
import type { OutputData } from "kcsp/ipynb";
import { messageOf } from "../../shared/dom.ts";
import type { App } from "../app.ts";
import { Jobs } from "../jobs.ts";
import type { Findings } from "../tasks/analyses.ts";
import type { Analysis } from "../worker.ts";
import type { Panels } from "./panels.ts";

export function mountAnalyses(app: App, panels: Panels): void {
  // A comparison may take minutes, and goes on while the reader looks at other panels.
  const [comparing, explaining] = [new Jobs(), new Jobs()];
  const stop = app.find('[data-action="stop-comparing"]');
  const statusOf = (kind: Analysis): HTMLElement => app.find(`#${kind} > [role=status]`);
  const boxOf = (kind: Analysis): HTMLElement => app.find(`#${kind} .findings`);

  function clear(kind: Analysis): void {
    for (const element of [statusOf(kind), boxOf(kind)]) element.replaceChildren();
    if (kind === "compare") stop.hidden = true;
  }

  function run(kind: Analysis): void {
    clear(kind);
    statusOf(kind).textContent = "Working…";
    if (kind === "compare") stop.hidden = false;
    function end(note: string): void {
      statusOf(kind).textContent = note;
      if (kind === "compare") stop.hidden = true;
    }
    void (kind === "compare" ? comparing : explaining).run(
      async (tasks, wanted) => {
        const { paintOutput } = await import("../../notebook/view/paint.ts");
        function show({ outputs, note }: Findings): void {
          if (!wanted()) return;
          statusOf(kind).textContent = note;
          boxOf(kind).replaceChildren();
          for (const data of outputs)
            paintOutput(
              boxOf(kind),
              { output_type: "display_data", data: data as OutputData, metadata: {} },
              () => undefined,
            );
        }
        if (!wanted()) return;
        const findings = await tasks.call("analyse", { kind, state: app.state }, show);
        show(findings);
        if (wanted()) end(findings.note);
      },
      (error) => end(messageOf(error)),
    );
  }

  function explain(): void {
    explaining.drop();
    for (const kind of ["steps", "model"] as const) (panels.open === kind ? run : clear)(kind);
  }

  panels.onShow(explain);
  app.on(["load", "edit"], () => {
    comparing.drop();
    clear("compare");
    explain();
  });
  app.onAction("compare", () => run("compare"));
  app.onAction("stop-comparing", () => comparing.stop());
}
