import { expect, test } from "vitest";
import { Pace } from "../../dist/solver/auto/pace.js";

const SETUP = 1000;

/** The work of each of eight windows, if it is this function of the slack. */
function works(workAt) {
  const pace = new Pace(100);
  return Array.from({ length: 8 }, () => {
    const work = workAt(pace.slack);
    pace.record(pace.slack, work, SETUP, 0);
    return work;
  });
}

test("the slack doubles while a window costs far less than setting it up", () =>
  expect(works((slack) => slack / 100)).toEqual([1, 2, 4, 8, 16, 32, 64, 128]));

test("a window that is not yet worth its setting up leads to one that is", () => {
  const [first, second] = works((slack) => SETUP * (slack / 100) ** 5);
  expect([first, second / SETUP]).toEqual([SETUP, expect.closeTo(10, 1)]);
});

test("work that has stopped growing is not steep, and a window with no work does no harm", () => {
  const pace = new Pace(100);
  const steep = [1e5, 3e5, 3.1e5, 0].map((work) => (pace.record(pace.slack, work, SETUP, 0), pace.isSteep));
  expect(steep).toEqual([true, true, false, false]);
  expect(pace.slack).toBeGreaterThan(200);
  expect(pace.slack).toBeLessThan(1600);
});

test.each([6, 10, 20])("work that grows as the slack's power %i triples from one window to the next", (power) => {
  const [before, last] = works((slack) => 1e6 * (slack / 100) ** power).slice(-2);
  expect(last / before).toBeCloseTo(3);
});

test("the next window reaches past the first arc that is still outside", () => {
  const pace = new Pace(1);
  pace.record(1, 1e6, SETUP, 500);
  expect(pace.slack).toBeGreaterThan(500);
});
