// The examples in docs/ and the README are run. A `text` block straight after one is what it must print.
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import * as library from "kcsp";
import { transform } from "sucrase";
import { expect, test } from "vitest";
import { kcsp, MAIN, ROOT, scratch } from "../support/cli.js";

const cwd = scratch();
mkdirSync(join(cwd, "node_modules"));
symlinkSync(ROOT, join(cwd, "node_modules/kcsp"), "junction");
writeFileSync(join(cwd, "kcsp"), `#!/bin/sh\nexec "${process.execPath}" "${MAIN}" "$@"\n`, { mode: 0o755 });
const env = { ...process.env, PATH: cwd + delimiter + process.env.PATH, FORCE_COLOR: undefined };

const read = (file) => readFileSync(join(ROOT, file), "utf8");
const FILES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

const examples = FILES.flatMap((file) =>
  [...read(file).matchAll(/^```(ts|sh|json|csv)\n([^]*?)^```\n(?:\n```text\n([^]*?)^```)?/gm)]
    .map(({ 1: language, 2: code, 3: prints, index }) => ({
      place: `${file}:${read(file).slice(0, index).split("\n").length}`,
      language,
      code,
      prints,
    }))
    .filter(({ language, code }) => language !== "sh" || code.startsWith("kcsp ")),
);

test.each(examples)("the $language example at $place works", ({ language, code, prints }) => {
  if (language === "json" || language === "csv")
    return expect(library.readInstance(code).graph.edgeCount).toBeGreaterThan(0);
  const command =
    language === "sh"
      ? ["sh", ["-ec", code]]
      : [process.execPath, ["--input-type=module", "-e", transform(code, { transforms: ["typescript"] }).code]];
  const { status, stdout, stderr } = spawnSync(...command, { cwd, env, encoding: "utf8" });
  expect(status, stderr).toBe(0);
  const timeless = (text) => text.replace(/[\d.]+ s$/m, "");
  return prints && expect(timeless(stdout)).toBe(timeless(prints));
});

test("every export and every flag is documented", async () => {
  const docs = FILES.map(read).join();
  const modules = await Promise.all(
    ["kcsp", "kcsp/figures", "kcsp/notebook", "kcsp/exercises", "kcsp/berlin"].map((name) => import(name)),
  );
  const flags = ["solve", "generate", "convert", "run"].flatMap((command) =>
    kcsp([command, "--help"]).stdout.match(/--[a-z-]+/g),
  );
  expect([...modules.flatMap(Object.keys), ...flags].filter((name) => !new RegExp(`${name}\\b`).test(docs))).toEqual(
    [],
  );
});
