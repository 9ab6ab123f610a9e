import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { scratch } from "../support/cli.js";
import { startJupyterKernel } from "../support/jupyter-client.js";
import { hasJupyter } from "../support/jupyter.js";

const data = scratch();

const SETUP = `import { fiveVertexExample, layeredInstance, solve } from "kcsp";
  import { setTimeout as sleep } from "node:timers/promises";
  const hard = await layeredInstance({ seed: 1, k: 7 });
  const state = { steps: 0, gate: undefined as () => void };
  const closed = () => new Promise<void>((open) => (state.gate = open));
  const late = () => console.log("late", state.steps++);`;

const ENDLESS = {
  "a loop": "for (;;) state.steps++;",
  "a loop after an await": "await sleep(1); for (;;) state.steps++;",
  "a loop of awaits": "for (;;) { await null; state.steps++; }",
  "a loop that prints": 'for (;;) console.log("more");',
  "a loop that loads a package": 'for (;;) require("node:fs");',
  "a loop that fails to load one": 'for (;;) try { require("no-such-package"); } catch { state.steps++; }',
  "a loop in a timer": "await new Promise(() => setTimeout(() => { for (;;) state.steps++; }));",
  "a promise": "try { await closed(); } finally { late(); }",
  "a promise's callback": "await closed().then(late);",
  "an asynchronous loop": "for await (const _ of [closed()]) late();",
  "a repeating timer": "await new Promise(() => setInterval(() => state.steps++, 5));",
  "short solves that catch errors": "for (;;) try { await solve(fiveVertexExample()); } catch { late(); }",
  "a search": 'await solve(hard, { method: "brute-force", onProgress: () => state.steps++ }); late();',
  "the MILP": 'await solve(hard, { method: "milp", onProgress: () => state.steps++ }); late();',
};

describe.skipIf(!hasJupyter).each(["message", "signal"])("an interrupt by %s", (mode) => {
  let kernel;
  beforeAll(async () => {
    kernel = startJupyterKernel(data, mode);
    expect((await kernel.execute(SETUP)).outputs).toEqual([]);
  });
  afterAll(() => kernel.close());

  test.each(Object.entries(ENDLESS))("stops %s for good, and variables survive", async (name, code) => {
    const cell = `const kept = "${name}"; console.log("started");\n${code}`;
    const { reply, outputs } = await kernel.execute(cell, { interruptOn: "started" });
    expect(reply).toMatchObject({ status: "error", ename: "Interrupted" });
    expect(reply.traceback.join()).toContain("line 2");
    expect(JSON.stringify(outputs.slice(0, -1))).not.toContain('"late');
    const next = "const steps = state.steps; state.gate?.(); await sleep(150); `${kept}: ${state.steps - steps}`";
    expect((await kernel.execute(next)).outputs).toMatchObject([{ data: { "text/plain": `${name}: 0` } }]);
  });

  test("stops a MILP that is under way, and HiGHS still works", async () => {
    const { reply } = await kernel.execute('await solve(hard, { method: "milp" })', { interruptOn: "Solving" });
    expect(reply.ename).toBe("Interrupted");
    const { outputs } = await kernel.execute('(await solve(fiveVertexExample(), { method: "milp" })).cost');
    expect(outputs.at(-1).data).toEqual({ "text/plain": "10" });
  });

  test("replaces a long solve's progress with its best path", async () => {
    const code = 'await solve({ ...hard, k: 14 }, { method: "brute-force" })';
    const { outputs } = await kernel.execute(code, { interruptOn: "Solving" });
    expect(outputs[0].data["text/plain"]).toMatch(/^Solving: [\d.]+ s · best /);
    expect(outputs.slice(-3)).toMatchObject([
      { type: "clear_output" },
      { type: "stream", text: expect.stringMatching(/^Feasible: .* → .* costs \d+.*Stopped on request/) },
      { type: "error" },
    ]);
  });

  test("spares an earlier cell's timer", async () => {
    await kernel.execute("const beat = { count: 0 }; const pulse = setInterval(() => beat.count++, 5);");
    await kernel.execute('console.log("started"); await closed();', { interruptOn: "started" });
    const { outputs } = await kernel.execute("beat.count = 0; await sleep(100); clearInterval(pulse); beat.count > 0");
    expect(outputs[0].data).toEqual({ "text/plain": "true" });
  });
});
