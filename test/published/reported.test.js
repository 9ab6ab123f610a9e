// Small files as other tools write them, each with its right optimum or with what must be said about it.
import { existsSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { kcsp } from "../support/cli.js";
import { dataPath, hasData } from "../support/data.js";

const list = dataPath("reported", "expected.json");

describe.skipIf(!hasData)("files from other tools", () => {
  const cases = existsSync(list) ? JSON.parse(readFileSync(list, "utf8")) : [];

  test("are there to be read", () => expect(cases.length).toBeGreaterThan(0));

  test.each(cases)("$file with $args", ({ file, args, cost, says, orSays }) => {
    const { status, stdout, stderr } = kcsp(["solve", dataPath("reported", file), ...args, "--json"]);
    const message = stderr.replaceAll(dataPath("reported", file), "");
    if (says) expect(message).toMatch(new RegExp(says));
    else if (orSays && status !== 0) expect(message).toMatch(new RegExp(orSays));
    else expect(status === 0 ? JSON.parse(stdout).cost : message).toBe(cost);
  });
});
