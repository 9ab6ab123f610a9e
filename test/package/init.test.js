import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { kcsp, ROOT, scratch } from "../support/cli.js";
import { LESSONS } from "../support/lessons.js";

const cwd = scratch();
const env = { ...process.env, JUPYTER_DATA_DIR: scratch() };
const run = (line, options) => kcsp(line.split(" "), { cwd, env, ...options });
const SPEC = join(env.JUPYTER_DATA_DIR, "kernels/kcsp-tslab/kernel.json");

test("init sets a folder up, and keeps the reader's files and older lessons", () => {
  expect(run("init course").status).toBe(0);
  expect(readdirSync(cwd)).toEqual(["course"]);
  const mine = ["starter.ipynb", "00-an-older-lesson.ipynb"].map((name) => join(cwd, "course", name));
  for (const file of mine) writeFileSync(file, "mine");
  expect(run("init course").stdout).toMatch(/kept .*starter/);
  for (const file of mine) expect(readFileSync(file, "utf8")).toBe("mine");
  expect(run(`run course/${LESSONS[0].name} --check`)).toMatchObject({ status: 0 });
});

test("after init, the links between the lessons and the manual lead to files in the folder", () => {
  run("init linked");
  const folder = join(cwd, "linked");
  const manual = readdirSync(join(folder, "docs")).map((name) => join("docs", name));
  const pages = [...readdirSync(folder), ...manual].filter((name) => /\.(md|ipynb)$/.test(name));
  const targets = pages.flatMap((page) =>
    [...readFileSync(join(folder, page), "utf8").matchAll(/\]\(([\w./-]+\.(?:md|ipynb))[#)]/g)].map(([, link]) =>
      join(dirname(page), link),
    ),
  );
  expect(targets.length).toBeGreaterThan(LESSONS.length);
  expect(targets.filter((target) => !pages.includes(target))).toEqual([]);
});

test.each(["gone", "elsewhere"])("init repairs a link and a registration whose installation is %s", (name) => {
  const [old, link] = [join(cwd, `${name}-kcsp`), join(cwd, name, "node_modules/kcsp")];
  if (name === "elsewhere") {
    mkdirSync(old);
    writeFileSync(join(old, "package.json"), "{}");
  }
  for (const file of [link, SPEC]) mkdirSync(dirname(file), { recursive: true });
  symlinkSync(old, link, "junction");
  writeFileSync(SPEC, JSON.stringify({ argv: ["node", join(old, "dist/kernel/launch.js")] }));
  expect(run(`init ${name}`)).toMatchObject({ status: 0, stderr: "" });
  expect(realpathSync(link)).toBe(realpathSync(ROOT));
  const { argv, interrupt_mode } = JSON.parse(readFileSync(SPEC, "utf8"));
  expect([existsSync(argv[1]), interrupt_mode]).toEqual([true, "message"]);
});

test.each(["taken", "blocked"])("init says what is in the way in %s, and advises no flag", (name) => {
  mkdirSync(join(cwd, "blocked"), { recursive: true });
  for (const file of ["taken", "blocked/node_modules"]) writeFileSync(join(cwd, file), "mine");
  const { status, stderr } = run(`init ${name}`);
  expect([status, stderr]).toEqual([2, expect.stringContaining(name)]);
  expect(stderr).not.toContain("--");
});

test("notebook says how to get Jupyter when there is none, and starts it when there is", () => {
  expect(run("notebook", { env: { ...env, PATH: cwd } })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("pip install jupyterlab"),
  });
  mkdirSync(join(cwd, "bin"));
  writeFileSync(join(cwd, "bin/jupyter"), '#!/bin/sh\necho "started $*"\n', { mode: 0o755 });
  expect(run("notebook course", { env: { ...env, PATH: join(cwd, "bin") } }).stdout).toBe("started lab course\n");
});
