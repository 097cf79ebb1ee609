import { version } from "../../package.json";
import { InputError } from "../engine/input-error.js";
import type { Instance, SolveOptions } from "../engine/types.js";
import { writeCsv } from "../formats/csv.js";
import { type Figures, outcomeColumns, type Row } from "./run-rows.js";

/** One algorithm on one file: how it did, or why it could not run. */
export interface FileRun {
  file: string;
  algorithm: string;
  outcome?: Figures;
  error?: string;
}

/** Only what is no fault of a file, such as an abort, stops the others. */
function reasonOf(file: string, error: unknown): string {
  if (!(error instanceof InputError)) throw error;
  return error.place.label === file ? error.reason : error.message;
}

/** What one run has proved about a file holds for the others too. */
function withTightestBound(runs: FileRun[]): FileRun[] {
  const upperBound = Math.min(...runs.flatMap(({ outcome }) => outcome?.upperBound ?? []));
  return runs.map(({ outcome, ...run }) => {
    if (!outcome) return run;
    const optimal = outcome.stable && outcome.size === upperBound;
    const costOptimal = outcome.objective === "size" ? optimal : outcome.costOptimal;
    return { ...run, outcome: { ...outcome, upperBound, optimal, costOptimal } };
  });
}

export async function runFile(
  file: string,
  algorithms: Iterable<string>,
  read: () => Promise<Instance>,
  solve: (instance: Instance, algorithm: string) => Promise<Figures>,
): Promise<FileRun[]> {
  const reading = read();
  const runs: FileRun[] = [];
  for (const algorithm of algorithms) {
    try {
      const outcome = await solve(await reading, algorithm);
      runs.push({ file, algorithm: outcome.algorithm, outcome });
    } catch (error) {
      runs.push({ file, algorithm, error: reasonOf(file, error) });
    }
  }
  return withTightestBound(runs);
}

/** The one reason why no run on a file could be made, if there is one. */
export function commonError([first, ...others]: readonly FileRun[]): string | undefined {
  return others.every(({ error }) => error === first?.error) ? first?.error : undefined;
}

/** New columns go last, since people's scripts may count them. */
function rowOf({ file, algorithm, outcome, error }: FileRun, options: SolveOptions = {}): Row {
  const { proposers = "first", timeLimit = null } = options;
  return {
    ...{ file, algorithm, ...outcomeColumns(outcome) },
    ...{ error: error ?? outcome?.failure ?? null, proposers, timeLimit, version },
  };
}

export const fileRunsHeader = writeCsv([Object.keys(rowOf({ file: "", algorithm: "" }))]);

/** A line of CSV for each run, to go under `fileRunsHeader`. */
export function fileRunLines(
  runs: readonly FileRun[],
  optionsOf: (algorithm: string) => SolveOptions | undefined,
): string {
  return writeCsv(runs.map((run) => Object.values(rowOf(run, optionsOf(run.algorithm)))));
}

/** As a person sorts them, with 2 before 10. */
export const byFileName = new Intl.Collator("en", { numeric: true }).compare;
