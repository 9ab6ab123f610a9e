import { lpRelaxation } from "kcsp";
import { describe, expect, test } from "vitest";
import { expected, hasData, published } from "../support/data.js";

/** The paper gives one decimal. */
const ROUNDING = 0.1;

describe.skipIf(!hasData)("the published LP bounds", () => {
  test.each(expected("layered"))("$file", async (row) => {
    const instance = published("layered", row.file);
    const above = async (column, inequalities) =>
      (await lpRelaxation(instance, { inequalities })).objective - row[column];
    expect(Math.abs(await above("lp_plain", []))).toBeLessThanOrEqual(ROUNDING);
    expect(Math.abs(await above("lp_10_11", [10, 11]))).toBeLessThanOrEqual(ROUNDING);
    expect(Math.abs(await above("lp_cliques", ["cliques"]))).toBeLessThanOrEqual(ROUNDING);
    expect(await above("lp_15_17_18_19", ["cliques", 18])).toBeGreaterThanOrEqual(-ROUNDING);
  });
});
