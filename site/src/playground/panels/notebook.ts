// Carries the graph over to the Notebook page: as code if it is small, and otherwise as a data file.
import { createNotebook } from "../../notebook/library/create.ts";
import { dataFiles } from "../../notebook/work/files.ts";
import { randomId } from "../../notebook/work/fingerprint.ts";
import { download } from "../../shared/dom.ts";
import type { App } from "../app.ts";
import { isSketch } from "../work/state.ts";

const MOST_WRITTEN_OUT = 60;

async function codeReading(app: App, stem: string): Promise<string> {
  const { text } = await app.drawer.call("export", { state: app.state, format: "json" });
  const taken = await dataFiles.all(stem);
  let ending = ".json";
  for (let number = 2; taken.has(ending); number++) ending = `-${number}.json`;
  const name = stem + ending;
  if (!(await dataFiles.put(name, { bytes: new TextEncoder().encode(text), revision: randomId() })))
    download(name, text);
  const { method, timeLimit } = app.state.settings;
  const limit = Number(timeLimit) > 0 ? `, timeLimit: ${Number(timeLimit)}` : "";
  return [
    'import { readFileSync } from "fs";',
    'import { readInstance, solve } from "kcsp";\n',
    `const instance = readInstance(readFileSync(${JSON.stringify(name)}, "utf8"));`,
    `const result = await solve(instance, { method: ${JSON.stringify(method)}${limit} });`,
  ].join("\n");
}

/** False if the browser would not store the notebook, which is then downloaded. */
export async function openInNotebook(app: App, name: string, stem: string): Promise<boolean> {
  const { state } = app;
  const isSmall =
    isSketch(state.graph) && Math.max(state.graph.edges.length, state.graph.vertices.length) <= MOST_WRITTEN_OUT;
  const code = isSmall
    ? (await app.drawer.call("export", { state, format: "typescript" })).text
    : await codeReading(app, stem);
  const credit = state.credit ? `// ${state.credit.replace(/\s+/g, " ")}\n` : "";
  return createNotebook(name, [
    {
      type: "markdown",
      source: "This is your graph from the playground. Run the cells, then change whatever you like.",
    },
    { type: "code", source: credit + code.trimEnd() },
    { type: "code", source: "result" },
  ]);
}
