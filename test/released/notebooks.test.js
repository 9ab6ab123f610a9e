import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { Kernel } from "../../dist/kernel/client.js";
import { ROOT, scratch } from "../support/cli.js";
import { hasJupyter } from "../support/jupyter.js";
import { RELEASED, releasedJson } from "../support/released.js";

const FOLDER = join(RELEASED, "notebooks");
const data = scratch();

/**
 * The cells whose claims rest on 0.1's Berlin, which lacked the walks at interchanges. Each must still run as far as
 * its claim: the two-line journey is shorter than it says, and fewer stations need a third line.
 */
const OUTDATED_CLAIMS = { "08-a-real-network.ipynb": ["journey", "fewest-lines"] };

test.each(readdirSync(FOLDER))("a reader's copy of %s still runs, and its claims and solutions hold", async (name) => {
  const kernel = await Kernel.start(FOLDER);
  onTestFinished(() => kernel.close());
  for (const { id, source } of releasedJson(`notebooks/${name}`).cells) {
    const { ok, outputs } = await kernel.execute(source.join(""), 100);
    const ending = JSON.stringify(outputs).slice(-1000);
    const errors = outputs.filter(({ output_type }) => output_type === "error").map(({ ename }) => ename);
    if (OUTDATED_CLAIMS[name]?.includes(id)) expect(errors, `${id}: ${ending}`).toEqual(["ClaimError"]);
    else expect(ok, `${id}: ${ending}`).toBe(true);
  }
  for (const solution of releasedJson("solutions.json")[name] ?? [])
    expect(JSON.stringify((await kernel.execute(solution, 100)).outputs), solution).toContain("✓ Correct.");
});

test.skipIf(!hasJupyter)("Jupyter starts a kernel that 0.1 registered", () => {
  const spec = releasedJson("kernel.json");
  const argv = spec.argv.map((part) => part.replace(/^NODE/, process.execPath).replace(/^PACKAGE/, ROOT));
  mkdirSync(join(data, "kernels/kcsp-tslab"), { recursive: true });
  writeFileSync(join(data, "kernels/kcsp-tslab/kernel.json"), JSON.stringify({ ...spec, argv }));
  const { status, stderr } = spawnSync("jupyter", ["execute", join(FOLDER, "starter.ipynb")], {
    encoding: "utf8",
    env: { ...process.env, JUPYTER_DATA_DIR: data },
  });
  expect(stderr).toContain("Executing notebook with kernel: kcsp-tslab");
  expect(status, stderr).toBe(0);
});
