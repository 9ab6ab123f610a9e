#!/usr/bin/env node
import { createRequire } from "node:module";
import { parseArgs } from "node:util";
import { InputError, quote } from "../support/errors.js";
import { suggest } from "../support/suggest.js";
import { Arguments, type Command } from "./arguments.js";
import { convertCommand } from "./convert.js";
import { generateCommand } from "./generate.js";
import { initCommand } from "./init.js";
import { notebookCommand, runCommand } from "./notebooks.js";
import { frontierCommand, solveCommand } from "./solve.js";
import { say, warn } from "./terminal.js";

const COMMANDS: Record<string, Command> = {
  solve: solveCommand,
  frontier: frontierCommand,
  generate: generateCommand,
  convert: convertCommand,
  init: initCommand,
  notebook: notebookCommand,
  run: runCommand,
};

const FILE_FAULTS: Record<string, string> = {
  ENOENT: "There is no such file or folder.",
  EEXIST: "This file exists. Choose another name.",
  EACCES: "Permission is denied.",
  EISDIR: "This is a folder, not a file.",
  ENOTDIR: "This is not a folder.",
};

function columns(rows: string[][]): string {
  const width = Math.max(...rows.map(([first]) => first.length));
  return rows.map(([first, second]) => `  ${first.padEnd(width)}  ${second}`).join("\n");
}

function overview(): string {
  const commands = columns(Object.values(COMMANDS).map(({ usage, summary }) => [usage, summary]));
  const exits = "Exit status: 0 for an answer (infeasible is one), 1 for unknown, 2 for bad input or usage.";
  return `kcsp: the cheapest path that uses at most k edge colours.\n\nUsage: kcsp COMMAND [options]\n\n${commands}\n\nkcsp COMMAND --help lists the options.\n${exits}`;
}

function help({ usage, summary, flags }: Command): string {
  const rows = Object.entries(flags).map(([name, flag]) => {
    const spellings = [flag.short && `-${flag.short}`, name.length > 1 && `--${name}`].filter(Boolean);
    return [`${spellings.join(", ")} ${flag.value ?? ""}`, flag.help];
  });
  return `Usage: kcsp ${usage}${rows.length > 0 ? " [options]" : ""}\n\n${summary}\n\n${columns(rows)}`.trimEnd();
}

async function main([name, ...rest]: string[]): Promise<number> {
  if (name === undefined) throw new InputError(`a command is missing.\n\n${overview()}`);
  if (["--help", "-h", "help"].includes(name))
    say(Object.hasOwn(COMMANDS, rest[0]) ? help(COMMANDS[rest[0]]) : overview());
  else if (["--version", "-v"].includes(name)) say(createRequire(import.meta.url)("../../package.json").version);
  else if (!Object.hasOwn(COMMANDS, name))
    throw new InputError(`There is no command ${quote(name)}.${suggest(name, Object.keys(COMMANDS))}`);
  else if (rest.includes("--help") || rest.includes("-h")) say(help(COMMANDS[name]));
  else {
    const { flags, run } = COMMANDS[name];
    const options = Object.fromEntries(
      Object.entries(flags).map(([flag, { value, short }]) => [
        flag,
        { type: value ? "string" : "boolean", ...(short && { short }) } as const,
      ]),
    );
    // Strict parsing would call "-k -1" ambiguous, where it should say that k is negative.
    return run(new Arguments(parseArgs({ args: rest, options, strict: false, tokens: true }).tokens, flags));
  }
  return 0;
}

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 2));

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  const { code = "", path, syscall, message } = error as NodeJS.ErrnoException;
  if (!(error instanceof InputError) && !syscall) throw error;
  const canForce = code === "EEXIST" && COMMANDS[process.argv[2]].flags.force;
  const fault = canForce ? "This file exists. Choose another name, or give --force to replace it." : FILE_FAULTS[code];
  warn(`kcsp: ${path && fault ? `${path}: ${fault}` : message}`);
  process.exitCode = 2;
}
