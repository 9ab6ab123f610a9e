import { execFileSync } from "node:child_process";
import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { ROOT } from "../support/cli.js";
import { readDoc } from "../support/docs.js";

test.each(["kcsp", "kcsp/solver"])(
  "a page that imports solve from %s loads no parser, no plotting and no HiGHS up front",
  async (name) => {
    const { metafile } = await build({
      stdin: { contents: `export { solve } from "${name}";`, resolveDir: ROOT },
      ...{
        bundle: true,
        splitting: true,
        format: "esm",
        outdir: "unused",
        write: false,
        metafile: true,
      },
    });
    const [first, ...later] = Object.values(metafile.outputs).map(({ inputs }) =>
      Object.keys(inputs)
        .filter((file) => inputs[file].bytesInOutput > 0)
        .join(),
    );
    expect(first).toContain("solver/auto/auto.js");
    expect(first).not.toMatch(/dist\/formats\/|fflate|saxes|plot|d3-|linkedom|highs-for-browsers/);
    expect(later.join()).toContain("highs-for-browsers");
  },
);

test("the README's example bundles for a browser with no special settings, and runs without Node's globals", async () => {
  const [, contents] = /^```ts\n([^]*?)^```/m.exec(readDoc("README.md"));
  const stdin = { contents, loader: "ts", resolveDir: ROOT };
  const { outputFiles, warnings } = await build({ stdin, bundle: true, format: "esm", write: false });
  const printed = [];
  const page = { console: { log: (...values) => printed.push(values.join()) }, performance, setTimeout, TextDecoder };
  await runInNewContext(`(async () => {${outputFiles[0].text.replaceAll("import.meta", "({})")}})()`, page);
  expect([warnings, printed]).toEqual([[], ["optimal,5,s,t"]]);
});

test("under Node, a parser is loaded by the first file that needs it", () => {
  const input = `
    import { createRequire } from "node:module";
    import { readInstance } from "kcsp";
    import { sheetRow, workbook } from "./test/support/files.js";
    const { cache } = createRequire(import.meta.url);
    const loaded = () => ["saxes", "fflate"].filter((name) => Object.keys(cache).some((file) => file.includes(name)));
    const files = ["a,b,1,x", "graph {}", "<graphml><graph/></graphml>", workbook({ A: [sheetRow("a", "b", 1, "x")] })];
    console.log(JSON.stringify(files.map((file) => readInstance(file) && loaded())));`;
  const printed = execFileSync(process.execPath, ["--input-type=module"], { input, cwd: ROOT });
  expect(JSON.parse(printed)).toEqual([[], [], ["saxes"], ["saxes", "fflate"]]);
});
