import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, describe, expect, test } from "vitest";
import { Kernel } from "../../dist/kernel/client.js";
import { kcsp, scratch } from "../support/cli.js";
import { FOLDER } from "../support/lessons.js";

const kernel = await Kernel.start(FOLDER);
const folder = scratch();
afterAll(() => kernel.close());

describe("the kernel survives", () => {
  afterEach(async () => expect(await kernel.execute("6 * 7")).toMatchObject({ ok: true, outputs: [{ text: "42\n" }] }));

  test("20,000 lines of output, and loses none", async () => {
    const { outputs } = await kernel.execute("for (let i = 0; i < 20000; i++) console.log(i);");
    expect(outputs[0].text).toBe(Array.from({ length: 20_000 }, (_, i) => `${i}\n`).join(""));
  });

  test.each([
    [
      "a type error",
      'import { fiveVertexExample, solve } from "kcsp";\nawait solve(fiveVertexExample(), { timeLimit: "soon" });',
      "not assignable to type 'number'",
    ],
    ["a thrown error", 'throw new Error("on purpose");', "on purpose"],
  ])("%s", async (_, code, message) => {
    expect(await kernel.execute(code)).toMatchObject({
      ok: false,
      outputs: [{ name: "stderr", text: expect.stringContaining(message) }],
    });
  });

  test("3000 MILP solves in a row", async () => {
    const code = `import { fiveVertexExample, solve } from "kcsp";
      let total = 0;
      for (let i = 0; i < 3000; i++) total += (await solve(fiveVertexExample(), { method: "milp", timeLimit: i % 3 ? undefined : 60 })).cost;
      total`;
    expect(await kernel.execute(code, 110)).toMatchObject({ ok: true, outputs: [{ text: "30000\n" }] });
  });
});

describe("kcsp run", () => {
  function notebookWith(name, source, tags = []) {
    const cell = (id, code) => ({
      cell_type: "code",
      id,
      metadata: { tags },
      source: code,
      outputs: [],
      execution_count: null,
    });
    const file = join(folder, `${name}.ipynb`);
    writeFileSync(
      file,
      JSON.stringify({
        nbformat: 4,
        nbformat_minor: 5,
        metadata: {},
        cells: [cell("first", "1 + 1"), cell("second", source)],
      }),
    );
    return file;
  }

  test.each([
    ["fails", 'await Promise.reject("no")', "failed:\nno"],
    ["hangs", "for (;;);", "did not finish: the kernel gave no answer within 8 s"],
    ["exits", "process.exit(3)", "did not finish: the kernel exited (3)"],
  ])("names a cell that %s, and leaves the file intact", (name, source, message) => {
    const file = notebookWith(name, source);
    const before = readFileSync(file, "utf8");
    const { status, stderr } = kcsp(["run", file, "--cell-limit", 8]);
    expect([status, readFileSync(file, "utf8")]).toEqual([2, before]);
    expect(stderr).toContain(`${name}.ipynb, cell 2 (second) ${message}`);
  });

  test("stores outputs, and finds stale ones unless they are tagged as timings", () => {
    const file = notebookWith("random", "Math.random()");
    expect(kcsp(["run", file]).status).toBe(0);
    expect(JSON.parse(readFileSync(file, "utf8")).cells[0].outputs).toEqual([
      { name: "stdout", output_type: "stream", text: ["2\n"] },
    ]);
    expect(kcsp(["run", file, "--check"])).toMatchObject({
      status: 1,
      stderr: "random.ipynb, cell 2 (second) has a stale output.\n",
    });
    expect(kcsp(["run", notebookWith("timed", "Math.random()", ["timing"]), "--check"]).status).toBe(0);
  });
});
