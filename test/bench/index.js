// `npm run bench [section...]`. Everything runs one after another on one thread, and every answer is checked.
import { cpus } from "node:os";
import { files } from "./files.js";
import { heuristics } from "./heuristics.js";
import { grids, large, scaling } from "./large.js";
import { layered, shapes } from "./layered.js";
import { rivals } from "./rivals.js";
import { reach, tight } from "./tight.js";

const SECTIONS = { layered, shapes, tight, reach, heuristics, grids, large, scaling, rivals, files };

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS);
const unknown = chosen.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) {
  console.error(`There is no section "${unknown}". The sections are ${Object.keys(SECTIONS).join(", ")}.`);
  process.exit(2);
}
console.log(`Node ${process.version}, ${cpus()[0].model}`);
for (const name of chosen) {
  console.log(`\n## ${name}\n`);
  await SECTIONS[name]();
}
