import { version } from "../../package.json";
import { meanRank } from "../engine/mean-rank.js";
import type { GeneratorOptions } from "../engine/types.js";
import type { Outcome } from "../engine/views.js";
import type { Cell as CsvCell } from "../formats/csv.js";
import type { Observation } from "./measures.js";
import type { Plan } from "./plan.js";
import type { Study } from "./study.js";

export type Row = Record<string, CsvCell>;

/** An outcome without its marriage. */
export type Figures = Omit<Outcome, "partners">;

const plainColumns = [
  ...(["seed", "walk", "maxSteps", "size", "stable", "blockingPairs", "singles"] as const),
  ...(["upperBound", "optimal", "objective", "cost", "costOptimal"] as const),
  ...(["firstStableStep", "bestStep", "steps", "restarts", "neighbours", "stop"] as const),
];

/** A run's settings and figures. They are all empty for one that could not be made. */
export function outcomeColumns(outcome: Figures | undefined): Row {
  const rounded = (value: number | null | undefined): CsvCell =>
    typeof value === "number" ? Number(value.toFixed(3)) : null;
  return {
    ...Object.fromEntries(plainColumns.map((name) => [name, outcome?.[name] ?? null])),
    firstRank: rounded(outcome && meanRank(outcome, 0)),
    secondRank: rounded(outcome && meanRank(outcome, 1)),
    milliseconds: rounded(outcome?.milliseconds),
  };
}

function originColumns(origin: string | GeneratorOptions): Row {
  if (typeof origin === "string") return { file: origin };
  const { n, p1, p2, seed, keepEmpty = false, capacity = 1, listLength = null } = origin;
  return { n, p1: p1 ?? null, p2, keepEmpty, capacity, listLength, instanceSeed: seed };
}

function rowOf({ origin, keepEmpty, options }: Plan, run: Observation): Row {
  return {
    ...originColumns(origin ?? { ...run.cell, seed: run.seed, keepEmpty }),
    algorithm: run.algorithm,
    proposers: options.proposers ?? "first",
    ...outcomeColumns(run),
    version,
  };
}

/** A row for each run, with all that repeats it. */
export function runRowsOf(study: Study): Row[] {
  const { plan } = study;
  return plan.algorithms.flatMap((id) => study.runsOf(id).map((run) => rowOf(plan, run)));
}
