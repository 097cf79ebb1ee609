import { version } from "../../package.json";
import type { Cell as CsvCell } from "../formats/csv.js";
import { compared, comparedRuns, type StableMeasure, stableMeasures } from "./like-with-like.js";
import { measures } from "./measures.js";
import type { Cell } from "./plan.js";
import type { Row } from "./run-rows.js";
import type { Estimate } from "./statistics.js";
import type { Study } from "./study.js";

function columnsOf(name: string, estimate: Estimate | undefined): Row {
  const rounded = (value = Number.NaN): CsvCell =>
    Number.isFinite(value) ? Number(value.toPrecision(6)) : null;
  return {
    [name]: rounded(estimate?.value),
    [`${name}Low`]: rounded(estimate?.low),
    [`${name}High`]: rounded(estimate?.high),
  };
}

/** New columns go last, since people's scripts may count them. */
function rowOf(study: Study, algorithm: string, cell: Cell): Row {
  const { instance, firstSeed } = study.plan;
  const { n, p1, p2 } = cell;
  const runs = study.runsOf(algorithm, cell);
  const comparedColumns = (name: StableMeasure): Row =>
    columnsOf(
      `compared${name.replace(/^./, (initial) => initial.toUpperCase())}`,
      compared(study, name, algorithm, cell),
    );
  return Object.assign(
    { algorithm, ...(!instance && { n, p1, p2 }), runs: runs.length },
    ...Object.entries(measures).map(([name, measure]) => columnsOf(name, measure(runs))),
    { comparedRuns: comparedRuns(study, algorithm, cell).length },
    ...(Object.keys(stableMeasures) as StableMeasure[]).map(comparedColumns),
    { walk: runs[0]?.walk ?? null, maxSteps: runs[0]?.maxSteps ?? null, seed: firstSeed },
    { version },
  );
}

/** A row for each algorithm and cell, with each measure, its interval, and the settings. */
export function summaryOf(study: Study): Row[] {
  const { algorithms, cells } = study.plan;
  return algorithms.flatMap((algorithm) => cells.map((cell) => rowOf(study, algorithm, cell)));
}
