// The commands that repeat what the page has run. web/cli reads them back.
import type { GeneratorOptions, SolveOptions } from "../engine/types.js";
import type { BatchPlan } from "./batch.js";
import { type Grid, oneInstance, type PresetName, presets } from "./presets.js";
import type { Study } from "./study.js";

type Flags = Record<string, string | number | boolean | undefined>;

/** Double quotes suit every shell, but only single ones keep a POSIX shell from all else. */
function quoted(word: string): string {
  if (/^[\w.,:=+/-]+$/.test(word)) return word;
  return /^[\p{L}\p{N} _.,:=+*/()-]+$/u.test(word)
    ? `"${word}"`
    : `'${word.replaceAll("'", "'\\''")}'`;
}

/** Leaves out the flags that have their usual values. */
function commandOf(words: readonly string[], flags: Flags, usual: Flags = {}): string {
  const given = Object.entries(flags).flatMap(([name, value]) => {
    if (value === undefined || value === false || value === usual[name]) return [];
    return value === true ? `--${name}` : [`--${name}`, String(value)];
  });
  return ["smti-lab", ...words, ...given].map(quoted).join(" ");
}

function searchFlags({ maxSteps, walk = 0.2, proposers = "first" }: SolveOptions): Flags {
  return { "max-steps": maxSteps, walk, proposers };
}

function gridFlags({ n, p1, p2, walks, repeats, firstSeed, ...grid }: Grid): Flags {
  return {
    ...{ n: n.join(), p1: p1.join(), p2: p2.join(), instances: repeats, seed: firstSeed },
    ...{ "keep-empty": grid.keepEmpty, algorithms: grid.algorithms.join() },
    ...searchFlags({ ...grid.options, ...(walks && { walk: undefined }) }),
  };
}

function generateCommand(options: GeneratorOptions): string {
  const { n, p1, p2, seed, capacity, listLength, keepEmpty } = options;
  const lists = listLength ? { "list-length": listLength } : { p1 };
  const flags = { n, ...lists, p2, seed, capacity, "keep-empty": keepEmpty };
  return commandOf(["generate"], flags, { capacity: 1 });
}

function fileWord(name: string): string {
  return name.startsWith("-") ? `./${name}` : name;
}

/** Without a preset, the study is of one instance or of a grid that the reader gave. */
export function studyCommand(study: Study, preset?: PresetName): string {
  const { origin } = study.plan;
  const [n = [], p1 = [], p2 = [], walks = []] = (["n", "p1", "p2", "walk"] as const).map((axis) =>
    study.valuesOn(axis),
  );
  const flags = gridFlags({ ...study.plan, n, p1, p2, ...(walks.length > 0 && { walks }) });
  if (origin) {
    const isFile = typeof origin === "string";
    const run = ["experiment", isFile ? fileWord(origin) : "-"];
    const command = commandOf(run, flags, gridFlags(oneInstance));
    return isFile ? command : `${generateCommand(origin)} | ${command}`;
  }
  if (preset)
    return commandOf(["experiment", "--preset", preset], flags, gridFlags(presets[preset]));
  const inFull = { n: undefined, p1: undefined, p2: undefined, instances: undefined };
  return commandOf(["experiment"], flags, { ...gridFlags(presets.quick), ...inFull });
}

/** A line for each kind of algorithm, since the page gives each only the limits that suit it. */
export function batchCommand({ files, runs }: BatchPlan): string {
  const kinds = new Map<string, { ids: string[]; options: SolveOptions }>();
  for (const [id, options] of Object.entries(runs)) {
    const key = JSON.stringify(options);
    kinds.set(key, { ids: [...(kinds.get(key)?.ids ?? []), id], options });
  }
  const lines = [...kinds.values()].map(({ ids, options }) => {
    const { seed, objective, timeLimit } = options;
    return commandOf(
      ["solve", ...files.map(({ name }) => fileWord(name))],
      { algorithm: ids.join(), seed, objective, "time-limit": timeLimit, ...searchFlags(options) },
      { seed: 1, ...searchFlags(oneInstance.options) },
    );
  });
  return lines.join("\n");
}
