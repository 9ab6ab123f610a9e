// Reads and solves one file in a process of its own, so that its peak memory can be measured. Prints JSON.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { checkPath, gridInstance, readInstance, solve } from "kcsp";
import { twoDijkstras } from "./dijkstra.js";
import { peakMegabytes, timed } from "./measure.js";

for (let seed = 1; seed <= 20; seed++) {
  const small = gridInstance({ seed, rows: 50 });
  await solve(small);
  twoDijkstras(small);
}
const read = await timed(() => readInstance(readFileSync(process.argv[2])));
const { value: result, seconds } = await timed(() => solve(read.value));
const megabytes = peakMegabytes();
const baseline = twoDijkstras(read.value);

assert.match(result.status, /optimal|infeasible/);
assert(result.cost === null || (checkPath(read.value, result).valid && result.cost >= baseline.shortest));
console.log(
  JSON.stringify({ cost: result.cost, read: read.seconds, seconds, megabytes, ratio: seconds / baseline.seconds }),
);
