// The command that sets up a folder of lessons. It writes nothing outside the folder but the kernel's registration.
import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { statSync, symlinkSync, unlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { KERNELSPEC, registerKernel } from "../kernel/spec.js";
import { InputError } from "../support/errors.js";
import type { Command } from "./arguments.js";
import { notebooksIn } from "./notebooks.js";
import { say } from "./terminal.js";

const PACKAGE = realpathSync(fileURLToPath(new URL("../..", import.meta.url)));
const [LESSONS, MANUAL] = [join(PACKAGE, "notebooks"), join(PACKAGE, "docs")];

const entryAt = (path: string) => lstatSync(path, { throwIfNoEntry: false });

/** Says whether it wrote the file. Whatever is there already is kept. */
function writeNew(file: string, content: string | Buffer): boolean {
  if (entryAt(file)) return false;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content, { flag: "wx" });
  return true;
}

function copyLessons(folder: string): void {
  for (const name of [...notebooksIn(LESSONS), "LICENSE.md"]) {
    const text = readFileSync(join(LESSONS, name), "utf8").replaceAll("](../docs/", "](docs/");
    say(`${writeNew(join(folder, name), text) ? "wrote" : "kept "} ${join(folder, name)}`);
  }
}

/** Jupyter serves nothing above its folder, so the manual goes inside, and the links between the two are adjusted. */
function copyManual(folder: string): void {
  const copy = join(folder, "docs");
  let wrote = false;
  // A reader's own file or link of that name is not written through.
  const names =
    entryAt(copy)?.isDirectory() === false ? [] : readdirSync(MANUAL, { recursive: true, encoding: "utf8" });
  for (const name of names.filter((found) => statSync(join(MANUAL, found)).isFile())) {
    const bytes = readFileSync(join(MANUAL, name));
    const content = name.endsWith(".md") ? bytes.toString().replaceAll("../notebooks/", "../") : bytes;
    if (writeNew(join(copy, name), content)) wrote = true;
  }
  say(`${wrote ? "wrote" : "kept "} ${copy}`);
}

/** A link is stale if it leads nowhere, or to another installation, unless the folder's own package.json made it. */
function isStaleLink(link: string, folder: string): boolean {
  if (!entryAt(link)?.isSymbolicLink()) return false;
  return !existsSync(link) || (realpathSync(link) !== PACKAGE && !existsSync(join(folder, "package.json")));
}

/** Cells find packages as Node does. A folder outside the installation gets a link to it. */
function makeImportable(folder: string): void {
  const link = join(folder, "node_modules", "kcsp");
  const stale = isStaleLink(link, folder);
  if (stale) unlinkSync(link);
  const places = createRequire(join(resolve(folder), "cell.js")).resolve.paths("kcsp") ?? [];
  if (!stale && places.some((place) => existsSync(join(place, "kcsp", "package.json")))) return;
  if (entryAt(link)) throw new InputError(`${link} is not an installation of kcsp. Remove it, and run init again.`);
  mkdirSync(dirname(link), { recursive: true });
  symlinkSync(PACKAGE, link, "junction");
  if (stale) say(`${link} leads to this installation again.`);
}

export const initCommand: Command = {
  usage: "init [FOLDER]",
  summary: "Set up a folder with the lessons and a starter, and register the kernel.",
  flags: {},
  async run(args) {
    const [folder = "kcsp-notebooks"] = args.expect(["FOLDER"], 0);
    if (existsSync(folder) && !statSync(folder).isDirectory())
      throw new InputError(`${folder} is a file, not a folder. Choose another name.`);
    mkdirSync(folder, { recursive: true });
    copyLessons(folder);
    if (realpathSync(folder) !== LESSONS) copyManual(folder);
    makeImportable(folder);
    say(`The kernel "${KERNELSPEC.display_name}" is registered in ${registerKernel()}.`);
    say(
      `Open the folder in VS Code, or in Jupyter with: npx kcsp notebook ${/\s/.test(folder) ? `"${folder}"` : folder}`,
    );
    return 0;
  },
};
