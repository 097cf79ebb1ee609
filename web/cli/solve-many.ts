import { readdir, stat } from "node:fs/promises";
import { join } from "node:path";
import type { Engine } from "../engine/engine.js";
import { InputError } from "../engine/input-error.js";
import type { Instance, SolveOptions } from "../engine/types.js";
import { type Outcome, resultOf } from "../engine/views.js";
import { duration, figure } from "../formats/wording.js";
import { solve } from "../package/facade.js";
import { ending } from "../reports/ending.js";
import {
  byFileName,
  commonError,
  type FileRun,
  fileRunLines,
  fileRunsHeader,
  runFile,
} from "../study/file-runs.js";
import { type Arguments, exitCodes } from "./command.js";
import { loadInstance } from "./files.js";
import { onInterrupt, print, table, warn } from "./terminal.js";

async function isFolder(path: string): Promise<boolean> {
  const found = path === "-" ? undefined : await stat(path).catch(() => undefined);
  return found?.isDirectory() ?? false;
}

/** All but the hidden ones, to any depth. A link to a folder is not followed. */
async function filesUnder(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => {
    throw new InputError("The folder may not be read.", { label: folder });
  });
  const paths = entries
    .filter((entry) => entry.isFile() || entry.isDirectory() || entry.isSymbolicLink())
    .filter(({ name }) => !name.startsWith("."))
    .sort((one, other) => byFileName(one.name, other.name))
    .map(async (entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? filesUnder(path) : path;
    });
  return (await Promise.all(paths)).flat();
}

async function filesAt(path: string): Promise<string[]> {
  const files = (await isFolder(path)) ? await filesUnder(path) : [path];
  if (files.length === 0) throw new InputError("The folder has no files.", { label: path });
  return files;
}

function readable(byFile: readonly FileRun[][]): string {
  const runs = byFile.flatMap((ofFile) =>
    commonError(ofFile) ? { ...(ofFile[0] as FileRun), algorithm: "-" } : ofFile,
  );
  const rows = runs.map(({ file, algorithm, outcome, error }) => {
    if (!outcome) return [file, algorithm, "-", "-", "-", "-", "-", error?.split("\n")[0] ?? ""];
    const { stable, size, upperBound, steps, milliseconds } = outcome;
    const figures = [...[size, upperBound, steps].map(figure), duration(milliseconds)];
    return [file, algorithm, stable ? "yes" : "NO", ...figures, ending(outcome)];
  });
  return table([
    ["file", "algorithm", "stable", "size", "bound", "steps", "time", "ended"],
    ...rows,
  ]);
}

/** Whether the runs are wanted as rows, and not as one marriage after another. */
export async function wantsRows(args: Arguments, algorithms: readonly string[]): Promise<boolean> {
  if (algorithms.length > 1 || (args.has("csv") && args.operands.length > 1)) return true;
  return (await Promise.all(args.operands.map(isFolder))).includes(true);
}

/** Every algorithm on every file, with a row for each run. An empty id is the default one. */
export async function solveMany(
  engine: Engine,
  args: Arguments,
  algorithms: readonly string[],
  options: SolveOptions,
): Promise<number> {
  const files = (await Promise.all(args.operands.map(filesAt))).flat();
  for (const name of ["lp", ...(files.length > 1 ? ["with"] : [])]) {
    if (args.has(name)) throw new InputError(`--${name} goes with one file and one algorithm.`);
  }
  if (args.has("csv")) print(fileRunsHeader);

  // Until solving starts there is nothing to keep, so Ctrl-C just exits.
  let interrupt: AbortSignal | undefined;
  function* untilInterrupted(items: readonly string[]): Generator<string> {
    for (const item of items) if (!interrupt?.aborted) yield item;
  }
  const all: FileRun[][] = [];
  for (const file of untilInterrupted(files)) {
    const read = (): Promise<Instance> => loadInstance(engine, file, args);
    const solveOne = async (instance: Instance, algorithm: string): Promise<Outcome> => {
      interrupt ??= onInterrupt();
      const outcome = await solve(
        engine,
        instance,
        { ...options, algorithm: algorithm || undefined },
        interrupt,
      );
      if (outcome.failure) warn(`${file}: ${outcome.failure}`);
      if (args.has("json")) print(JSON.stringify({ file, ...resultOf(instance, outcome) }));
      return outcome;
    };
    const runs = await runFile(file, untilInterrupted(algorithms), read, solveOne);
    for (const error of new Set(runs.flatMap((run) => run.error ?? []))) warn(`${file}: ${error}`);
    if (args.has("csv")) print(fileRunLines(runs, () => options));
    all.push(runs);
  }

  if (!args.has("csv") && !args.has("json")) print(readable(all));
  if (interrupt?.aborted) return exitCodes.interrupted;
  return all.flat().some(({ error }) => error) ? exitCodes.badInput : exitCodes.success;
}
