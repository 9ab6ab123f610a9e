import { deflateSync, inflateSync } from "node:zlib";
import { fiveVertexExample, solve, watchRuns } from "kcsp";
import { CONTROLS_MIME, controlsHtml, isControlsData } from "kcsp/controls";
import { checkbox, choice, interact, setHost, show, slider, stepper, textBox } from "kcsp/notebook";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { unpack } from "../../dist/notebook/controls/unpack.js";

const five = fiveVertexExample();
const pause = () => new Promise((resolve) => setTimeout(resolve, 1));
let bundles;
const display = (bundle) => bundles.push(bundle);
const dataOf = () => bundles.at(-1)[CONTROLS_MIME];
const framesAt = async (...settings) => (await unpack(dataOf().frames)).sceneAt(settings)?.map((frame) => frame());
const statusesAt = async (...settings) => (await framesAt(...settings))?.map(({ status }) => status);

beforeEach(() => {
  bundles = [];
  setHost({ display });
});
afterEach(() => {
  setHost(undefined);
  watchRuns(undefined);
  vi.useRealTimers();
});

test("every combination is stored in one output, with the values that the controls stand for", async () => {
  const controls = { k: slider(1, 2), limit: choice({ None: Infinity, Low: 3 }), on: checkbox(), name: textBox("x") };
  await interact(controls, (values) => Object.values(values).join(" "));
  expect([bundles.length, isControlsData(dataOf()), dataOf().note]).toEqual([1, true, undefined]);
  expect(await statusesAt(2, 1, 1, "x")).toEqual(["2 3 true x"]);
  expect(bundles[0]["text/plain"]).toBe("k: 1 · limit: None · on: no · name: x\n1 Infinity false x");
});

test("a result's summary is the status line, and an error stays in its own frame", async () => {
  await interact({ k: slider(-1, 3, { value: 2 }) }, ({ k }) => solve({ ...five, k }));
  expect(dataOf().still).toEqual({
    html: expect.stringContaining("<svg"),
    status: expect.stringContaining("costs 10"),
  });
  expect(await statusesAt(-1)).toEqual([expect.stringMatching(/^Error: .*-1/)]);
  expect(await framesAt(2)).toEqual([dataOf().still]);
});

test("sliders stop at tidy values, the starting one among them", () => {
  expect(slider(0, 0.3, { step: 0.1 }).data.values).toEqual([0, 0.1, 0.2, 0.3]);
  expect(slider(-0.3, 0.1, { step: 0.1 }).data.values).toEqual([-0.3, -0.2, -0.1, 0, 0.1]);
  expect(slider(0, 1, { value: 0.5 }).data.values).toHaveLength(11);
  expect(slider([10, 1], { value: 5 }).data.values).toEqual([1, 5, 10]);
  const { values } = slider(0, 1e12 + 1).data;
  expect([values.length <= 2001, values.at(-1)]).toEqual([true, 1e12 + 1]);
});

test.each([
  [() => slider(3, 1), "least value"],
  [() => slider(0, 1, { step: 0 }), "step"],
  [() => slider([]), "finite"],
  [() => choice([]), "choice takes"],
  [() => interact({ k: 3 }, String), '"k" is not a control'],
  [() => interact({}), "interact takes"],
  [() => stepper(3), "stepper takes"],
])("a wrong call says what is wrong: %s", (call, message) => expect(call).toThrow(message));

test("a stepper and show inside interact go into its frames, returned or not", async () => {
  await interact({ n: slider(1, 3, { value: 2 }) }, async ({ n }) => {
    await pause();
    show("Before");
    const steps = stepper(Array(n).fill(n), (item, i) => `${i} of ${item}`);
    return n === 3 ? [steps, "After"] : undefined;
  });
  expect([bundles.length, dataOf().steps]).toEqual([1, 2]);
  expect(await statusesAt(2)).toEqual(["Before\n0 of 2", "Before\n1 of 2"]);
  expect((await statusesAt(3))[2]).toBe("Before\n2 of 3\nAfter");
});

test("without await, nothing is lost or mixed up", async () => {
  const waiting = [];
  setHost({ display, waitFor: (work) => waiting.push(work) });
  interact({ n: slider(1, 5) }, ({ n }) => pause().then(() => `first ${n}`));
  interact({ n: slider(1, 2) }, ({ n }) => pause().then(() => stepper([`second ${n}`, "end"])));
  stepper(["third", "end"]);
  await pause();
  show("The cell's");
  await stepper(["fourth", "end"]);
  for (const work of waiting) await work;
  expect(bundles.map((bundle) => bundle["text/plain"].split("\n").at(-1)).sort()).toEqual([
    "The cell's",
    "first 1",
    "fourth",
    "second 1",
    "third",
  ]);
});

test("a long slider is thinned, keeping its ends and its start", async () => {
  await interact({ a: slider(0, 1000, { value: 333 }), b: slider(0, 1000) }, ({ a, b }) => `${a + b}`);
  expect(dataOf().note).toContain("Of 1,002,001 combinations");
  expect([await statusesAt(333, 1000), await statusesAt(1000, 0)]).toEqual([["1333"], ["1000"]]);
});

test("of too many choices, those nearest the start are stored", async () => {
  const draw = vi.fn(() => "x");
  await interact(Object.fromEntries(Array.from({ length: 20 }, (_, i) => [`c${i}`, checkbox()])), draw);
  expect(draw).toHaveBeenCalledTimes(400);
  expect(await statusesAt(...Array(19).fill(0), 1)).toEqual(["x"]);
  expect(await statusesAt(...Array(20).fill(1))).toBeUndefined();
});

test("a frame that never comes is given up", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout"] });
  const done = interact({ n: slider(1, 9) }, ({ n }) => (n < 3 ? "x" : new Promise(() => undefined))).then();
  await vi.advanceTimersByTimeAsync(21_000);
  await done;
  expect(dataOf().note).toContain("holds 2, all that 20 seconds allowed");
});

test("large frames are stored until there is no room", async () => {
  await interact({ n: slider(1, 9) }, ({ n }) => String(n).repeat(2_000_000));
  expect(dataOf().note).toContain("holds 3, all that there was room for");
});

test("a stepper bounds an endless generator, and keeps the end of a long list", async () => {
  await stepper(
    (function* () {
      for (const state = { n: 0 }; ; state.n++) yield [state];
    })(),
  );
  const frames = await framesAt();
  expect([frames.length, frames[7].status]).toEqual([500, "Only the first 500 steps are shown."]);
  expect(frames[7].html).toContain(">7<");
  await stepper(Array(9000).fill(0), (_, i) => `${i}`);
  expect((await statusesAt()).at(-1)).toBe("8999\nThese are 500 of 9000 steps, evenly spread.");
});

test("after an interrupt that abandons a function, show still displays", async () => {
  const cell = new AbortController();
  watchRuns(() => ({ signal: cell.signal }));
  interact({ n: slider(1, 2) }, () => new Promise(() => undefined)).then();
  await pause();
  cell.abort();
  show("Next cell");
  expect(bundles.map((bundle) => bundle["text/plain"])).toEqual(["Next cell"]);
});

test("equal frames are stored once, and the same call gives the same output", async () => {
  for (let i = 0; i < 2; i++) await interact({ k: slider(3, 8) }, ({ k }) => solve({ ...five, k: Math.min(k, 3) }));
  expect(bundles[0]).toEqual(bundles[1]);
  expect(JSON.parse(inflateSync(Buffer.from(dataOf().frames, "base64"))).frames).toHaveLength(1);
});

test("a live host gets the function, and only the first view is computed", async () => {
  const [live, draw] = [vi.fn(() => "id"), vi.fn(({ name }) => `Hello, ${name}`)];
  setHost({ display, live });
  await interact({ name: textBox("you"), n: slider(0, 9) }, draw);
  expect([draw.mock.calls.length, dataOf().live]).toEqual([1, "id"]);
  expect(await live.mock.calls[0][0](["me", 3])).toEqual([{ html: "", status: "Hello, me" }]);
});

test("damaged or oversized data is refused", async () => {
  await interact({ k: slider(1, 2) }, () => "x");
  const good = dataOf();
  const badSlider = { ...good.controls[0], values: ['"><b>'], start: '"><b>' };
  const changes = [{ version: 2 }, { steps: "<b>" }, { still: null }, { controls: [null] }, { controls: [badSlider] }];
  for (const bad of [null, "x", ...changes.map((change) => ({ ...good, ...change }))])
    expect(controlsHtml(bad)).toContain("cannot be read");
  const packed = (value) => deflateSync(value).toString("base64");
  await expect(unpack(packed(Buffer.alloc(40_000_000)))).rejects.toThrow("too large");
  const repeats = { pieces: ["x".repeat(1e5)], frames: [{ pieces: Array(1e5).fill(0), status: "" }] };
  await expect(unpack(packed(JSON.stringify({ ...repeats, scenes: {}, tallest: [] })))).rejects.toThrow("damaged");
});
