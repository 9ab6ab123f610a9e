// The examples in docs/ and the README are run. A `text` block straight after one is what it must print.
import { spawnSync } from "node:child_process";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import * as library from "kcsp";
import { transform } from "sucrase";
import { expect, test } from "vitest";
import { DOC_FILES, readDoc } from "../support/docs.js";
import { MAIN, ROOT, scratch } from "../support/cli.js";

const cwd = scratch();
mkdirSync(join(cwd, "node_modules"));
symlinkSync(ROOT, join(cwd, "node_modules/kcsp"), "junction");
writeFileSync(join(cwd, "kcsp"), `#!/bin/sh\nexec "${process.execPath}" "${MAIN}" "$@"\n`, { mode: 0o755 });
const env = { ...process.env, PATH: cwd + delimiter + process.env.PATH, FORCE_COLOR: undefined };

const examples = DOC_FILES.flatMap((file) =>
  [...readDoc(file).matchAll(/^```(ts|sh|json|csv)\n([^]*?)^```\n(?:\n```text\n([^]*?)^```)?/gm)]
    .map(({ 1: language, 2: code, 3: prints, index }) => ({
      place: `${file}:${readDoc(file).slice(0, index).split("\n").length}`,
      language,
      code,
      prints,
    }))
    .filter(({ language, code }) => language !== "sh" || code.startsWith("kcsp "))
    .filter(({ language }) => !["json", "csv"].includes(language) || file === "docs/formats.md"),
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
