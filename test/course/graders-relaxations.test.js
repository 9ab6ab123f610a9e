import { grade } from "kcsp/exercises";
import { describe, expect, test } from "vitest";

const bothSides = (variable, value) => [variable.atMost(Math.floor(value)), variable.atLeast(Math.ceil(value))];

const fractionalIn = (lp, variables) =>
  variables.find((each) => Math.abs(lp.value(each) - Math.round(lp.value(each))) > 1e-6);

/** Solves both children at once, and always goes on from the least bound. The first whole point reached is the best. */
async function bestFirst(relax, variables) {
  const solved = async (rows) => ({ rows, lp: await relax(rows) });
  let open = [await solved([])];
  for (;;) {
    open = open.filter(({ lp }) => lp.objective !== null).sort((a, b) => a.lp.objective - b.lp.objective);
    if (open.length === 0) return null;
    const { rows, lp } = open.shift();
    const split = fractionalIn(lp, variables);
    if (!split) return lp;
    open.push(...(await Promise.all(bothSides(split, lp.value(split)).map((row) => solved([...rows, row])))));
  }
}

/** Branch and bound, with parts that can be changed or got wrong. */
function search({
  children = bothSides,
  next = "pop",
  keepsRows = true,
  stopsAtFirst = false,
  prunes = true,
  compares = false,
} = {}) {
  return async (relax, variables) => {
    const open = [[]];
    let best = null;
    while (open.length > 0) {
      const rows = open[next]();
      const lp = await relax(rows);
      if (lp.objective === null || (prunes && best && lp.objective > best.objective - 1e-6)) continue;
      const split = fractionalIn(lp, variables);
      if (split) open.push(...children(split, lp.value(split)).map((row) => [...(keepsRows ? rows : []), row]));
      else if (stopsAtFirst) return lp;
      else if (!compares || !best || lp.objective < best.objective) best = lp;
    }
    return best;
  };
}

describe("branch-on-integers", () => {
  test.each([
    ["depth first", search()],
    ["breadth first", search({ next: "shift" })],
    ["best first", bestFirst],
  ])("accepts a search that goes %s", async (_, mine) =>
    expect((await grade("branch-on-integers", mine)).correct).toBe(true),
  );

  test.each([
    ["the relaxation alone", (relax) => relax([]), /is not whole/],
    ["a number", async (relax) => (await relax([])).objective, /should return a solution/],
    ["the first whole point", search({ stopsAtFirst: true }), /, but /],
    ["the last whole point", search({ prunes: false }), /, but /],
    ["a search that never prunes", search({ prunes: false, compares: true }), /never prunes/],
    ["the same, breadth first", search({ prunes: false, compares: true, next: "shift" }), /never prunes/],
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

  test("shrinks a counterexample, to one variable and one row where that is enough", async () => {
    const { feedback } = await grade("branch-on-integers", (relax) => relax([]));
    expect(feedback).toContain("row 1");
    expect(feedback).not.toMatch(/\bq\b|row 2/);
  });
});
