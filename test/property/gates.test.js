// The tables of gates are filled piecemeal and in several ways, which must all agree.
import { expect, test } from "vitest";
import { problemOf } from "../../dist/graph/problem.js";
import { Gates } from "../../dist/solver/auto/gates.js";
import { PairTable } from "../../dist/solver/auto/look-ahead/pair-table.js";
import { seeds } from "../support/methods.js";
import { shaped } from "../support/searches.js";

const allGates = await Promise.all(seeds(30).map(async (seed) => new Gates(problemOf(await shaped(seed)))));
const columnsOf = (gates) => [...Array(gates.size).keys()];
const rowAt = (table, offset, gates) => [...table.entries.subarray(offset, offset + gates.size)];

test("a row holds what each pair opens, and a colour touches all that its row and itself open", () => {
  let opened = 0;
  for (const gates of allGates) {
    const table = new PairTable(gates);
    for (const a of columnsOf(gates)) {
      const row = rowAt(table, table.row(a), gates);
      expect(row).toEqual(columnsOf(gates).map((b) => gates.between(b, a)));
      expect(row[a] & ~gates.alone[a]).toBe(0);
      expect(row.reduce((all, bits) => all | bits, gates.alone[a])).toBe(gates.touch[a]);
      opened += row.filter(Boolean).length;
    }
  }
  expect(opened).toBeGreaterThan(1000);
});

test("a table with room for two rows gives a safe stand-in for a third, and starts afresh after a passing row", () => {
  for (const gates of allGates.filter(({ size }) => size > 4)) {
    const [small, full] = [new PairTable(gates, 2), new PairTable(gates)];
    const exact = (column) => rowAt(full, full.row(column), gates);
    const asked = (column) => rowAt(small, small.row(column), gates);
    expect([0, 1, 2].map(asked)).toEqual([exact(0), exact(1), [...gates.touch]]);
    const passing = small.passingRow(3);
    expect([2, 4].map(asked)).toEqual([exact(2), exact(4)]);
    expect(rowAt(small, passing, gates)).toEqual(exact(3));
    for (const b of columnsOf(gates))
      for (const wanted of [exact(1)[b], gates.touch[b]])
        expect(small.openTogether(1, b, wanted)).toBe(full.openTogether(1, b, wanted));
  }
});
