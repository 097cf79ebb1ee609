#!/usr/bin/env node
import { version } from "../../package.json";
import { Engine } from "../engine/engine.js";
import { highsInNode } from "../engine/highs/in-node.js";
import { InputError, messageOf } from "../engine/input-error.js";
import { ruleTerms } from "../engine/rules.js";
import { check } from "./check.js";
import { Arguments, type Command, exitCodes } from "./command.js";
import { experiment } from "./experiment.js";
import { generate } from "./generate.js";
import { serve } from "./serve.js";
import { solve } from "./solve.js";
import { print, table, warn } from "./terminal.js";

const commands = [generate, solve, check, experiment, serve];

function overview(): string {
  const rows = commands.map(({ name, operands, summary }) => [`${name} ${operands}`, summary]);
  return `SMTI Lab: stable matching with ties and incomplete lists.

Usage: smti-lab COMMAND [options]

${table(rows, "  ")}

smti-lab COMMAND --help lists the options. smti-lab --version prints the version.`;
}

function variantsHelp(): string {
  const rows = [
    ["walk=P", "chance of a random move"],
    ["greedy-filters=0|1|2", "how many of LTIU’s two filters a greedy step applies"],
    ["walk-filters=0|1|2", "the same, for a random step"],
    ["leader=alternate|first|second", "the side whose filter comes first"],
    ["rule=FORMULA", "a greedy step marries a pair of least FORMULA, in place of least f"],
  ];
  return `A local search has variants, such as lti:walk-filters=2:leader=first:\n${table(rows, "  ")}`;
}

function rulesHelp(): string {
  return `A rule, as in 'lti:rule=max(rank1,rank2):walk=0', has numbers, + - * /, brackets, min, max, abs
and these terms for the first and the second person of a blocking pair:
${table(Object.entries(ruleTerms), "  ")}`;
}

async function helpFor({ name, operands, summary, flags }: Command): Promise<string> {
  const rows = Object.entries(flags).map(([flag, { takes = "", help }]) => [
    `--${flag} ${takes}`,
    help,
  ]);
  const usage = ["Usage: smti-lab", name, operands, "[options]"].filter(Boolean).join(" ");
  const parts = [usage, `${summary}.`, table(rows, "  ")];
  if (flags.algorithm || flags.algorithms) {
    const { algorithms } = await Engine.load(highsInNode);
    const list = algorithms.map((algorithm) => [algorithm.id, algorithm.summary]);
    parts.push(`Algorithms:\n${table(list, "  ")}`, variantsHelp(), rulesHelp());
  }
  return parts.join("\n\n");
}

async function main([name, ...rest]: string[]): Promise<number> {
  const isHelp = (word?: string): boolean => word === "--help" || word === "-h";
  const command = commands.find((each) => each.name === name);
  if (name === "--version") print(version);
  else if (isHelp(name) || name === "help") print(overview());
  else if (!name) throw new InputError(`Name a command.\n\n${overview()}`);
  else if (!command) throw new InputError(`There is no command “${name}”. See smti-lab --help.`);
  else if (rest.some(isHelp)) print(await helpFor(command));
  else return command.run(new Arguments(command, rest));
  return exitCodes.success;
}

// A reader that has seen enough, such as `head`, is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  warn(messageOf(error));
  process.exitCode = error instanceof InputError ? exitCodes.badInput : exitCodes.failure;
}
