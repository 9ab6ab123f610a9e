import { messageOf } from "../shared/dom.ts";
import { mountAnswer } from "./answer/answer.ts";
import { mountSlider } from "./answer/slider.ts";
import { App } from "./app.ts";
import { mountStage } from "./canvas/stage.ts";
import { mountAnalyses } from "./panels/analyses.ts";
import { mountGraphs } from "./panels/graphs.ts";
import { Panels } from "./panels/panels.ts";
import { mountSettings } from "./panels/settings.ts";
import { mountShare } from "./panels/share.ts";
import { mountFiles } from "./panels/table.ts";
import { Keeper, lastEntry } from "./work/keeper.ts";
import { adoptReleased } from "./work/library.ts";
import { unpackLink } from "./work/saved.ts";

/** Opens the graph that the address holds or names, if any. */
async function followLink(app: App, keeper: Keeper): Promise<boolean> {
  const { hash } = location;
  if (!hash || document.getElementById(hash.slice(1))) return false;
  const example = /^#example=(.*)/.exec(hash)?.[1];
  try {
    const isOpen = await (example
      ? keeper.openNew({ example }, "the example")
      : keeper.openLinked(await unpackLink(hash)));
    // The graph is in the list, and a reload must show it as the reader leaves it.
    if (isOpen && keeper.isSaved && location.hash === hash) history.replaceState(null, "", location.pathname);
    return isOpen;
  } catch (error) {
    app.notify(`${messageOf(error)} Your graph is unchanged.`, "error");
    return false;
  }
}

/** Opens the linked graph, or else the last one, an example or a blank canvas. The first failure stays on show. */
async function openFirst(app: App, keeper: Keeper): Promise<void> {
  const last = adoptReleased() ?? lastEntry();
  const attempts = [
    () => followLink(app, keeper),
    () => last && keeper.openEntry(last),
    () => keeper.openNew({ example: "network" }, "the example"),
  ];
  let failure = "";
  for (const attempt of attempts) {
    if ((await attempt()) || keeper.entry) break;
    failure ||= app.find("#notice").textContent ?? "";
  }
  if (!keeper.entry) keeper.startBlank();
  if (failure) app.notify(failure, "error");
}

export async function mountPlayground(root: HTMLElement): Promise<void> {
  const app = new App(root);
  const keeper = new Keeper(app);
  const panels = new Panels(app);
  const board = mountStage(app);
  mountAnswer(app, mountSlider(app));
  mountSettings(app, board, panels);
  mountGraphs(app, keeper, panels);
  mountFiles(app, keeper, panels);
  mountAnalyses(app, panels);
  mountShare(app, keeper);
  addEventListener("hashchange", () => followLink(app, keeper));
  await openFirst(app, keeper);
  root.dataset.ready = "";
}
