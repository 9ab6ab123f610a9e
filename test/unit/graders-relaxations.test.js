import { grade } from "kcsp/exercises";
import { describe, expect, test } from "vitest";

const bothSides = (variable, value) => [variable.atMost(Math.floor(value)), variable.atLeast(Math.ceil(value))];

/** Branch and bound, with parts that can be changed or got wrong. */
function search({ children = bothSides, next = "pop", keepsRows = true, stopsAtFirst = false, prunes = true } = {}) {
  return async (relax, variables) => {
    const open = [[]];
    let best = null;
    while (open.length > 0) {
      const rows = open[next]();
      const lp = await relax(rows);
      if (lp.objective === null || (prunes && best && lp.objective > best.objective - 1e-6)) continue;
      const split = variables.find((each) => Math.abs(lp.value(each) - Math.round(lp.value(each))) > 1e-6);
      if (split) open.push(...children(split, lp.value(split)).map((row) => [...(keepsRows ? rows : []), row]));
      else if (stopsAtFirst) return lp;
      else best = lp;
    }
    return best;
  };
}

describe("branch-on-integers", () => {
  test.each([
    ["depth first", search()],
    ["breadth first", search({ next: "shift" })],
  ])("accepts a search that goes %s", async (_, mine) =>
    expect((await grade("branch-on-integers", mine)).correct).toBe(true),
  );

  test.each([
    ["the relaxation alone", (relax) => relax([]), /is not whole/],
    ["a number", async (relax) => (await relax([])).objective, /should return a solution/],
    ["the first whole point", search({ stopsAtFirst: true }), /, but /],
    ["the last whole point", search({ prunes: false }), /, but /],
    ["branching on 0 and 1", search({ children: (each) => [each.equals(0), each.equals(1)] }), /, but /],
    [
      "trying the two nearest values alone",
      search({ children: (each, value) => [each.equals(Math.floor(value)), each.equals(Math.ceil(value))] }),
      /, but /,
    ],
    ["one child", search({ children: (each, value) => bothSides(each, value).slice(1) }), /, but /],
    ["forgetting the parent's rows", search({ keepsRows: false }), /does not seem to end/],
  ])("rejects %s, and shows the model", async (_, mine, complaint) => {
    const { correct, feedback } = await grade("branch-on-integers", mine);
    expect(correct).toBe(false);
    expect(feedback).toMatch(complaint);
    expect(feedback).toContain("minimise");
  });
});
