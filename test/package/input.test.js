import { spawn } from "node:child_process";
import { once } from "node:events";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { kcsp, MAIN } from "../support/cli.js";
import { sheetRow, workbook } from "../support/files.js";

test("standard input that never ends is refused at the limit", async () => {
  const child = spawn(process.execPath, [MAIN, "solve", "-"]);
  const piece = Buffer.alloc(2 ** 20, "a,b,1,x\n");
  const endless = new Readable({ read: () => endless.push(piece) });
  endless.pipe(child.stdin.on("error", () => endless.destroy()));
  const [message, [status]] = await Promise.all([text(child.stderr), once(child, "close")]);
  expect([status, message]).toEqual([2, "kcsp: standard input: The input is over the limit of 500 MB.\n"]);
});

test("the command line passes on the sheet, the separator and the lack of a header", () => {
  const input = workbook({ First: [sheetRow("a", "b", 1, "x")], Second: [sheetRow("from", "to", "x|y")] });
  const { stdout } = kcsp(["convert", "-", "--sheet", "Second", "--no-header", "--colour-separator", "|"], { input });
  expect(JSON.parse(stdout).edges).toEqual([["from", "to", 1, ["x", "y"]]]);
});
