// Installs from the registry, so it runs only in CI or with KCSP_TEST_PACKAGE=1.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { ROOT, scratch } from "../support/cli.js";

const wanted = process.env.CI || process.env.KCSP_TEST_PACKAGE;
if (!wanted) process.stderr.write("\nSKIPPING the installation of the package. Set KCSP_TEST_PACKAGE=1 to test it.\n");

const top = scratch();
const cwd = join(top, "user");
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/.test(name),
);
const env = { ...Object.fromEntries(inherited), JUPYTER_DATA_DIR: join(top, "jupyter") };
const run = (line, where = cwd) =>
  execFileSync(line.split(" ")[0], line.split(" ").slice(1), { cwd: where, env, encoding: "utf8", stdio: "pipe" });

describe.skipIf(!wanted)("the tarball, installed in an empty folder,", () => {
  beforeAll(() => {
    // Packed from a copy: packing may rebuild, and other tests are reading the build.
    const copy = join(top, "copy");
    cpSync(ROOT, copy, {
      recursive: true,
      filter: (path) => !/^\/(node_modules|\.git|site)$/.test(path.slice(ROOT.length)),
    });
    run("npm pkg delete scripts.prepare", copy);
    const tarball = run("npm pack --silent", copy).trim();
    mkdirSync(cwd);
    run(`npm install ../copy/${tarball}`);
  });

  test("imports with types, and solves with HiGHS on its own thread", () => {
    writeFileSync(
      join(cwd, "use.mts"),
      `import { readInstance, solve, type Result } from "kcsp";
      import { berlinNetwork } from "kcsp/berlin";
      import { drawGraph } from "kcsp/figures";
      const instance = readInstance("from,to,cost,line\\na,b,2,x", { source: "a", target: "b", k: 1 });
      const result: Result = await solve(instance, { method: "milp", timeLimit: 60 });
      // @ts-expect-error There is no such method.
      void (() => solve(instance, { method: "magic" }));
      console.log([result.cost, drawGraph(instance).svg.slice(0, 4), berlinNetwork().colourCount].join());`,
    );
    run(`node ${join(ROOT, "node_modules/typescript/bin/tsc")} use.mts --strict --module nodenext --target es2022`);
    expect(run("node use.mjs")).toBe("2,<svg,25\n");
  });

  test("has a working command line", () => {
    expect(run("npx --no kcsp -- --help")).toContain("generate");
    run("npx --no kcsp generate layered --layers 4 -o a.txt");
    run("npx --no kcsp convert a.txt a.graphml");
    expect(JSON.parse(run("npx --no kcsp solve a.graphml --json")).status).toBe("optimal");
  });

  test("sets up notebooks that run", () => {
    expect(run("npx --no kcsp init")).toContain("registered");
    expect(
      run("npx --no kcsp run kcsp-notebooks/starter.ipynb kcsp-notebooks/12-a-real-network.ipynb --check"),
    ).toMatch(/ran .*starter[^]*ran .*a-real-network/);
  });
});
