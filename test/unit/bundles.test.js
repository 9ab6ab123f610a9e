import { fiveVertexExample, frontier, gridInstance, solve } from "kcsp";
import { CAPTION_MIME, CONTROLS_MIME, controlsHtml } from "kcsp/controls";
import { chart, drawGraph, PALETTE, Plot } from "kcsp/figures";
import { bundleOf, column, maths, row, setDisplay, setHost, show, titled } from "kcsp/notebook";
import { parseHTML } from "linkedom";
import { SaxesParser } from "saxes";
import { afterEach, describe, expect, test, vi } from "vitest";

const five = fiveVertexExample();
const result = await solve(five);
const SHOW = Symbol.for("kcsp.show");
const HOSTILE = `<img src=x onerror="alert('#1 & 50%')">`;
const parsed = (html) => parseHTML(`<html><body>${html}</body></html>`).document.body;

function shown(...args) {
  const bundles = [];
  setHost({ display: (bundle) => bundles.push(bundle) });
  show(...args);
  return bundles;
}

afterEach(() => {
  setHost(undefined);
  setDisplay(undefined);
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

test("a picture is SVG, the same SVG as an image in HTML, and text", async () => {
  for (const value of [five, five.graph, result, await frontier(five), drawGraph(five, { alt: HOSTILE })]) {
    const bundle = bundleOf(value);
    const [image, ...others] = parsed(bundle["text/html"]).querySelectorAll("img");
    const withoutData = bundle["image/svg+xml"].replace(/<g><metadata.*<\/metadata><\/g>/, "");
    expect(await (await fetch(image.getAttribute("src"))).text()).toBe(withoutData);
    expect([bundle["text/plain"].split("\n")[0], others]).toEqual([image.getAttribute("alt"), []]);
  }
});

test("a result is one bundle, with its summary in every form", () => {
  const summary = "Optimal: A → C → D costs 10 with 2 colours (blue, green).";
  expect(shown(result)).toEqual([bundleOf(result)]);
  for (const mime of ["text/html", "text/plain", CAPTION_MIME]) expect(bundleOf(result)[mime]).toContain(summary);
});

test("other values are not pictures, even with the same field names", () => {
  const values = [1, "text", null, undefined, [], [five], { graph: "grid" }, { points: [] }, { stats: {} }, { svg: 1 }];
  for (const value of [...values, { bundle: { a: 1 } }, new Map(), Promise.resolve()])
    expect(bundleOf(value)).toBeUndefined();
});

test("a graph that is too large to draw is described", () =>
  expect(bundleOf(gridInstance({ rows: 50 }))["text/plain"]).toContain("too large to draw"));

test("an object chooses its picture, and a bundle passes through untouched", () => {
  const bundle = { "text/latex": "$$x$$", "text/plain": "x" };
  expect(bundleOf({ [SHOW]: () => ({ bundle }) })).toBe(bundle);
  expect(shown({ bundle })[0]).toBe(bundle);
  expect(bundleOf(maths("x"))).toEqual(bundle);
  expect(bundleOf({ [SHOW]: () => five })).toEqual(bundleOf(five));
  expect(bundleOf({ [SHOW]: () => [five, "Words"] })[CAPTION_MIME]).toBe("Words");
  expect(bundleOf({ [SHOW]: () => [{ graph: "grid", cost: 1 }] })["text/plain"]).toBe("graph  cost\ngrid   1");
});

test("text stays text, and Jupyter is told not to typeset it", () => {
  for (const what of [HOSTILE, titled(HOSTILE), row(HOSTILE), [{ "": HOSTILE }]]) {
    const body = parsed(shown(what)[0]["text/html"]);
    expect([body.textContent.trim(), body.querySelector("img")]).toEqual([HOSTILE, null]);
  }
  expect(shown("$5 or $6")[0]["text/html"]).toContain("tex2jax_ignore");
});

test("a layout has images for Jupyter and inline SVG for a page", () => {
  const bundle = bundleOf(row(titled("Best", result), column(five, [{ a: 1 }])));
  const count = (html, selector) => parsed(html).querySelectorAll(selector).length;
  expect(["img", "svg", "table"].map((tag) => count(bundle["text/html"], tag))).toEqual([2, 0, 1]);
  const html = controlsHtml(bundle[CONTROLS_MIME]);
  expect([".kcsp-item", "svg", "input"].map((selector) => count(html, selector))).toEqual([2, 2, 0]);
});

test("setDisplay and a stock kernel get one form, and the console gets words", () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => undefined);
  show(five);
  expect(log.mock.calls).toEqual([[drawGraph(five).alt]]);
  const [raw, custom] = [vi.fn(), vi.fn()];
  vi.stubGlobal("__tslab__", { require: () => ({ display: { raw } }) });
  for (const what of [five, [{ a: 1 }], maths("x")]) show(what);
  expect(raw.mock.calls.map(([mime]) => mime)).toEqual(["image/svg+xml", "text/html", "text/latex"]);
  setDisplay(custom);
  for (const what of [five, [{ a: 1 }]]) show(what);
  expect(custom.mock.calls).toEqual(raw.mock.calls.slice(0, 2));
});

describe("Plot, with no DOM", () => {
  const data = [1, 2, 3, 4].map((n) => ({ n, square: n * n, kind: n % 2 ? "odd" : "even" }));
  const dots = (options) => Plot.dot(data, { x: "n", y: "square", ...options });
  const svgOf = (plot) => bundleOf(plot)["image/svg+xml"];

  test("draws what chart draws", () => {
    const options = { color: { legend: true }, marks: [dots({ fill: "kind" })] };
    const { svg } = chart("A plot of square against n.", options);
    expect(svgOf(Plot.plot(options))).toBe(svg);
    expect(svgOf(dots({ fill: "kind" }).plot({ color: { legend: true } }))).toBe(svg);
    expect(svg).toContain(PALETTE[1]);
  });

  test.each([
    ["categories", { fill: "kind" }, { color: { legend: true } }, ">odd<"],
    ["a ramp", { fill: "square" }, { color: { legend: true } }, ">8.5<"],
    ["a log ramp", { fill: "square" }, { color: { legend: true, type: "log", domain: [1, 49] } }, ">7<"],
    ["a diverging ramp", { fill: "square" }, { color: { legend: true, type: "diverging" } }, ">-16<"],
    ["classes", { fill: "square" }, { color: { legend: true, type: "threshold", domain: [5, 9] } }, ">5 to 9<"],
    ["quantiles", { fill: "square" }, { color: { legend: true, type: "quantile", n: 2 } }, ">6.5 or more<"],
    ["symbols", { symbol: "kind" }, { symbol: { legend: true } }, ">even<"],
    ["opacity", { opacity: "square" }, { opacity: { legend: true } }, ">8<"],
    ["facets", { fx: "kind", fy: "kind" }, {}, ">odd<"],
    ["titles", {}, { title: "A < B", subtitle: "s", caption: "c" }, ">A &#60; B<"],
    ["pointer tips", { tip: true }, {}, "<circle"],
  ])("draws %s", (_, channels, options, expected) => {
    const svg = svgOf(dots(channels).plot(options));
    new SaxesParser().write(svg).close();
    expect(svg).toContain(expected);
    expect(svg).not.toMatch(/NaN|undefined/);
  });

  test("draws fixed tips, compound marks and a lone legend", () => {
    const tip = svgOf(Plot.tip(["Here"], { x: 1, y: 1 }).plot());
    expect([tip.includes("Here"), tip.includes("hidden"), "requestAnimationFrame" in globalThis]).toEqual([
      true,
      false,
      false,
    ]);
    expect(svgOf(Plot.boxX([1, 2, 3, 9]).plot())).toContain("<line");
    expect(svgOf(Plot.legend({ color: { domain: ["a", "b"] } }))).toContain(">b<");
  });

  test("says that a raster needs a canvas", () =>
    expect(() => Plot.raster([1, 2, 3, 4], { width: 2, height: 2 }).plot()).toThrow("Plot.cell"));
});
