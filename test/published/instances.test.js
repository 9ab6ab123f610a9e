import { checkPath, solve } from "kcsp";
import { describe, expect, test } from "vitest";
import { knownOptima } from "../bench/known.js";
import { kcsp } from "../support/cli.js";
import { dataPath, expected, hasData, published } from "../support/data.js";

const viaCommand = (...args) => JSON.parse(kcsp(["solve", ...args, "--json"]).stdout);

describe.skipIf(!hasData)("the published instances", () => {
  test.each(expected("layered"))(
    "layered $file: auto and the heuristic match the paper",
    async ({ file, optimum, heuristic }) => {
      const instance = published("layered", file);
      const result = await solve(instance);
      expect(result).toMatchObject({ status: "optimal", cost: optimum });
      expect(checkPath(instance, result).faults).toEqual([]);
      expect((await solve(instance, { method: "heuristic" })).cost ?? "none").toBe(heuristic);
    },
  );

  test("the beam finds a path on at least 50 layered instances", async () => {
    let found = 0;
    for (const { file } of expected("layered"))
      found += (await solve(published("layered", file), { method: "beam-search" })).cost !== null;
    expect(found).toBeGreaterThanOrEqual(50);
  });

  test.each(expected("grid"))("grid $file", async ({ file, vertices, optimum }) => {
    const instance = published("grid", file);
    for (const method of vertices === 10_000 ? ["auto", "reduced-milp"] : ["auto"]) {
      expect(await solve(instance, { method })).toMatchObject({ status: "optimal", cost: optimum });
    }
  });

  test.each(knownOptima("tight"))("grid $file with k = $k", async ({ file, k, optimum }) => {
    const instance = { ...published("grid", file), k };
    const result = await solve(instance);
    expect(result).toMatchObject({ status: "optimal", cost: optimum });
    expect(checkPath(instance, result).faults).toEqual([]);
  });

  test.each(["layered", "grid"])("the optima that kcsp ships for the %s set are the expected ones", (set) => {
    const byFile = (rows) => Object.fromEntries(rows.map(({ file, optimum }) => [file, optimum]));
    expect(byFile(knownOptima(set))).toEqual(byFile(expected(set)));
  });

  test("the command line reads both formats", () => {
    expect([viaCommand(dataPath("layered/3.txt")).cost, viaCommand(dataPath("grid/A-G1_0")).cost]).toEqual([
      5953, 6131,
    ]);
  });

  test.each(expected("london"))("London from $source to $target with k = $k", ({ source, target, k, optimum }) => {
    const columns = "from=station1,to=station2,cost=time,colour=line";
    const { status, cost } = viaCommand(
      dataPath("london/london.connections.csv"),
      "--source",
      source,
      "--target",
      target,
      "-k",
      k,
      "--columns",
      columns,
    );
    expect(cost ?? status).toBe(optimum);
  });
});
