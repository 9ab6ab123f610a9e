import { graph, seeded } from "kcsp";

/** Names that would mean something in a page, a spreadsheet, LaTeX, Graphviz or an LP file. */
export const AWKWARD = [
  "<img src=x onerror=alert(1)>",
  "</svg><script>alert(1)</script>",
  "=1+1",
  "@SUM(A1)",
  "-2",
  "+x",
  "'=quoted",
  "'s-Hertogenbosch",
  'say "hi"',
  "a,b;c",
  "tab\there",
  "two\nlines",
  "two\r\nlines",
  " padded ",
  "\\input{x}$%#_^~&",
  "Köln",
  "東京",
  "😀",
  "&amp;",
  "\\N\\",
  "End",
  "__proto__",
  "# hash",
  "007",
  "from",
  "]]>",
];

export function awkwardInstance(seed) {
  const random = seeded(seed);
  const pick = () => AWKWARD[random.between(0, AWKWARD.length - 1)];
  const cost = () => [0, 0.1, 1.234, 1e-7, 1e21, 12345, random.next()][random.between(0, 6)];
  const edges = Array.from({ length: random.between(1, 8) }, () => [pick(), pick(), cost(), pick()]);
  const positions = Object.fromEntries(edges.map(([from]) => [from, [random.between(-5, 5), random.next()]]));
  const made = graph(edges, { directed: seed % 2 === 0, vertices: [pick()], positions });
  return { graph: made, source: edges[0][0], target: edges.at(-1)[1], k: random.between(0, 4) };
}

/** One path through every awkward name, with awkward colours. Its cost is its number of edges. */
export const AWKWARD_PATH = {
  graph: graph(AWKWARD.slice(1).map((name, i) => [AWKWARD[i], name, 1, AWKWARD[i % 5]])),
  source: AWKWARD[0],
  target: AWKWARD.at(-1),
  k: 5,
};
