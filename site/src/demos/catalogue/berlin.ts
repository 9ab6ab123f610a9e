import { BERLIN_CREDIT, berlinNetwork } from "kcsp/berlin";
import { drawFrontier, drawMap, escapeMarkup, legsOf } from "kcsp/figures";
import { frontier, type Frontier } from "kcsp/solver";
import { counted } from "kcsp/support";
import { figureHtml } from "../../shared/figure.ts";
import { clickedVertex, type Demo, type Values } from "../types.ts";

const graph = berlinNetwork();

function describeRide({ cost, k, edges }: Frontier["points"][number]): string {
  if (edges.length === 0) return "You are there already.";
  const lines = legsOf(edges).map(({ colour }) => colour);
  if (lines.length === 0) return `${cost} km on foot: no line is needed.`;
  const walks = edges.filter(({ colours }) => colours.length === 0).length;
  const onFoot = walks > 0 ? `, with ${counted(walks, "walk")}` : "";
  return `${cost} km on ${lines.join(", ")}: ${counted(k, "line")} and ${counted(lines.length - 1, "change")}${onFoot}.`;
}

export default {
  controls: [
    { kind: "text", name: "source", label: "From", value: "Pankow" },
    { kind: "text", name: "target", label: "To", value: "Ruhleben" },
    { kind: "range", name: "k", label: "Lines allowed, k", min: 1, max: 4, value: "2" },
    { kind: "hidden", name: "next", label: "", value: "target" },
  ],
  async render(given, cause) {
    const clicked = clickedVertex(cause);
    const changed: Values =
      clicked === undefined
        ? {}
        : { [given.next]: graph.vertices.name(clicked), next: given.next === "source" ? "target" : "source" };
    const { source, target, next } = { ...given, ...changed };
    const journey = { graph, source: source.trim(), target: target.trim() };
    const options = await frontier(journey);
    const most = Math.max(4, options.points.at(-1)?.k ?? 0);
    const k = Math.min(Number(given.k), most);
    const route = options.points.findLast((point) => point.k <= k);
    const status = route
      ? describeRide(route)
      : `No route has only ${counted(k, "line")}; this journey needs ${options.points[0].k}.`;
    const map = drawMap(journey, { path: route, frame: options.points, height: 360, interactive: true });
    const html = `${figureHtml(map.svg)}<p class="aside scripted">Click a station to set “${next === "source" ? "From" : "To"}”.</p>
${figureHtml(drawFrontier(options, { k, label: "kilometres", height: 190 }).svg)}<p class="aside">${escapeMarkup(BERLIN_CREDIT)}</p>`;
    return { status, html, values: { ...changed, k: String(k) }, most: { k: most }, suggestions: [...graph.vertices] };
  },
} satisfies Demo;
