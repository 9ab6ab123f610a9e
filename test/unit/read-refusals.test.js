import { readInstance } from "kcsp";
import { expect, test } from "vitest";
import { zipOf } from "../support/files.js";

test.each([
  ["read_pajek", '*Vertices 2\n1 "a"\n2 "b"\n*Arcs\n1 2 1'],
  ["read_gexf", '<?xml version="1.0"?>\n<!-- <a> -->\n<gexf version="1.2"><graph/></gexf>'],
  ["DIMACS", "c roads\nc\np sp 2 1\nc arcs\na 1 2 3"],
  ["TNTP", "<NUMBER OF ZONES> 1\n<END OF METADATA>"],
  ["GTFS", "trip_id,arrival_time,stop_id,stop_sequence\nt,08:00:00,s,1"],
  ["GTFS", zipOf({ "stop_times.txt": "" })],
  [".ods", zipOf({ mimetype: "", "content.xml": "" })],
  ["zip archive, but not", zipOf({ "edges.csv": "" })],
  [".xls", Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1)],
  ["gunzip", Uint8Array.of(0x1f, 0x8b, 8)],
  ["GeoJSON", '{"type": "FeatureCollection", "features": []}'],
  ["OSMnx", '<osm version="0.6"></osm>'],
  ["Matrix Market", "%%MatrixMarket matrix coordinate real general\n2 2 1\n1 2 3"],
  ["node_link_data", '{"nodes": [], "adjacency": []}'],
])("a foreign format is named, with a way to convert it: %s", (word, file) =>
  expect(() => readInstance(file)).toThrow(word),
);

const nested = (open, close) => open.repeat(10_000) + close.repeat(10_000);

test.each([
  ["JSON", nested("[", "]")],
  ["JSON", `{"links": [{"source": ${nested("[", "]")}}]}`],
  ["XML", `<graphml>${nested("<a>", "</a>")}</graphml>`],
  ["GML", `graph [ ${nested("a [ ", "] ")} ]`],
  ["DOT", `graph ${nested("{", "}")}`],
])("deep %s is refused", (format, text) =>
  expect(() => readInstance(text)).toThrow(`the ${format} is nested too deeply`),
);

test("a row without end is refused", () =>
  expect(() => readInstance(`from,to,line\n${"a,".repeat(30_000)}`)).toThrow("Line 2: there are more than 20,000"));

test("an entity that an XML file defines is not expanded", () =>
  expect(() => readInstance('<!DOCTYPE g [<!ENTITY a "b">]><graphml>&a;</graphml>')).toThrow("undefined entity"));
