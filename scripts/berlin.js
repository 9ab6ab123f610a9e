// Writes the modules that src/course/berlin/data.d.ts and src/drawing/livery.d.ts describe.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { deriveBerlin } from "../dist/course/berlin/derive.js";

const require = createRequire(import.meta.url);
const CREDIT = "// Derived from open data of VBB Verkehrsverbund Berlin-Brandenburg GmbH, CC BY.";

function writeModule(file, notice, name, value) {
  const text = `${notice}\nexport const ${name} = ${JSON.stringify(value)};\n`;
  writeFileSync(new URL(`../dist/${file}`, import.meta.url), text);
}

const data = deriveBerlin(require("vbb-lines/data.json"), Object.values(require("vbb-stations/full.json")));
writeModule("course/berlin/data.js", CREDIT, "data", data);

const { suburban, subway } = require("vbb-line-colors");
const signs = { ...suburban, ...subway };
const lines = [...new Set(data.links.flatMap(([, , , line]) => line ?? []))];
// The ISC licence asks that its notice go with every copy.
const licence = readFileSync(require.resolve("vbb-line-colors/license.md"), "utf8");
writeModule("drawing/livery.js", `${CREDIT}\n/*! The hues are from vbb-line-colors.\n${licence}*/`, "livery", {
  stations: data.stations.map(([name]) => name),
  lines: lines.map((line) => [line, signs[line].bg]),
});
